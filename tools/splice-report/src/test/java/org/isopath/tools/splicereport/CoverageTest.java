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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The read depth, the single samples and the coding regions of sashimi plots. */
class CoverageTest {
  private static final Pattern STEP = Pattern.compile("v(-?\\d+)h");

  @TempDir Path folder;
  @TempDir Path out;

  @Test
  void drawsTheMeanDepthOfAGroupInExonsAndIntrons() throws Exception {
    Experiment experiment = new Experiment(folder, "SKIP").complete();
    experiment.paths("a1", position -> isIntron(position) ? 0 : 60, Experiment.read(10, 0, 1));
    experiment.paths("a2", position -> 20, Experiment.read(10, 0, 1));

    String svg = WrittenPage.of(out, "--results", folder).firstView().path("sashimi").asText();

    // The means are 40 in exons and 10 in introns, and the top of the plot is 60 pixels up.
    assertThat(heights(svg)).containsExactly(60.0, 15.0, 60.0, 15.0, 60.0);
    assertThat(svg).contains(">40</text>", "mean depth", "class=\"expected\"");
  }

  @Test
  void doesNotLetAPeakInAnIntronFlattenTheExons() throws Exception {
    Experiment experiment = new Experiment(folder, "SKIP");
    experiment.table("t.tsv", Experiment.PAIRED_HEADER, Experiment.EVENT + " c 2 0.1 0.1 0.1 ok");
    experiment.paths(
        "s",
        position -> position == 401 ? 5000 : isIntron(position) ? 0 : 50,
        Experiment.read(10, 0, 1));

    String svg = WrittenPage.of(out, "--results", folder).firstView().path("sashimi").asText();

    assertThat(heights(svg)).containsExactly(60.0, 0.0, 60.0, 0.0, 60.0);
  }

  @Test
  void saysThatCountsWithoutDepthHaveNoneInIntrons() throws Exception {
    new Experiment(folder, "SKIP").complete();

    assertThat(WrittenPage.of(out, "--results", folder).firstView().path("sashimi").asText())
        .contains("Depth is estimated for each exon")
        .doesNotContain("class=\"expected\"");
  }

  @Test
  void drawsSingleSamplesInThePageAndOnRequestInAGenesFile() throws Exception {
    new Experiment(folder, "SKIP").complete();
    Map<String, String> expected =
        Map.of("a1 400-1001", "10", "a2 400-1001", "20", "b2 1100-2001", "44");

    WrittenPage page = WrittenPage.of(out, "--results", folder, "--gene", "SKIP", "--replicates");

    assertThat(WrittenPage.arcs(page.block("views-0").at("/1/singleSamples").asText()))
        .hasSize(12)
        .containsAllEntriesOf(expected);
    assertThat(WrittenPage.arcs(Files.readString(out.resolve("page.SKIP.svg"))))
        .containsAllEntriesOf(expected);
    WrittenPage.run(out, "--results", folder, "--replicates").refusedUsage("--gene");
  }

  @Test
  void marksTheStopCodonOnEitherStrandButNotTheEndOfAnIncompleteCds() throws Exception {
    new Experiment(
        folder,
        Genes.gene("P")
            .transcript("whole", 101, 400, 1001, 1300)
            .cds(201, 1100)
            .transcript("cut", 101, 400, 1001, 1050)
            .cds(201, 1050),
        Genes.gene("M").minus().transcript("back", 5001, 5400, 6001, 6300).cds(5201, 6100));

    WrittenPage.of(out, "--results", folder, "--gene", "P", "M");

    assertThat(stops("P")).containsExactly("1100");
    assertThat(stops("M")).containsExactly("5201");
  }

  @Test
  void givesAChangedEventTheViewOfItsGeneWithIsoformShares() throws Exception {
    // A read from every start of three long molecules and a short one; 85 starts span a junction.
    new Experiment(folder, "SKIP")
        .complete()
        .paths(
            "a1",
            Experiment.read(4 * 208, 0),
            Experiment.read(3 * 85, 0, 1),
            Experiment.read(3 * 15, 1),
            Experiment.read(3 * 85, 1, 2),
            Experiment.read(85, 0, 2),
            Experiment.read(4 * 208, 2));

    WrittenPage page = WrittenPage.of(out, "--results", folder);
    JsonNode gene = page.block("views-0").get(page.block("index").at("/geneViews/G").asInt());

    assertThat(gene.path("plotted")).hasToString("[\"long\",\"short\"]");
    assertThat(gene.at("/samples/0/psi/0/0").asDouble()).isCloseTo(0.75, within(0.03));
  }

  @Test
  void drawsThePredictedStopOfEachFormAndTheDomainsInItsExons() throws Exception {
    Experiment experiment = new Experiment(folder, "SKIP").complete();
    experiment.table(
        "effects.tsv",
        "module_id isoform_id host_transcript nmd start_codon stop_codon",
        Experiment.EVENT + " inclusion long true 201 1030",
        Experiment.EVENT + " skipping long false 201 2100");
    Path domains =
        Files.writeString(
            out.resolve("domains.bed"),
            "chr1\t200\t300\tshared\nchr1\t500\t600\tintronic\nchr1\t1010\t1090\tcassette\nchr1\t2010\t2050\tshared\n");

    String svg =
        WrittenPage.of(out, "--results", folder, "--domains", domains)
            .firstView()
            .path("sashimi")
            .asText();

    assertThat(svg)
        .containsSubsequence(
            "inclusion (NMD)",
            "data-stop=\"1030\"",
            ">skipping<",
            "data-stop=\"2100\"",
            "data-domain=\"cassette\"",
            "data-domain=\"shared\"")
        .containsOnlyOnce("data-domain=\"shared\"")
        .doesNotContain("intronic");
  }

  @Test
  void callsAFormNoNmdTargetMerelyBecauseItsTranscriptIsOne() throws Exception {
    new Experiment(folder, "SKIP")
        .complete()
        .table("effects.tsv", "transcript_id nmd start_codon stop_codon", "long true 201 260");
    WrittenPage page = WrittenPage.of(out, "--results", folder);
    JsonNode gene = page.block("views-0").get(page.block("index").at("/geneViews/G").asInt());

    assertThat(page.firstView().path("sashimi").asText())
        .contains("data-stop=\"260\"")
        .doesNotContain("NMD");
    assertThat(gene.path("sashimi").asText()).contains("long (NMD)");
  }

  @Test
  void listsTheRetentionOfEachIntronAndDrawsItsDepth() throws Exception {
    Experiment experiment = new Experiment(folder, "SKIP");
    experiment.paths(
        "s",
        position -> isIntron(position) ? 10 : 40,
        Experiment.read(30, 0, 1),
        Experiment.read(7, 0, 1, 2));
    experiment.table(
        "introns.tsv",
        "sample intron_id gene_id psi psi_low psi_high",
        "s chr1:401-1000:+ G 0.25 0.2 0.3");

    WrittenPage page = WrittenPage.of(out, "--results", folder);
    JsonNode view = page.firstView();

    assertThat(page.column(0, "gene_name")).containsExactly("SKIP");
    assertThat(view.path("plotted")).hasToString("[\"retained\"]");
    assertThat(view.at("/samples/0/psi/0")).hasToString("[0.25,0.2,0.3]");
    assertThat(heights(view.path("sashimi").asText())).containsExactly(60.0, 15.0, 60.0);
    assertThat(WrittenPage.arcs(view.path("sashimi").asText()))
        .isEqualTo(Map.of("s 400-1001", "37"));
  }

  private List<String> stops(String gene) throws IOException {
    return Pattern.compile("data-stop=\"(\\d+)")
        .matcher(Files.readString(out.resolve("page." + gene + ".svg")))
        .results()
        .map(stop -> stop.group(1))
        .toList();
  }

  private static boolean isIntron(int position) {
    return (position > 400 && position < 1001) || (position > 1100 && position < 2001);
  }

  /** The heights of the steps of the first track, from left to right. */
  private static List<Double> heights(String svg) {
    Matcher area = Pattern.compile("d=\"([^\"]*)\"[^>]*class=\"depth\"").matcher(svg);
    assertThat(area.find()).isTrue();
    List<Double> heights = new ArrayList<>();
    double height = 0;
    for (Matcher step = STEP.matcher(area.group(1)); step.find(); ) {
      height -= Integer.parseInt(step.group(1));
      heights.add(height);
    }
    return heights;
  }
}
