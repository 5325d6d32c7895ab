package org.isopath.tools.splicereport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.isopath.core.io.Output;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.counts.internal.LogCurve;
import org.isopath.tools.splicereport.internal.table.PageTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies of junction counts alone, outliers, and the summaries and checks of a whole study. */
class CohortsTest {
  private static final String CLUSTER = "cluster:chr1:401-2000:+";
  private static final String OUTLIER_HEADER =
      "sample module_id isoform_id change psi psi_expected delta_psi p_value fdr cohort_psi";

  @TempDir Path folder;
  @TempDir Path out;

  @Test
  void drawsTheArcsOfAJunctionClusterWithoutAGraph() throws Exception {
    Experiment experiment = junctionCounts();
    experiment.table("m.tsv", "module_id p_value fdr status", CLUSTER + " 0.01 0.01 ok");

    JsonNode view = WrittenPage.of(out, "--results", folder).firstView();

    assertThat(WrittenPage.arcs(view.path("sashimi").asText()))
        .isEqualTo(
            Map.of(
                "a 400-1001",
                "3",
                "a 1100-2001",
                "7",
                "a 400-2001",
                "180",
                "b 400-1001",
                "40",
                "b 1100-2001",
                "50",
                "b 400-2001",
                "10"));
    assertThat(view.at("/samples/2/psi/0/0").asDouble()).isCloseTo(0.4, within(0.01));
  }

  @Test
  void drawsAnOutlierAboveAllOtherSamplesAndGivesItsPlaceAmongThem() throws Exception {
    junctionCounts()
        .table(
            "o.tsv",
            OUTLIER_HEADER,
            "a2 " + CLUSTER + " chr1:401-2000:+ exon_skipping 0.95 0.5 0.45 1e-6 1e-3 0.1,0.5,0.9");

    WrittenPage page = WrittenPage.of(out, "--results", folder);
    JsonNode view = page.firstView();

    assertThat(page.overview())
        .contains("1 outlier", "exon skipping in a2")
        .doesNotContain("tested");
    assertThat(view.path("groups").findValuesAsText("name")).containsExactly("a2", "other samples");
    assertThat(WrittenPage.arcs(view.path("sashimi").asText()))
        .containsEntry("a2 400-2001", "100")
        .containsEntry("other samples 400-2001", "90");
    assertThat(view.at("/outlier/cohort")).hasToString("[0.1,0.5,0.9]");
    // The table has only small p-values, and no list of tested genes.
    assertThat(page.block("index").at("/tables/0/pValues")).allMatch(count -> count.asInt() == 0);
    assertThat(page.block("genes-0")).isEmpty();
  }

  @Test
  void drawsTheChangedJunctionsOfALargeClusterBeneathTheAnnotatedTranscript() throws IOException {
    Experiment experiment = new Experiment(folder, "SKIP");
    List<String> rows =
        new ArrayList<>(List.of("module_id isoform_id a b c gene_id gene_name novel"));
    rows.add(CLUSTER + " chr1:401-2000:+ 900 900 900 G SKIP false");
    for (int end = 701; end < 711; end++) {
      rows.add(CLUSTER + " chr1:401-%d:+ 100 100 100 G SKIP true".formatted(end));
    }
    rows.add(CLUSTER + " chr1:401-800:+ 40 0 0 G SKIP true");
    rows.add(CLUSTER + " chr1:401-900:+ 0 40 40 G SKIP true");
    experiment.table("counts.tsv", rows.toArray(String[]::new));
    experiment.table(
        "o.tsv",
        OUTLIER_HEADER,
        "a " + CLUSTER + " chr1:401-800:+ cryptic_site 0.02 0 0.02 1e-6 1e-3 0,0",
        "b " + CLUSTER + " chr1:401-900:+ cryptic_site 0.02 0 0.02 1e-5 1e-3 0,0");
    WrittenPage page = WrittenPage.of(out, "--results", folder);
    String svg = page.firstView().path("sashimi").asText();

    assertThat(svg)
        .contains(">401-800 (novel)<", ">401-900 (novel)<", ">short<")
        .doesNotContain(">long<");
    assertThat(svg.split("data-form=", -1)).hasSize(1 + 1 + 8);
    assertThat(page.overview()).contains("3 samples", "cryptic site in a", "cryptic site in b");
    assertThat(page.html()).contains("tested for aberrant splicing", "<li>Li YI");
  }

  @Test
  void leavesOutTheGenesOfEventsOnlyBesideThoseOfModules() throws IOException {
    Experiment experiment = withoutGraph();
    String header = "gene_id contrast tested_modules p_value fdr status top_module_id";
    experiment.table(
        "events.tsv",
        header,
        "E x 1 0.01 0.01 ok E;SE:c:1-5:9-20:+",
        "F y 1 0.01 0.01 ok F;SE:c:1-5:9-20:+");
    experiment.table("modules.tsv", header, "M x 1 0.01 0.01 ok M;MOD:c:1-20:+");
    WrittenPage page = WrittenPage.of(out, "--results", folder);

    assertThat(page.block("index").path("tables").findValuesAsText("title"))
        .containsExactly("x", "y");
    assertThat(page.column(0, "gene_id")).containsExactly("M");
  }

  @Test
  void countsChangesByTypeAndDirectionAndListsTheTestedGenes() throws IOException {
    Experiment experiment = withoutGraph();
    experiment.table(
        "t.tsv",
        Experiment.PAIRED_HEADER,
        "A;SE:c:1-5:9-20:+ c 3 0.3 0.001 0.01 ok",
        "A;SE:c:1-5:9-30:+ c 3 -0.3 0.001 0.01 ok",
        "B;SE:c:1-5:9-40:+ c 3 -0.2 0.001 0.01 ok",
        "C;SE:c:1-5:9-50:+ c 3 0.3 0.5 0.5 ok",
        "D;SE:c:1-5:9-60:+ c 0 NA NA NA no_pairs",
        "B;MX:c:1-5:9-20:1-12:15-20:+ c 3 0.3 0.001 0.01 ok");

    WrittenPage page = WrittenPage.of(out, "--results", folder);

    assertThat(page.block("index").at("/tables/0/types"))
        .map(
            type ->
                List.of("tested", "longer", "shorter", "other").stream()
                    .map(part -> type.path(part).asInt())
                    .toList())
        .containsExactly(List.of(1, 0, 0, 1), List.of(4, 1, 2, 0));
    assertThat(page.block("genes-0"))
        .map(JsonNode::asText)
        .containsExactly("1\tA\tA", "1\tB\tB", "\tC\tC");
  }

  @Test
  void takesTheDirectionOfAModuleFromTheLengthOfItsIsoforms() throws IOException {
    String module = "G;MOD:chr1:400-2001:+";
    Experiment experiment = new Experiment(folder, "SKIP");
    experiment.table(
        "m.tsv",
        "module_id contrast max_delta_psi p_value fdr status",
        module + " x 0.3 0.01 0.01 ok",
        module + " y 0.3 0.01 0.01 ok");
    // The first isoform has the exon. In both contrasts it gains.
    experiment.table(
        "i.tsv",
        "module_id contrast isoform_id delta_psi",
        module + " x iso1 0.3",
        module + " y iso2 -0.3");

    JsonNode tables = WrittenPage.of(out, "--results", folder).block("index").path("tables");

    assertThat(tables.findValuesAsText("longer")).containsExactly("1", "1");
  }

  @Test
  void keepsTheMostVariableRowsOfALongTableOfPsiInAnyOrderAndCountsAll() throws IOException {
    Experiment experiment = withoutGraph();
    int events = PageTable.MAX_ROWS + 50;
    for (int sample = 0; sample < 2; sample++) {
      List<String> rows = new ArrayList<>(List.of("sample event_id psi psi_low psi_high"));
      for (int row = 0; row < events; row++) {
        int event = sample == 0 ? row : events - 1 - row;
        double psi = sample == 0 || event < 50 ? 0 : event == 777 ? 1 : 0.5;
        rows.add("s" + sample + " e" + event + " " + psi + " " + psi + " " + psi);
      }
      experiment.table(sample + ".tsv", rows.toArray(String[]::new));
    }
    WrittenPage page = WrittenPage.of(out, "--results", folder);
    List<String> ids = page.column(0, "event_id");

    assertThat(page.block("index").at("/tables/0/total").asInt()).isEqualTo(events);
    assertThat(ids).hasSize(PageTable.MAX_ROWS).startsWith("e777").doesNotContain("e49");
  }

  @Test
  void warnsOfSwappedSamples() throws IOException {
    Experiment experiment = withoutGraph();
    experiment.table(
        "sheet.tsv", "sample condition", "s0 a", "s1 a", "s2 a", "s3 b", "s4 b", "s5 b");
    Random random = new Random(1);
    for (int sample = 0; sample < 6; sample++) {
      List<String> rows = new ArrayList<>(List.of("sample event_id gene_id psi psi_low psi_high"));
      for (int gene = 0; gene < 100; gene++) {
        double psi = ("aabbba".charAt(sample) == 'a' ? 0.3 : 0.6) + 0.03 * random.nextGaussian();
        rows.add("s%d e%d G%d %s %s %s".formatted(sample, gene, gene, psi, psi - 0.1, psi + 0.1));
      }
      experiment.table(sample + ".tsv", rows.toArray(String[]::new));
    }

    assertThat(WrittenPage.of(out, "--results", folder).overview())
        .contains(
            "The splicing of 's2' is closer to group 'b'",
            "The splicing of 's5' is closer to group 'a'");
  }

  @Test
  void showsTheMeasuresOfEachSampleAndWarnsOfDegradedGroupsAndTags() throws IOException {
    Experiment experiment = new Experiment(folder, "SKIP").complete();
    decay(experiment, "a1", 4000);
    decay(experiment, "a2", 4200);
    decay(experiment, "b1", 1200);
    decay(experiment, "b2", 1100);

    WrittenPage page = WrittenPage.of(out, "--results", folder);

    assertThat(page.overview())
        .contains("The groups differ in degradation")
        .doesNotContain("3′ tags", "differ in fragment");
    // The starts near the end are on average 300 bases from it.
    assertThat(page.block("index").at("/measures/0/points/2/value").asDouble())
        .isCloseTo(Math.exp(-1700.0 / 1200), within(0.01));
    assertThat(page.html()).contains(">Degradation</th>");

    decay(experiment, "b2", 150);
    assertThat(WrittenPage.of(out, "--results", folder).overview())
        .contains("The library of 'b2' is of 3′ tags");
  }

  @Test
  void writesTheMethodsOfThisRunWithTheirReferences() throws IOException {
    new Experiment(folder, "SKIP").complete();

    assertThat(
            WrittenPage.of(out, "--results", folder, "--fdr", 0.1, "--run-options", "--novel")
                .html())
        .contains(
            "1 gene and 2 transcripts",
            "strandedness: reverse",
            "by 8 bases",
            "(b vs a) were tested with test-pairadise",
            "FDR below 0.1",
            "defaults were: --novel.",
            "<li>Demirdjian L (2018)")
        .doesNotContain("<li>Huang", "[Add any options");
    assertThat(WrittenPage.of(out, "--results", folder).html()).contains("[Add any options");
  }

  /** Gives a sample a coverage that falls by e over so many {@code bases} from the 3' end. */
  private void decay(Experiment experiment, String sample, double bases) {
    LogCurve curve = new LogCurve(new double[] {0, 3000}, new double[] {0, -3000 / bases});
    experiment
        .model(sample)
        .withBias(
            new LibraryBias(
                10_000,
                curve,
                LogCurve.FLAT,
                LogCurve.FLAT,
                LogCurve.FLAT,
                LibraryBias.Unspliced.NONE,
                LibraryBias.Scatter.POISSON))
        .write(Output.direct(folder.resolve(sample + ".fraglen.json")));
  }

  private Experiment junctionCounts() throws IOException {
    Experiment experiment = withoutGraph();
    experiment.table("sheet.tsv", "sample condition", "a1 a", "a2 a", "b1 b");
    experiment.table(
        "counts.tsv",
        "module_id isoform_id a1 a2 b1 gene_id gene_name novel",
        CLUSTER + " chr1:401-1000:+ 1 2 40 G SKIP true",
        CLUSTER + " chr1:401-2000:+ 80 100 10 G SKIP false",
        CLUSTER + " chr1:1101-2000:+ 3 4 50 G SKIP true");
    return experiment;
  }

  private Experiment withoutGraph() throws IOException {
    Experiment experiment = new Experiment(folder, "SKIP");
    Files.delete(folder.resolve("genes.graph.json.gz"));
    return experiment;
  }
}
