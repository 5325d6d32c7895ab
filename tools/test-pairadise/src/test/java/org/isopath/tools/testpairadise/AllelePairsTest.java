package org.isopath.tools.testpairadise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isopath.testkit.Genes.gene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isopath.cohort.internal.rows.PairadiseRow;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.AlleleCount;
import org.isopath.counts.AlleleCounts;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Reads;
import org.isopath.counts.Snp;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.model.FragmentModel;
import org.isopath.model.LengthDistribution;
import org.isopath.testkit.Genes;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tool as a user runs it with {@code --alleles}. */
class AllelePairsTest {
  private static final SpliceGraph GRAPH =
      Genes.graph(
          gene("G")
              .transcript("a", 101, 600, 701, 800, 901, 1400)
              .transcript("b", 101, 600, 901, 1400));
  private static final Snp BEFORE = new Snp(590, 'A', 'G');
  private static final Snp INSIDE = new Snp(710, 'C', 'T');

  @TempDir Path folder;

  private final List<Object> files = new ArrayList<>();
  private int overhang = 8;

  @Test
  void takesEachHeterozygousSampleAsAPair() {
    sample("a", BEFORE, 80, 20, 30, 70);
    sample("b", BEFORE, 75, 25, 35, 65);
    sample("c", BEFORE, 85, 15, 25, 75);
    sample("d", INSIDE, 50, 0, 50, 0);

    assertThat(run().succeeded().err()).contains("reference allele has 50.0%");

    assertThat(rows()).hasSize(1);
    PairadiseRow row = rows().get(0);
    assertThat(row.snp()).isEqualTo("chr1:590:A:G");
    assertThat(row.pairs()).isEqualTo(3);
    assertThat(row.deltaPsi()).isCloseTo(-0.5, within(0.01));
    assertThat(row.pValue()).isLessThan(0.001);
  }

  @Test
  void appliesThePublishedFilters() {
    sample("a", new Snp(588, 'A', 'G'), 5, 4, 30, 30);
    sample("b", new Snp(588, 'A', 'G'), 5, 4, 30, 30);
    sample("c", new Snp(589, 'A', 'G'), 99, 1, 97, 3);
    sample("d", BEFORE, 99, 1, 90, 10);

    run().succeeded();

    assertThat(rows())
        .extracting(PairadiseRow::status)
        .containsExactly(TestStatus.LOW_COVERAGE, TestStatus.EXTREME_PSI, TestStatus.OK);
  }

  @Test
  void failsIfAllSnpsAreInTheAlternativeExon() {
    sample("a", INSIDE, 50, 0, 50, 0);

    run().refusedInput("no usable SNP");
  }

  @Test
  void refusesASampleThatIsGivenTwice() {
    sample("a", BEFORE, 80, 20, 30, 70);
    sample("a", BEFORE, 80, 20, 30, 70);

    run().refusedInput("sample 'a' is also in");
  }

  @Test
  void refusesAFragmentModelOfAnotherOverhangRule() {
    overhang = 12;
    sample("a", BEFORE, 80, 20, 30, 70);

    run().refusedInput("a.fraglen", "--min-overhang 8", "12");
  }

  /** Adds a sample by its included and skipped reads of the reference allele, then of the other. */
  private void sample(String name, Snp snp, int... reads) {
    Stamp stamp = new Stamp(name, GRAPH.digest(), overhang);
    List<AlleleCount> counts =
        List.of(
            new AlleleCount(
                snp,
                new ExonPath(Strand.UNKNOWN, new int[] {0, 1}, new int[0]),
                reads[0],
                reads[2]),
            new AlleleCount(
                snp,
                new ExonPath(Strand.UNKNOWN, new int[] {0, 2}, new int[0]),
                reads[1],
                reads[3]));
    Path alleles = folder.resolve(name + ".alleles");
    Path fraglen = folder.resolve(name + ".fraglen");
    new AlleleCounts(stamp, new TreeMap<>(Map.of(0, counts))).write(Output.direct(alleles));
    FragmentModel.given(stamp, Reads.single(50, 8), LengthDistribution.normal(200, 20, 50))
        .write(Output.direct(fraglen));
    files.addAll(List.of("--alleles", alleles, "--fraglen", fraglen));
  }

  private ToolRun run() {
    Path graph = Genes.writeGraph(folder.resolve("graph.json"), GRAPH);
    return ToolRun.of(
        new TestPairadise(), files, "--graph", graph, "--prefix", folder.resolve("out"));
  }

  private List<PairadiseRow> rows() {
    return PairadiseRow.TABLE.read(folder.resolve("out.pairadise.tsv"));
  }
}
