package org.isopath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isopath.testkit.Genes.gene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.core.Log;
import org.isopath.core.io.Stamp;
import org.isopath.counts.AlleleCount;
import org.isopath.counts.ExonPath;
import org.isopath.counts.PathCount;
import org.isopath.counts.Reads;
import org.isopath.counts.Snp;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.Form;
import org.isopath.graph.Island;
import org.isopath.graph.Strand;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlleleModelTest {
  private static final int READ = 50;
  private static final int OVERHANG = 8;
  private static final LengthDistribution LENGTHS = LengthDistribution.normal(110, 25, 30);

  /** One event of each of the types SE, A5, RI, MX and AF. */
  private static final List<Event> EVENTS =
      Events.of(
          Genes.graph(
              gene("SE")
                  .on("1")
                  .transcript("a", 101, 200, 301, 340, 501, 700)
                  .transcript("b", 101, 200, 501, 700),
              gene("A5")
                  .on("2")
                  .transcript("c", 101, 230, 501, 700)
                  .transcript("d", 101, 200, 501, 700),
              gene("RI").on("3").transcript("e", 101, 700).transcript("f", 101, 200, 501, 700),
              gene("MX")
                  .on("4")
                  .transcript("g", 101, 200, 251, 280, 501, 700)
                  .transcript("h", 101, 200, 301, 400, 501, 700),
              gene("AF")
                  .on("5")
                  .transcript("i", 101, 200, 501, 700)
                  .transcript("j", 301, 360, 501, 700)),
          Log.silent());

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void givesEachFormTheLengthThatOneMoleculeIsCountedAs(boolean paired) {
    assertThat(EVENTS).hasSize(5);
    for (Event event : EVENTS) {
      for (int position :
          event.gene().id().equals("AF") ? List.of(503, 530) : List.of(170, 199, 530)) {
        Snp snp = new Snp(position, 'A', 'G');

        AlleleModel.Counts counts =
            new AlleleModel(event)
                .at(snp, everyFragment(event, snp, paired), model(paired))
                .orElseThrow();

        assertThat(counts.inclusion().reference())
            .isPositive()
            .isCloseTo(counts.inclusion().length(), within(1e-6));
        assertThat(counts.skipping().alternate())
            .isPositive()
            .isCloseTo(counts.skipping().length(), within(1e-6));
        assertThat(counts.inclusion().alternate() + counts.skipping().reference()).isZero();
      }
    }
  }

  @Test
  void leavesOutASnpInTheAlternativeExon() {
    Snp snp = new Snp(320, 'A', 'G');
    List<AlleleCount> paths = everyFragment(EVENTS.get(0), snp, true);

    assertThat(paths).isNotEmpty();
    assertThat(new AlleleModel(EVENTS.get(0)).at(snp, paths, model(true))).isEmpty();
  }

  private static FragmentModel model(boolean paired) {
    Reads reads = paired ? Reads.paired(READ, OVERHANG) : Reads.single(READ, OVERHANG);
    return FragmentModel.given(new Stamp("s", "g"), reads, LENGTHS);
  }

  /**
   * The fragments of one included molecule with the reference allele and one skipped with the
   * other.
   */
  private static List<AlleleCount> everyFragment(Event event, Snp snp, boolean paired) {
    List<AlleleCount> counts = new ArrayList<>();
    for (PathCount count : fragments(event.island(), event.inclusion(), snp, paired)) {
      counts.add(new AlleleCount(snp, count.path(), count.fragments(), 0));
    }
    for (PathCount count : fragments(event.island(), event.skipping(), snp, paired)) {
      counts.add(new AlleleCount(snp, count.path(), 0, count.fragments()));
    }
    return counts;
  }

  private static List<PathCount> fragments(Island island, Form form, Snp snp, boolean paired) {
    List<Base> bases = new ArrayList<>();
    for (int segment : form.transcripts().get(0).isoform().segments()) {
      IntStream.rangeClosed(island.start(segment), island.end(segment))
          .forEach(position -> bases.add(new Base(segment, position == snp.position())));
    }
    List<PathCount> counts = new ArrayList<>();
    for (int size = 30; size <= LENGTHS.longest(); size++) {
      int read = Math.min(READ, size);
      double weight = LENGTHS.probabilities()[size];
      for (int start = 0; start + size <= bases.size(); start++) {
        List<Base> left = bases.subList(start, start + read);
        List<Base> right = bases.subList(start + size - read, start + size);
        if (paired) {
          add(counts, left, right, weight);
        } else {
          add(counts, left, List.of(), weight / 2);
          add(counts, List.of(), right, weight / 2);
        }
      }
    }
    return counts;
  }

  private static void add(
      List<PathCount> counts, List<Base> left, List<Base> right, double weight) {
    if (Stream.concat(left.stream(), right.stream()).anyMatch(Base::isSnp)) {
      counts.add(new PathCount(new ExonPath(Strand.UNKNOWN, core(left), core(right)), weight));
    }
  }

  private static int[] core(List<Base> read) {
    return IntStream.range(OVERHANG - 1, read.size() - OVERHANG + 1)
        .map(i -> read.get(i).segment())
        .distinct()
        .toArray();
  }

  private record Base(int segment, boolean isSnp) {}
}
