package org.isopath.tools.testrmatsiso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isopath.cohort.internal.rows.ModuleIsoformRow;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.core.table.SheetReader;
import org.isopath.counts.ExonPath;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.counts.Reads;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Transcript;
import org.isopath.model.FragmentModel;
import org.isopath.model.LengthDistribution;
import org.isopath.model.PathModel;
import org.isopath.model.PathProbabilities;
import org.isopath.testkit.Genes;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each sample here has exactly the paths that its molecules are expected to give. */
class PathsTest {
  private static final SpliceGraph GRAPH =
      Genes.graph(
          Genes.gene("switch")
              .transcript("both", 1, 300, 401, 500, 601, 700, 801, 1100)
              .transcript("second", 1, 300, 601, 700, 801, 1100)
              .transcript("neither", 1, 300, 801, 1100),
          Genes.gene("steady")
              .transcript("long", 5001, 5300, 5401, 5500, 5601, 5900)
              .transcript("short", 5001, 5300, 5601, 5900),
          Genes.gene("plain").transcript("only", 9001, 9900));

  private static final Map<String, Double> REFERENCE =
      Map.of("both", 3.0, "second", 1.0, "neither", 1.0, "long", 1.0, "short", 3.0, "only", 1.0);

  /** The steady gene is expressed more, and spliced as before. */
  private static final Map<String, Double> TEST =
      Map.of("both", 1.0, "second", 1.0, "neither", 3.0, "long", 5.0, "short", 15.0, "only", 1.0);

  @TempDir Path folder;
  private final List<Path> paths = new ArrayList<>();
  private final List<Path> fraglens = new ArrayList<>();

  @BeforeEach
  void writeSamplesWithUnlikeFragmentLengths() throws IOException {
    Files.writeString(
        folder.resolve("samples.csv"), "sample,condition\na1,a\na2,a\na3,a\nb1,b\nb2,b\nb3,b\n");
    for (int replicate = 1; replicate <= 3; replicate++) {
      write("b" + replicate, TEST, 220 + 10 * replicate);
      write("a" + replicate, REFERENCE, 120 + 10 * replicate);
    }
  }

  @Test
  void modulesAreTheDefaultAndOnlyAChangeOfSplicingCounts() {
    Results results = run();
    assertThat(results.module("switch;MOD").pValue()).isLessThan(1e-3);
    assertThat(results.module("steady;MOD").pValue()).isGreaterThan(0.5);
    assertThat(results.isoforms("steady").get(0).psiGroups())
        .containsExactly(new double[] {0.25, 0.25}, within(0.01));
  }

  @Test
  void genesAreTestedOnTheirWholeTranscripts() {
    Results results = run("--unit", "genes");
    assertThat(
            results.isoforms("switch").stream()
                .collect(
                    Collectors.toMap(
                        ModuleIsoformRow::isoformId, row -> Math.round(10 * row.deltaPsi()))))
        .isEqualTo(Map.of("both", -4L, "second", 0L, "neither", 4L));
    assertThat(results.module("plain").status()).isEqualTo(TestStatus.ONE_ISOFORM);
  }

  @Test
  void eventsCanBeWrittenAsTheTablesOfRmats() throws IOException {
    ModuleIsoformRow inclusion =
        run("--unit", "events", "--write-rmats").isoforms("switch;SE").get(0);
    assertThat(inclusion.isoformId()).isEqualTo("inclusion");
    assertThat(inclusion.deltaPsi()).isCloseTo(-0.25, within(0.02));
    try (SheetReader table =
        SheetReader.open(folder.resolve("out.rmats/b_vs_a/SE.MATS.JC.txt"), List.of("PValue"))) {
      assertThat(table.next()).isTrue();
      assertThat(table.number(table.column("PValue"))).isEqualTo(inclusion.pValue());
      assertThat(table.number(table.column("IncLevelDifference"))).isCloseTo(0.25, within(0.02));
    }
  }

  @Test
  void anOverallTestSaysThatItHasNoTablesOfRmats() throws IOException {
    Files.writeString(
        folder.resolve("samples.csv"), "sample,condition\na1,a\na2,a\na3,c\nb1,b\nb2,b\nb3,c\n");

    assertThat(launch("--unit", "events", "--write-rmats").err())
        .contains("warning: the tables of rMATS hold two groups");
    assertThat(folder.resolve("out.rmats")).doesNotExist();
  }

  private Results run(String... options) {
    launch(options);
    return Results.in(folder);
  }

  private ToolRun launch(String... options) {
    return ToolRun.of(
            new TestRmatsiso(),
            List.of("--samples", folder.resolve("samples.csv"), "--prefix", folder.resolve("out")),
            List.of("--graph", Genes.writeGraph(folder.resolve("graph.json"), GRAPH)),
            "--paths",
            paths,
            "--fraglen",
            fraglens,
            List.of(options))
        .succeeded();
  }

  private void write(String sample, Map<String, Double> molecules, int fragmentLength) {
    Stamp stamp = new Stamp(sample, GRAPH.digest());
    FragmentModel fragments =
        FragmentModel.given(
            stamp, Reads.paired(50, 4), LengthDistribution.normal(fragmentLength, 20, 50));
    PathModel model = PathModel.of(fragments);
    List<IslandCounts> islands =
        GRAPH.islands().stream().map(island -> expected(model, island, molecules)).toList();
    paths.add(folder.resolve(sample + ".paths"));
    fraglens.add(0, folder.resolve(sample + ".fraglen"));
    PathsFile.write(Output.direct(paths.get(paths.size() - 1)), new PathCounts(stamp, islands));
    fragments.write(Output.direct(fraglens.get(0)));
  }

  private static IslandCounts expected(
      PathModel model, Island island, Map<String, Double> molecules) {
    Map<ExonPath, Double> counts = new TreeMap<>();
    for (Transcript transcript : island.transcripts()) {
      PathProbabilities probabilities = model.under(island, transcript.isoform());
      double fragments = molecules.get(transcript.id()) * probabilities.effectiveLength();
      probabilities.forEachPath(
          (path, probability) -> counts.merge(path, fragments * probability, Double::sum));
    }
    return new IslandCounts(
        counts.entrySet().stream()
            .map(entry -> new PathCount(entry.getKey(), entry.getValue()))
            .toList(),
        List.of());
  }
}
