package org.isopath.tools.splicereport;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.isopath.core.sample.Strandedness;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How files are found, told apart and refused. */
class InputTest {
  @TempDir Path folder;
  @TempDir Path out;

  private Experiment experiment;

  @BeforeEach
  void writeResults() {
    experiment = new Experiment(folder, "SKIP").complete();
  }

  @Test
  void givesTheSameBytesForAnyNamesOrderAndThreads(@TempDir Path renamed) throws IOException {
    List<Path> copies = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        copies.add(Files.copy(file, renamed.resolve("dataset_" + copies.size() + ".dat")));
      }
    }
    String expected = WrittenPage.of(out, "--results", folder, "--threads", 1).html();

    for (int seed = 0; seed < 3; seed++) {
      Collections.shuffle(copies, new Random(seed));
      assertThat(WrittenPage.of(out, "--results", copies, "--threads", 3).html())
          .isEqualTo(expected);
    }
    assertThat(expected).doesNotContain(folder.toString());
  }

  @Test
  void searchesFoldersPastStrangeHiddenAndRepeatedFiles() throws IOException {
    String expected = WrittenPage.of(out, "--results", folder).html();
    Path inner = Files.createDirectories(folder.resolve("deep/er"));
    Files.move(folder.resolve("all.pairadise.tsv"), inner.resolve("moved"));
    Files.copy(folder.resolve("a1.paths.tsv.gz"), inner.resolve("copy"));
    Files.createSymbolicLink(inner.resolve("loop"), folder);
    Files.writeString(inner.resolve("notes.txt"), "{ not JSON");
    Files.writeString(inner.resolve("sheet.xlsx"), "PK\3\4 a workbook");
    experiment.table(".partial/x.tsv", Experiment.PAIRED_HEADER, "e c 2 0.1 0.5 0.5 ok");

    assertThat(WrittenPage.of(out, "--results", folder).html()).isEqualTo(expected);
  }

  @Test
  void takesTheOptionNamesOfTheOtherTools() throws IOException {
    WrittenPage page =
        WrittenPage.of(
            out,
            "--pairadise",
            folder.resolve("all.pairadise.tsv"),
            "--paths",
            folder.resolve("a1.paths.tsv.gz"),
            folder.resolve("b1.paths.tsv.gz"),
            "--graph",
            folder.resolve("genes.graph.json.gz"),
            "--samples",
            folder.resolve("samples.csv"));

    assertThat(page.firstView().path("groups").findValuesAsText("name")).containsExactly("a", "b");
  }

  @Test
  void takesTheGroupsFromThePipelinesPlan() throws IOException {
    Files.delete(folder.resolve("samples.csv"));
    Files.writeString(
        folder.resolve("samples.plan.json"),
        """
        {"format": "isopath-plan", "version": 1, "samples": [
          {"name": "b1", "design": {"condition": "on"}}, {"name": "b2", "design": {"condition": "on"}},
          {"name": "a1", "design": {"condition": "off"}}, {"name": "a2", "design": {"condition": "off"}}]}
        """);

    assertThat(WrittenPage.of(out, "--results", folder).overview())
        .contains("4 samples on (2) off (2)");
  }

  @Test
  void refusesANamedFileOfNoKnownKind() {
    Path notes = experiment.table("notes.txt", "some words");

    WrittenPage.run(out, "--results", folder, notes)
        .refusedInput("notes.txt", "no table or summary");
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void refusesInputWithNoResult(@TempDir Path empty) {
    WrittenPage.run(out, "--results", empty).refusedInput("no result to show");
    WrittenPage.run(out, "--graph", folder.resolve("genes.graph.json.gz"))
        .refusedInput("no result to show");
    WrittenPage.run(out).refusedUsage("--results");
  }

  @Test
  void refusesCountsOfAnotherGraph(@TempDir Path other) {
    new Experiment(other, Genes.gene("H").transcript("T", 1, 500))
        .library("c1", 5000, Strandedness.REVERSE);

    WrittenPage.run(out, "--results", folder, other.resolve("c1.library.json"))
        .refusedInput("c1.library.json", "does not match");
  }

  @Test
  void refusesATableOfAnotherGraph() {
    experiment.table(
        "old.tsv", Experiment.PAIRED_HEADER, "G;SE:chr1:1-5:9-20:+ c 2 0.1 0.5 0.5 ok");

    WrittenPage.run(out, "--results", folder).refusedInput("old.tsv", "is not in the graph");
  }

  @Test
  void showsATableWithEffectsInPlaceOfItsPlainCopy() throws IOException {
    experiment.table(
        "joined/all.tsv",
        Experiment.PAIRED_HEADER + " effects",
        Experiment.EVENT + " b_vs_a 2 0.25 0.001 0.002 ok frameshift,domain");

    WrittenPage page = WrittenPage.of(out, "--results", folder);

    assertThat(page.block("index").path("tables")).hasSize(1);
    assertThat(page.column(0, "effects")).containsExactly("frameshift,domain");
  }

  @Test
  void refusesTwoDifferentFilesOfOneSample() throws IOException {
    Files.move(folder.resolve("a1.library.json"), folder.resolve("earlier.json"));
    experiment.library("a1", 7, Strandedness.REVERSE);

    WrittenPage.run(out, "--results", folder).refusedInput("'a1' is also in", "earlier.json");
  }

  @Test
  void namesTheLineOfACellThatIsNoNumber() {
    experiment.table("bad.tsv", Experiment.PAIRED_HEADER, "e c 2 0.1 small 0.5 ok");

    WrittenPage.run(out, "--results", folder).refusedInput("bad.tsv, line 2", "'small'");
  }

  @Test
  void refusesAGeneThatIsNotThere() {
    WrittenPage.run(out, "--results", folder, "--gene", "TP53").refusedInput("'TP53'", "SKIP");
    WrittenPage.run(out, "--results", folder.resolve("all.pairadise.tsv"), "--gene", "SKIP")
        .refusedInput("--graph");
  }
}
