package org.isopath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.isopath.core.io.Stamp;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Histogram;
import org.isopath.counts.Reads;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.model.internal.bias.StartWeights;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.Test;

class PathProbabilitiesTest {
  private static final Stamp STAMP = new Stamp("sample", "graph");
  private static final int[] NO_READ = {};

  @Test
  void equalsEnumerationOfEveryStartAndLength() {
    Random random = new Random(11);
    for (int trial = 0; trial < 150; trial++) {
      Island island = island(random.ints(1 + random.nextInt(6), 1, 40).map(n -> n + 2).toArray());
      Isoform isoform =
          new Isoform(
              random.nextBoolean() ? Strand.PLUS : Strand.MINUS,
              IntStream.range(0, island.segmentCount())
                  .filter(i -> i == 0 || random.nextInt(4) > 0)
                  .toArray());
      FragmentModel fragments = randomModel(random);
      boolean published = random.nextBoolean();
      PathModel model = published ? PathModel.published(fragments) : PathModel.of(fragments);
      PathProbabilities probabilities = model.under(island, isoform);

      Map<ExonPath, Double> expected = enumerate(island, isoform, fragments, published);
      Map<ExonPath, Double> listed = new HashMap<>();
      probabilities.forEachPath(listed::put);

      assertThat(listed.keySet()).as("trial %d", trial).isEqualTo(expected.keySet());
      expected.forEach(
          (path, probability) -> {
            assertThat(probabilities.of(path)).isCloseTo(probability, within(1e-12));
            assertThat(listed.get(path)).isCloseTo(probability, within(1e-12));
          });
      if (!listed.isEmpty()) {
        assertThat(listed.values().stream().mapToDouble(p -> p).sum()).isCloseTo(1, within(1e-10));
      }
    }
  }

  @Test
  void withStartRatesAMoleculeGivesTheFragmentsOfEnumeration() {
    Random random = new Random(12);
    for (int trial = 0; trial < 60; trial++) {
      Island island = island(random.ints(3, 25, 60).toArray());
      Isoform isoform = new Isoform(trial % 2 == 0 ? Strand.PLUS : Strand.MINUS, 0, 1, 2);
      int size = island.length(isoform);
      int[] lasts =
          IntStream.rangeClosed(1, size)
              .filter(at -> at == size || random.nextInt(9) == 0)
              .toArray();
      StartWeights rates = new StartWeights(lasts, random.doubles(lasts.length, 0.01, 3).toArray());
      FragmentModel fragments = randomModel(random);
      double[] lengths = fragments.lengths().probabilities();
      List<Integer> bases = bases(island, isoform);
      Map<ExonPath, Double> expected = new HashMap<>();
      double fitting = 0;
      for (int length = 2 * fragments.reads().margin() + 1; length < lengths.length; length++) {
        fitting += lengths[length];
        for (int start = 0; start + length <= size; start++) {
          double rate = rates.weights()[rates.stretchOf(start + 1)] * lengths[length];
          addReads(
              expected,
              bases.subList(start, start + length),
              isoform.strand(),
              fragments.reads(),
              rate);
        }
      }

      PathProbabilities probabilities = PathModel.of(fragments).under(island, isoform, rates);

      double perMolecule = probabilities.effectiveLength() * fitting;
      Map<ExonPath, Double> listed = new HashMap<>();
      probabilities.forEachPath(listed::put);
      expected.values().removeIf(count -> count == 0);
      assertThat(listed.keySet()).isEqualTo(expected.keySet());
      expected.forEach(
          (path, count) -> {
            assertThat(probabilities.of(path) * perMolecule).isCloseTo(count, within(1e-9));
            assertThat(listed.get(path) * perMolecule).isCloseTo(count, within(1e-9));
          });
    }
  }

  @Test
  void readLengthsThatNearlyAgreeCountAsOneAtTheirMean() {
    ReadLengths joined =
        new ReadLengths(new int[] {120, 148, 150, 151}, new double[] {0.1, 0.3, 0.3, 0.3})
            .joined(0.02);

    assertThat(joined.lengths()).containsExactly(120, 150);
    assertThat(joined.shares()).containsExactly(new double[] {0.1, 0.9}, within(1e-12));
  }

  @Test
  void keepsAPathPossibleThatOnlyARareReadLengthGives() {
    int[] lengths = IntStream.rangeClosed(20, 100).toArray();
    long[] counts =
        Arrays.stream(lengths).mapToLong(length -> length == 100 ? 100_000 : 1).toArray();
    Reads reads = new Reads(1, new Histogram(lengths, counts), 0, 1, 1, Reads.UNSTRANDED);
    PathModel model =
        PathModel.of(FragmentModel.given(STAMP, reads, LengthDistribution.normal(200, 10, 150)));

    PathProbabilities probabilities =
        model.under(island(500, 30, 500), new Isoform(Strand.PLUS, 0, 1, 2));

    assertThat(probabilities.of(new ExonPath(Strand.UNKNOWN, new int[] {1}, NO_READ))).isPositive();
    assertThat(probabilities.of(new ExonPath(Strand.UNKNOWN, new int[] {0, 2}, NO_READ))).isZero();
  }

  @Test
  void givesAShortTranscriptThePlacesOfTheFragmentsThatFit() {
    double[] probabilities = new double[301];
    probabilities[100] = 0.25;
    probabilities[300] = 0.75;
    PathModel model =
        PathModel.of(
            FragmentModel.given(STAMP, Reads.paired(50, 8), new LengthDistribution(probabilities)));

    assertThat(model.effectiveLength(1000)).isCloseTo(751, within(1e-9));
    assertThat(model.effectiveLength(200)).isCloseTo(101, within(1e-9));
    assertThat(model.effectiveLength(50)).isEqualTo(1);
  }

  private static Island island(int... lengths) {
    int[] starts = IntStream.range(0, lengths.length).map(i -> 1 + 1000 * i).toArray();
    int[] ends = IntStream.range(0, lengths.length).map(i -> 1000 * i + lengths[i]).toArray();
    return new Island(0, "chr1", starts, ends, List.of());
  }

  private static FragmentModel randomModel(Random random) {
    int overhang = 1 + random.nextInt(3);
    int[] readLengths = random.ints(3, 2 * overhang, 30).distinct().sorted().toArray();
    boolean stranded = random.nextBoolean();
    int sense = random.nextInt(3);
    Reads reads =
        new Reads(
            overhang,
            new Histogram(readLengths, random.longs(readLengths.length, 1, 9).toArray()),
            sense == 0 ? 1 : random.nextInt(3),
            sense,
            stranded ? random.nextInt(2) : sense,
            stranded ? 0.1 : Reads.UNSTRANDED);
    double[] lengths = random.doubles(20 + random.nextInt(50), 0.01, 1).toArray();
    lengths[0] = 0;
    double[] starts = random.doubles(1 + random.nextInt(40), 0.05, 1).toArray();
    return FragmentModel.given(STAMP, reads, new LengthDistribution(Vectors.normalised(lengths)))
        .withStarts(List.of(new StartDistribution(1, Vectors.normalised(starts))));
  }

  /** Cuts every fragment out of the transcript's bases, and reads it in every way. */
  private static Map<ExonPath, Double> enumerate(
      Island island, Isoform isoform, FragmentModel model, boolean published) {
    List<Integer> bases = bases(island, isoform);
    int size = bases.size();
    double[] shares = model.starts().get(0).shares();
    double[] startWeights = new double[size];
    Arrays.setAll(startWeights, start -> shares[(2 * start + 1) * shares.length / (2 * size)]);
    double[] lengthWeights = new double[Math.min(size, model.lengths().longest()) + 1];
    for (int length = 2 * model.reads().margin() + 1; length < lengthWeights.length; length++) {
      lengthWeights[length] =
          model.lengths().probabilities()[length] * (published ? 1 : size - length + 1);
    }
    Map<ExonPath, Double> paths = new HashMap<>();
    for (int length = 2 * model.reads().margin() + 1; length < lengthWeights.length; length++) {
      double[] starts = Vectors.normalised(Arrays.copyOf(startWeights, size - length + 1));
      for (int start = 0; start < starts.length; start++) {
        double probability = starts[start] * lengthWeights[length] / Vectors.sum(lengthWeights);
        addReads(
            paths,
            bases.subList(start, start + length),
            isoform.strand(),
            model.reads(),
            probability);
      }
    }
    paths.values().removeIf(probability -> probability == 0);
    return paths;
  }

  /** The segment of each base, from 5' to 3'. */
  private static List<Integer> bases(Island island, Isoform isoform) {
    List<Integer> bases = new ArrayList<>();
    for (int segment : isoform.segments()) {
      for (int i = 0; i < island.length(segment); i++) {
        bases.add(isoform.strand() == Strand.MINUS ? 0 : bases.size(), segment);
      }
    }
    return bases;
  }

  private static void addReads(
      Map<ExonPath, Double> paths,
      List<Integer> fragment,
      Strand strand,
      Reads reads,
      double probability) {
    Histogram lengths = reads.lengths();
    double all = reads.pairs() + reads.loneSense() + reads.loneAntisense();
    int size = fragment.size();
    for (int i = 0; i < lengths.values().length; i++) {
      for (int j = 0; j < lengths.values().length; j++) {
        int[] five = core(fragment.subList(0, Math.min(size, lengths.values()[i])), reads);
        int[] three = core(fragment.subList(Math.max(0, size - lengths.values()[j]), size), reads);
        double p =
            probability
                * lengths.counts()[i]
                * lengths.counts()[j]
                / Math.pow((double) lengths.total(), 2)
                / all;
        if (reads.isStranded()) {
          addLayouts(paths, reads, strand, five, three, strand, p * (1 - reads.strandError()));
          addLayouts(paths, reads, strand, five, three, strand.opposite(), p * reads.strandError());
        } else {
          addLayouts(paths, reads, strand, five, three, Strand.UNKNOWN, p);
        }
      }
    }
  }

  private static void addLayouts(
      Map<ExonPath, Double> paths,
      Reads reads,
      Strand strand,
      int[] five,
      int[] three,
      Strand told,
      double p) {
    int[] left = strand == Strand.MINUS ? three : five;
    int[] right = strand == Strand.MINUS ? five : three;
    boolean leftIsSense = told != Strand.MINUS;
    paths.merge(new ExonPath(told, left, right), p * reads.pairs(), Double::sum);
    paths.merge(
        new ExonPath(told, left, NO_READ),
        p * (leftIsSense ? reads.loneSense() : reads.loneAntisense()),
        Double::sum);
    paths.merge(
        new ExonPath(told, NO_READ, right),
        p * (leftIsSense ? reads.loneAntisense() : reads.loneSense()),
        Double::sum);
  }

  private static int[] core(List<Integer> read, Reads reads) {
    return read.subList(reads.margin(), read.size() - reads.margin()).stream()
        .mapToInt(Integer::intValue)
        .distinct()
        .sorted()
        .toArray();
  }
}
