package org.isopath.tools.estimatepsi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isopath.testkit.Genes.gene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.ExonPath;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.Junction;
import org.isopath.counts.JunctionsFile;
import org.isopath.counts.PathCount;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.counts.PsiRow;
import org.isopath.counts.Reads;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.model.FragmentModel;
import org.isopath.model.LengthDistribution;
import org.isopath.model.PathModel;
import org.isopath.model.PathProbabilities;
import org.isopath.stats.Vectors;
import org.isopath.testkit.Genes;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The sample has the expected reads of one inclusion molecule and three skipping molecules. */
class EstimatePsiTest {
  private static final int POSITIONS = 35;
  private static final SpliceGraph GRAPH =
      Genes.graph(
          gene("cassette")
              .transcript("c1", 1, 300, 401, 500, 601, 900)
              .transcript("c2", 1, 300, 601, 900),
          gene("intron").transcript("i1", 1001, 1900).transcript("i2", 1001, 1300, 1601, 1900),
          gene("silent")
              .transcript("s1", 2001, 2310, 2601, 2900)
              .transcript("s2", 2001, 2300, 2601, 2900));
  private static final Stamp STAMP = new Stamp("liver", GRAPH.digest());
  private static final FragmentModel FRAGMENTS =
      FragmentModel.given(STAMP, Reads.single(50, 8), LengthDistribution.normal(150, 20, 50));

  @TempDir Path folder;

  @BeforeEach
  void writeSample() {
    Genes.writeGraph(folder.resolve("graph"), GRAPH);
    FRAGMENTS.write(output("fraglen"));
    List<IslandCounts> islands =
        List.of(paths(GRAPH.islands().get(0)), paths(GRAPH.islands().get(1)), IslandCounts.EMPTY);
    PathsFile.write(output("paths"), new PathCounts(STAMP, islands));
    writeJunctions(STAMP, 1);
  }

  @ParameterizedTest
  @EnumSource
  void everyModelFindsTheShareOfMoleculesAndKeepsTheRowOfASilentEvent(Model model) {
    run("--model", model, "--posterior").succeeded();

    List<PsiRow> rows = rows();
    for (PsiRow row : rows.subList(0, 2)) {
      assertThat(row.psi())
          .isCloseTo(0.25, within(0.03))
          .isStrictlyBetween(row.psiLow(), row.psiHigh());
      assertThat(row.inclusionCount() / row.inclusionLength()).isCloseTo(1, within(1e-3));
      assertThat(row.skippingCount() / row.skippingLength()).isCloseTo(3, within(1e-3));
      assertThat(row.inclusionJunctions())
          .containsExactly(new double[] {POSITIONS, POSITIONS}, within(0.01));
      assertThat(row.junctionsDisagree()).isFalse();
    }
    assertThat(rows.get(2).status()).isEqualTo(PsiRow.Status.NO_FRAGMENTS);
    assertThat(rows.get(2).psi()).isNaN();
    assertThat(rows.get(2).inclusionLength()).isPositive();
    assertThat(PosteriorRow.TABLE.read(folder.resolve("out.psi-posterior.tsv.gz")))
        .hasSize(2)
        .allSatisfy(row -> assertThat(Vectors.sum(row.posterior())).isCloseTo(1, within(1e-4)));
  }

  @Test
  void leavesOutTheJunctionsOfTheOtherStrand() {
    List<Junction> junctions = new ArrayList<>();
    JunctionsFile.read(folder.resolve("junctions"), junctions::add);
    junctions.add(
        new Junction("chr1", 301, 600, Strand.MINUS, true, 20, new int[] {20}, new double[] {900}));
    JunctionsFile.write(output("junctions"), STAMP, junctions);

    run("--model", "ratio").succeeded();

    assertThat(rows().get(0).psi()).isCloseTo(0.25, within(0.01));
  }

  @Test
  void flagsInclusionJunctionsThatDisagree() {
    writeJunctions(STAMP, 4);

    run().succeeded();

    assertThat(rows()).extracting(PsiRow::junctionsDisagree).containsExactly(true, false, false);
  }

  @Test
  void theBootstrapDependsOnTheSeedAndNotOnTheThreads() throws IOException {
    List<String> tables = new ArrayList<>();
    for (int[] run : new int[][] {{1, 1}, {1, 3}, {2, 1}}) {
      run("--model", "bootstrap", "--seed", run[0], "--threads", run[1]).succeeded();
      tables.add(Files.readString(folder.resolve("out.psi.tsv")));
    }

    assertThat(tables.get(0)).isEqualTo(tables.get(1)).isNotEqualTo(tables.get(2));
  }

  @Test
  void refusesJunctionsOfAnotherSampleOrGraph() {
    writeJunctions(new Stamp("brain", GRAPH.digest()), 1);
    run().refusedInput("junctions", "'brain'", "'liver'");
    writeJunctions(new Stamp("liver", "0123"), 1);
    run().refusedInput("junctions", "0123", GRAPH.digest());
  }

  private ToolRun run(Object... options) {
    List<String> inputs =
        List.of("graph", "paths", "junctions", "fraglen").stream()
            .map(name -> "--" + name + "=" + folder.resolve(name))
            .toList();
    return ToolRun.of(
        new EstimatePsi(), inputs, "--prefix", folder.resolve("out"), List.of(options));
  }

  private List<PsiRow> rows() {
    return PsiRow.TABLE.read(folder.resolve("out.psi.tsv"));
  }

  private void writeJunctions(Stamp stamp, int onFirstJunction) {
    JunctionsFile.write(
        output("junctions"),
        stamp,
        List.of(
            junction(301, 400, onFirstJunction),
            junction(301, 600, 3),
            junction(501, 600, 1),
            junction(1301, 1600, 3)));
  }

  /**
   * It has reads at every offset, also at those with too short an overhang. One junction is
   * unannotated, as those of a novel event are.
   */
  private static Junction junction(int start, int end, double perPosition) {
    double[] counts = new double[49];
    Arrays.fill(counts, perPosition);
    return new Junction(
        "chr1",
        start,
        end,
        Strand.PLUS,
        start != 501,
        25,
        IntStream.range(1, 50).toArray(),
        counts);
  }

  private static IslandCounts paths(Island island) {
    Map<ExonPath, Double> counts = new TreeMap<>();
    for (int form = 0; form < 2; form++) {
      PathProbabilities paths =
          PathModel.of(FRAGMENTS).under(island, island.transcripts().get(form).isoform());
      double fragments = (1 + 2 * form) * paths.effectiveLength();
      paths.forEachPath((path, share) -> counts.merge(path, share * fragments, Double::sum));
    }
    return new IslandCounts(
        counts.entrySet().stream().map(e -> new PathCount(e.getKey(), e.getValue())).toList(),
        List.of());
  }

  private Output output(String name) {
    return Output.direct(folder.resolve(name));
  }
}
