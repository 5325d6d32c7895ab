package org.isopath.tools.quantify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isopath.testkit.Genes.gene;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isopath.cohort.internal.rows.IsoformRow;
import org.isopath.core.io.Inputs;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.ExonPath;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.counts.Reads;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.model.FragmentModel;
import org.isopath.model.LengthDistribution;
import org.isopath.testkit.Genes;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuantifyTest {
  /** With fragments of 200 bases, the effective lengths are 1,000, 2,000 and 500. */
  private static final SpliceGraph GRAPH =
      Genes.graph(
          gene("G").transcript("a", 1, 1199).transcript("b", 2001, 4199),
          gene("H").transcript("c", 10_001, 10_699),
          gene("silent").transcript("d", 20_001, 21_000).transcript("e", 20_001, 20_500));

  private static final Stamp STAMP = new Stamp("liver", GRAPH.digest(), 8);

  @TempDir Path folder;

  private Stamp fraglenStamp = STAMP;
  private int overhang = 8;
  private SpliceGraph graph = GRAPH;

  @ParameterizedTest
  @ValueSource(strings = {"default", "casper"})
  void turnsSharesOfFragmentsIntoSharesOfMolecules(String model) {
    run("--model", model).succeeded();

    List<IsoformRow> rows = IsoformRow.TABLE.read(folder.resolve("p.isoforms.tsv"));
    IsoformRow first = rows.get(0);
    assertThat(first.effectiveLength()).isCloseTo(1000, within(0.01));
    assertThat(first.readShare()).isCloseTo(0.5, within(0.002));
    assertThat(first.psi())
        .isCloseTo(2.0 / 3, within(0.002))
        .isStrictlyBetween(first.psiLow(), first.psiHigh());
    assertThat(first.psiHigh() - first.psiLow()).isCloseTo(0.0123, within(0.003));
    assertThat(rows.stream().mapToDouble(IsoformRow::tpm).toArray())
        .containsExactly(new double[] {400_000, 200_000, 400_000, 0, 0}, within(1500.0));
    assertThat(rows.get(2).psi()).isEqualTo(1);
    assertThat(rows.get(3).psi()).isNaN();
  }

  @Test
  void reportsWhatNoIsoformExplains() {
    run().succeeded();

    List<GeneRow> genes = GeneRow.TABLE.read(folder.resolve("p.genes.tsv"));
    assertThat(genes).extracting(GeneRow::unexplainedFragments).containsExactly(5000.0, 0.0, 0.0);
    assertThat(genes.get(0).unexplainedShare()).isEqualTo(0.2);
    assertThat(genes)
        .extracting(GeneRow::status)
        .containsExactly(Status.OK, Status.OK, Status.NO_FRAGMENTS);
  }

  @Test
  void writesDrawsAsWholeVectorsOfDoubles() throws IOException {
    run("--draws", 3).succeeded();

    try (InputStream in =
        Inputs.open(folder.resolve("p.salmon/aux_info/bootstrap/bootstraps.gz"))) {
      DoubleBuffer draws =
          ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
      assertThat(draws.limit()).isEqualTo(3 * 5);
      assertThat(draws.get(5) + draws.get(6)).isCloseTo(20_000, within(0.01));
      assertThat(draws.get(5)).isNotEqualTo(draws.get(0));
      assertThat(draws.get(7)).isEqualTo(5000);
    }
  }

  @Test
  void writesTheSameBytesOnAnyNumberOfThreads() throws IOException {
    run("--threads", 1).succeeded();
    String one = Files.readString(folder.resolve("p.isoforms.tsv"));
    run("--threads", 8).succeeded();

    assertThat(folder.resolve("p.isoforms.tsv")).hasContent(one);
  }

  @Test
  void refusesFilesThatDoNotBelongTogether() {
    overhang = 20;
    run().refusedInput("--min-overhang 20");

    fraglenStamp = new Stamp("lung", GRAPH.digest());
    run().refusedInput("'lung'", "'liver'");

    graph = Genes.graph(gene("G").transcript("a", 1, 1199));
    run().refusedInput("paths.gz", "does not match");
    assertThat(folder.resolve("p.isoforms.tsv")).doesNotExist();
  }

  @Test
  void refusesOptionsOfTheOtherModel() {
    run("--prior-q", 2).refusedUsage("--model casper");
    run("--model", "casper", "--prior-q", 0.5).refusedUsage("1 or more");
    run("--sampler", "mh").refusedUsage("--model casper");
  }

  private static PathCount count(int left, int right, double fragments) {
    return new PathCount(
        new ExonPath(Strand.UNKNOWN, new int[] {left}, new int[] {right}), fragments);
  }

  private ToolRun run(Object... args) {
    List<IslandCounts> islands =
        List.of(
            new IslandCounts(
                List.of(count(0, 0, 10_000), count(0, 1, 3000), count(1, 1, 10_000)),
                List.of(count(0, 0, 2000))),
            new IslandCounts(List.of(count(0, 0, 5000)), List.of()),
            IslandCounts.EMPTY);
    PathsFile.write(Output.direct(folder.resolve("paths.gz")), new PathCounts(STAMP, islands));
    FragmentModel.given(
            fraglenStamp, Reads.paired(50, overhang), LengthDistribution.normal(200, 10, 1))
        .write(Output.direct(folder.resolve("fraglen.json")));
    return ToolRun.of(
        new Quantify(),
        List.of("--graph", Genes.writeGraph(folder.resolve("graph.gz"), graph)),
        List.of("--paths", folder.resolve("paths.gz"), "--fraglen", folder.resolve("fraglen.json")),
        List.of("--prefix", folder.resolve("p")),
        List.of(args));
  }
}
