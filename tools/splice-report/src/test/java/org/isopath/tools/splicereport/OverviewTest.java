package org.isopath.tools.splicereport;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isopath.core.sample.Strandedness;
import org.isopath.tools.splicereport.internal.quality.LibraryTable;
import org.isopath.tools.splicereport.internal.quality.Quality;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the first screen and the tables say. */
class OverviewTest {
  private static final String MODULE_HEADER = "module_id max_delta_psi p_value fdr status";
  private static final String ISOFORM_HEADER = "module_id isoform_id delta_psi";

  @TempDir Path folder;
  @TempDir Path out;

  private Experiment experiment;

  @BeforeEach
  void writeGraph() {
    experiment = new Experiment(folder, "SKIP");
  }

  @Test
  void countsTheChangesOfEachContrastFromOneTableAlone() throws IOException {
    Path table =
        experiment.table(
            "t.tsv",
            Experiment.PAIRED_HEADER,
            "weak b_vs_a 3 0.1 0.04 0.08 ok",
            "thin b_vs_a 0 NA NA NA no_pairs",
            "strong b_vs_a 3 -0.4 0.001 0.002 ok",
            "weak c_vs_a 3 0.1 0.7 0.7 ok");

    WrittenPage page = WrittenPage.of(out, "--results", table);

    assertThat(page.overview())
        .containsSubsequence(
            "b vs a",
            "1 event changed",
            "Of 2 tested",
            "1 (no pairs)",
            "strong",
            "Δψ −0.40",
            "c vs a",
            "0 events changed",
            "Sashimi plots: give --graph");
    assertThat(page.column(0, "event_id")).containsExactly("strong", "weak", "thin");
    assertThat(WrittenPage.of(out, "--results", table, "--fdr", 0.1).overview())
        .contains("2 events changed");
  }

  @Test
  void givesAModuleTheSignedChangeOfItsLeadingIsoform() throws IOException {
    experiment.table("m.tsv", MODULE_HEADER, "m 0.3 0.01 0.01 ok");
    experiment.table("i.tsv", ISOFORM_HEADER, "m iso1 0.1", "m iso2 -0.3", "m iso3 0.2");

    WrittenPage page = WrittenPage.of(out, "--results", folder);

    assertThat(page.column(0, "isoform_id")).containsExactly("iso2");
    assertThat(page.column(0, "delta_psi")).containsExactly("-0.3");
  }

  @Test
  void givesAModuleNoDirectionWithoutTheIsoformsOfItsRun() throws IOException {
    experiment.table("m.tsv", MODULE_HEADER, "m 0.3 0.01 0.01 ok");
    experiment.table("other.tsv", ISOFORM_HEADER, "m iso1 0.5");

    WrittenPage page = WrittenPage.of(out, "--results", folder);

    assertThat(page.overview()).contains("Δψ 0.30");
    assertThat(page.column(0, "max_delta_psi")).containsExactly("0.3");
  }

  @Test
  void givesEachOfTwoRunsTheDirectionOfItsOwnIsoforms() throws IOException {
    experiment.table("m1.tsv", MODULE_HEADER, "m 0.3 1e-300 1e-300 ok");
    experiment.table("i1.tsv", ISOFORM_HEADER, "m iso1 -0.3");
    experiment.table("m2.tsv", MODULE_HEADER, "m 0.4 0.01 0.01 ok");
    experiment.table("i2.tsv", ISOFORM_HEADER, "m iso1 -0.4");

    assertThat(WrittenPage.of(out, "--results", folder).overview())
        .contains("Δψ −0.30", "Δψ −0.40");
  }

  @Test
  void plotsASampleWhoseNameStartsLikeAColumnOfGenes() throws IOException {
    experiment.table("m.tsv", MODULE_HEADER, "m 0.3 0.01 0.01 ok");
    experiment.table(
        "p.tsv", "module_id isoform_id gene_name gene_ko wild", "m a G 0.2 0.5", "m b G 0.8 0.5");

    assertThat(
            WrittenPage.of(out, "--results", folder)
                .firstView()
                .path("samples")
                .findValuesAsText("name"))
        .containsExactly("gene_ko", "wild");
  }

  @Test
  void givesNoDirectionToTheRangeOverThreeLevelsOfACovariate() throws IOException {
    experiment.table(
        "t.tsv",
        "event_id covariate delta_psi df p_value fdr status",
        "thin stage NA NA NA NA few_cells",
        "e stage 0.4 2 0.001 0.001 ok",
        "e sex 0.3 1 0.001 0.001 ok");

    WrittenPage page = WrittenPage.of(out, "--results", folder);

    assertThat(page.overview()).containsSubsequence("by stage", "Δψ 0.40", "by sex", "Δψ +0.30");
    assertThat(page.block("index").at("/tables/0/heading/axes/0/format").asText())
        .isEqualTo("SHARE");
  }

  @Test
  void takesTheSampleOfATableOfIsoformsFromItsColumnOrElseItsName() throws IOException {
    String header = "transcript_id gene_id psi psi_low psi_high";
    experiment.table("dataset_7.dat", header + " sample", "long G 0.5 0.4 0.6 liver");
    experiment.table("lung.isoforms.tsv", header, "long G 0.7 0.6 0.8");

    JsonNode view = WrittenPage.of(out, "--results", folder).firstView();

    assertThat(view.path("samples").findValuesAsText("name")).containsExactly("liver", "lung");
  }

  @Test
  void showsTheFlagsOfATest() throws IOException {
    experiment.table(
        "t.tsv",
        Experiment.PAIRED_HEADER + " flags",
        "a c 3 0.1 0.01 0.01 ok multimapped,guessed_end",
        "b c 3 0.1 0.5 0.5 ok NA");

    assertThat(WrittenPage.of(out, "--results", folder).column(0, "flags"))
        .containsExactly("multimapped,guessed_end", "");
  }

  @Test
  void showsTheFlagsThatHalfOfTheSamplesGiveAnEvent() throws IOException {
    List<String> flags = List.of("multimapped,guessed_end", "multimapped", "NA");
    for (int i = 0; i < flags.size(); i++) {
      experiment.table(
          i + ".tsv",
          "sample event_id psi psi_low psi_high flags",
          "s" + i + " e 0.5 0 1 " + flags.get(i));
    }

    assertThat(WrittenPage.of(out, "--results", folder).column(0, "flags"))
        .containsExactly("multimapped");
  }

  @Test
  void doesNotCallUntestedRowsUnchanged() throws IOException {
    experiment.table("m.tsv", MODULE_HEADER, "m NA NA NA too_few_samples");

    assertThat(WrittenPage.of(out, "--results", folder).overview())
        .contains("Nothing could be tested", "1 (too few samples)")
        .doesNotContain("changed");
  }

  @Test
  void saysWhyAPageOrATableIsEmpty() throws IOException {
    Path isoforms = experiment.table("i.tsv", ISOFORM_HEADER, "m iso1 0.5");
    experiment.table("m.tsv", MODULE_HEADER);
    experiment.table("s.tsv", "sample event_id psi psi_low psi_high", "s e NA NA NA");

    assertThat(WrittenPage.of(out, "--results", isoforms).overview())
        .contains("This page is empty");
    assertThat(WrittenPage.of(out, "--results", folder).overview())
        .contains("a header and no row", "“ψ of events” is empty");
  }

  @Test
  void doesNotVouchForLibrariesThatItHasNotSeen() throws IOException {
    experiment.complete();

    assertThat(WrittenPage.of(out, "--results", folder.resolve("all.pairadise.tsv")).overview())
        .contains("1 event changed")
        .doesNotContain("No warnings");
  }

  @Test
  void showsALibraryWithoutFragments() {
    Quality.Summary empty =
        new Quality.Summary("s", "a", 0, 0, "single", "reverse", 8, Map.of(), List.of());

    assertThat(LibraryTable.html(new Quality(List.of(empty), List.of(), Map.of())))
        .contains(">0.0%<");
  }

  @Test
  void hasNoWarningForASoundStudy() throws IOException {
    experiment.complete();

    assertThat(WrittenPage.of(out, "--results", folder).overview())
        .contains(
            "4 samples a (2) b (2) No warnings", "1 event changed in 1 gene", "SKIP skipped exon");
  }

  @Test
  void warnsInPlainWords() throws IOException {
    experiment.complete().library("a2", 20_000, Strandedness.FORWARD, "mates are missing");
    experiment.table("samples.csv", "sample condition", "a1 a", "a2 a", "b1 b", "lost a");

    assertThat(WrittenPage.of(out, "--results", folder).overview())
        .contains(
            "Few usable fragments in 'a2': under 25,000",
            "conflict in strandedness: forward in a2; reverse in a1, b1, b2",
            "No replicates in 'b'",
            "no row for 'b2'",
            "nothing of 'lost'",
            "In sample 'a2', mates are missing.")
        .doesNotContain("No warnings");
  }

  @Test
  void keepsNamesAsTextEverywhere() throws Exception {
    String name = "</script><!--<img src=x>{{data}}$1&\"";
    new Experiment(folder, name).complete();

    WrittenPage page = WrittenPage.of(out, "--results", folder, "--title", name, "--gene", "G");

    assertThat(page.html())
        .doesNotContain("<img src=x>")
        .contains("&lt;img src=x&gt;{{data}}$1&amp;");
    assertThat(page.column(0, "gene_name")).containsExactly(name);
    assertThat(WrittenPage.arcs(Files.readString(out.resolve("page.G.svg")))).hasSize(6);
  }

  @Test
  void putsSamplesThatDifferAlongOneLineOnTheFirstComponent() throws IOException {
    for (int i = 0; i < 4; i++) {
      experiment.table(
          i + ".tsv",
          "sample event_id psi psi_low psi_high",
          "s%d up %s 0 1".formatted(i, 0.1 + 0.03 * i),
          "s%d down %s 0 1".formatted(i, 0.9 - 0.04 * i));
    }

    JsonNode plot = WrittenPage.of(out, "--results", folder).block("index").at("/components/0");

    assertThat(plot.at("/explained/0").asDouble()).isEqualTo(1);
    assertThat(plot.path("points").findValues("x"))
        .map(x -> Math.abs(x.asDouble()))
        .containsExactly(0.075, 0.025, 0.025, 0.075);
  }
}
