package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.core.domain.JavaField;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopath.core.Log;
import org.isopath.core.io.Format;
import org.isopath.core.io.JsonFile;
import org.isopath.core.io.Stamp;
import org.isopath.counts.AlleleCounts;
import org.isopath.counts.CellPaths;
import org.isopath.counts.Fate;
import org.isopath.counts.Junction;
import org.isopath.counts.JunctionsFile;
import org.isopath.counts.Library;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.graph.Event;
import org.isopath.graph.Events;
import org.isopath.graph.GraphFile;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.SpliceModule;
import org.isopath.graph.SpliceModules;
import org.isopath.graph.internal.Cds;
import org.isopath.model.FragmentModel;
import org.isopath.scan.AlleleSummary;
import org.isopath.testkit.DataFiles;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Files that release 0.1.0 wrote from the {@link Study}'s {@code reads.sam} still open, with their
 * values. They are never written again: a new version of a format adds a file.
 */
class StoredFormatsTest {
  private static final Path STORED = DataFiles.project("dist/src/test/resources/stored");
  private static final Stamp STAMP = new Stamp("one", "4927da9e18f66056", 8);

  private final SpliceGraph graph = GraphFile.read(first("graph"));
  private final Island gene = graph.islands().get(0);

  @TempDir Path folder;

  @Test
  void everyVersionOfEveryFormatHasAFile() throws IOException {
    assertThat(
            formats().stream()
                .flatMap(
                    format ->
                        IntStream.rangeClosed(1, format.version())
                            .mapToObj(version -> format.name() + ".v" + version)))
        .containsExactlyInAnyOrderElementsOf(Study.files(STORED).keySet());
  }

  @Test
  void theGraphOpens() {
    assertThat(graph.digest()).isEqualTo(STAMP.graph());
    assertThat(graph.contigs()).containsExactly("chrA", "chrB");
    assertThat(gene.genes().get(0).name()).isEqualTo("SKIP1");
    assertThat(gene.exons(gene.transcripts().get(1).isoform()))
        .hasToString("[1001-1400, 2501-3000]");
  }

  @Test
  void aGraphWithAnIndexAndCodingRegionsOpens() {
    SpliceGraph indexed =
        GraphFile.read(STORED.resolveSibling("stored-with-index/isopath-graph.v1"));

    assertThat(indexed.details().cdsById())
        .containsExactly(Map.entry("skip1.1", Cds.of(1901, 2020)));
    assertThat(Events.of(indexed, Log.silent()))
        .map(Event::id)
        .containsExactly("skip1;SE:chrA:1400-1901:2020-2501:+");
    assertThat(SpliceModules.of(indexed))
        .map(SpliceModule::id)
        .containsExactly("skip1;MOD:chrA:1400-2501:+");
  }

  @Test
  void pathsOpen() {
    PathCounts counts = PathsFile.read(first("paths"), graph);

    assertThat(counts.stamp()).isEqualTo(STAMP);
    assertThat(counts.islands().stream().flatMap(island -> island.paths().stream()))
        .map(count -> count.path() + " " + count.fragments())
        .containsExactly(".[0][0, 1] 1.0", ".[0, 2][2] 1.0", ".[1, 2][] 1.0", ".[][0] 0.5");
  }

  @Test
  void version2AddsCoverageAndQualityWhichVersion1Lacks() {
    PathCounts old = PathsFile.read(first("paths"), graph);
    PathCounts counts = PathsFile.read(STORED.resolve("isopath-paths.v2"), graph);
    List<Junction> junctions = new ArrayList<>();
    JunctionsFile.read(STORED.resolve("isopath-junctions.v2"), junctions::add);

    assertThat(old.noteOfWhatIsMissing()).get().asString().contains("version 1");
    assertThat(counts.noteOfWhatIsMissing()).isEmpty();
    assertThat(counts.in(gene).paths()).isEqualTo(old.in(gene).paths());
    // The first read has its 40 bases in the third bin of 50.
    assertThat(counts.in(gene).coverage().orElseThrow().depth(2)).isEqualTo(0.8);
    assertThat(junctions).map(Junction::fragments).containsExactly(1.0, 1.0, 1.0);
    assertThat(Library.read(first("library")).quality().splicedShare()).isNaN();
    assertThat(Library.read(STORED.resolve("isopath-library.v2")).quality().splicedShare())
        .isEqualTo(0.5);
  }

  @Test
  void thePathsOfCellsOpen() {
    CellPaths counts = CellPaths.read(first("cell-paths"), graph);

    assertThat(counts.islands().get(0))
        .map(path -> counts.cells().get(path.cells()[0]) + path.path() + " " + path.fragments()[0])
        .containsExactly("AAAC-1.[0][0, 1] 1.0", "GGGT-1.[0, 2][2] 1.0", "GGGT-1.[1, 2][] 1.0");
  }

  @Test
  void version2OfThePathsOfCellsHasLongReads() {
    assertThat(CellPaths.read(STORED.resolve("isopath-cell-paths.v2"), graph).islands().get(0))
        .map(path -> path.path().toString())
        .containsExactly(".[0, 2](18, 0)");
  }

  @Test
  void junctionsOpen() {
    List<Junction> junctions = new ArrayList<>();

    assertThat(JunctionsFile.read(first("junctions"), junctions::add)).isEqualTo(STAMP);
    assertThat(junctions)
        .map(
            one ->
                one.start()
                    + "-"
                    + one.end()
                    + one.strand()
                    + one.offsets()[0]
                    + ":"
                    + one.fragments())
        .containsExactly("1401-1900+20:1.0", "1401-2500+20:1.0", "2021-2500+20:1.0");
  }

  @Test
  void allelesAndTheirSummaryOpen() {
    Format format =
        formats().stream().filter(one -> one.name().endsWith("-summary")).findAny().orElseThrow();
    AlleleSummary summary = JsonFile.read(first("allele-summary"), format, AlleleSummary.class);

    assertThat(summary.referenceShare()).isEqualTo(0.6);
    assertThat(summary.variants()).containsEntry("usable", 3L);
    assertThat(AlleleCounts.read(first("alleles"), graph).islands().get(0))
        .map(count -> count.snp().nameOn("") + " " + (count.reference() - count.alternate()))
        .containsExactly(
            ":1110:A:G 1.0", ":1390:A:G -1.0", ":1390:A:G 1.0", ":2510:C:T -1.0", ":2510:C:T 1.0");
  }

  @Test
  void theLibraryOpens() {
    Library library = Library.read(first("library"));

    assertThat(library.stamp()).isEqualTo(STAMP);
    assertThat(library.count(Fate.COUNTED)).isEqualTo(4);
    assertThat(library.layout()).isEqualTo(Library.Layout.MIXED);
    assertThat(library.sharedLengths().lengths().values()).containsExactly(156, 320);
    assertThat(library.ends().ends()).containsExactly(420, 0, 536);
  }

  @Test
  void theFragmentModelOpens() {
    FragmentModel model = FragmentModel.read(first("fraglen"));

    assertThat(FragmentModel.readStamp(first("fraglen"))).isEqualTo(STAMP);
    assertThat(model.lengths().mean()).isCloseTo(200, within(0.01));
    assertThat(model.reads().lengths().values()).containsExactly(36, 40);
    assertThat(model.ends().starts()).containsExactly(101, 501, 381);
  }

  @Test
  void aSavedPriorGivesTheEstimatesOfItsRelease() {
    Path features = DataFiles.project("dist/src/test/resources/study/features.tsv");
    run(
        "brie-fit",
        "--graph",
        first("graph"),
        "--paths",
        first("cell-paths"),
        "--features",
        features,
        "--model",
        first("brie-model"));

    assertThat(Workspace.rows(folder.resolve("p.brie.tsv.gz"), "prior_mean", "prior_sd"))
        .startsWith(List.of("0.5872684", "2.285813"))
        .endsWith(List.of("0.5834332", "2.469459"));
  }

  @Test
  void aStoredOutlierReferenceStillFindsItsPatient() {
    Path patient = DataFiles.project("dist/src/test/resources/study/patient.tsv");

    run("find-outliers", "--counts", patient, "--reference", first("outlier-reference"));

    assertThat(Workspace.rows(folder.resolve("p.outliers.tsv"), "module_id", "change"))
        .containsExactly(List.of("cluster1", "cryptic_site"));
  }

  @Test
  void theReportTakesItsSamplesFromAPlan() throws IOException {
    Path library = folder.resolve("s3.json");
    Files.writeString(library, Files.readString(first("library")).replace("\"one\"", "\"s3\""));
    run("splice-report", "--results", first("plan"), library);

    assertThat(folder.resolve("p.html")).content().contains("s3", "s4");
  }

  private void run(String tool, Object... options) {
    ToolRun.of(Dispatcher.tool(tool), "--prefix", folder.resolve("p"), List.of(options))
        .succeeded();
  }

  private static Path first(String format) {
    return STORED.resolve("isopath-" + format + ".v1");
  }

  private static List<Format> formats() {
    return Suite.CLASSES.stream()
        .flatMap(type -> type.getFields().stream())
        .filter(field -> field.getRawType().isEquivalentTo(Format.class))
        .map(JavaField::reflect)
        .filter(field -> Modifier.isStatic(field.getModifiers()))
        .map(StoredFormatsTest::valueOf)
        .toList();
  }

  private static Format valueOf(Field field) {
    try {
      field.setAccessible(true);
      return (Format) field.get(null);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
