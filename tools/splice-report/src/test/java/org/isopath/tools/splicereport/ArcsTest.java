package org.isopath.tools.splicereport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.CellPath;
import org.isopath.counts.CellPaths;
import org.isopath.counts.PathCount;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The numbers on the arcs, and the values beside them. */
class ArcsTest {
  private static final String PSI_HEADER =
      "sample event_id inclusion_count skipping_count psi psi_low psi_high"
          + " inclusion_junctions skipping_junctions";

  @TempDir Path folder;
  @TempDir Path out;

  @Test
  void thePageAndTheGenesFileHaveEachGroupsSums() throws Exception {
    new Experiment(folder, "SKIP").complete();
    Map<String, String> expected =
        Map.of(
            "a 400-1001",
            "30",
            "a 1100-2001",
            "33",
            "a 400-2001",
            "60",
            "b 400-1001",
            "70",
            "b 1100-2001",
            "77",
            "b 400-2001",
            "60");

    JsonNode views = WrittenPage.of(out, "--results", folder, "--gene", "SKIP").block("views-0");

    assertThat(views.findValuesAsText("id")).containsExactly("G", Experiment.EVENT);
    assertThat(WrittenPage.arcs(views.at("/1/sashimi").asText())).isEqualTo(expected);
    assertThat(WrittenPage.arcs(Files.readString(out.resolve("page.SKIP.svg"))))
        .isEqualTo(expected);
    assertThat(views.at("/1/sashimi").asText())
        .contains("63 fragments fit only inclusion, and 60 only skipping");
  }

  @Test
  void leavesOutWhatTheTestsLeaveToAnotherTranscript() throws Exception {
    Experiment experiment =
        new Experiment(
            folder,
            Genes.gene("G")
                .transcript("long", 101, 400, 1001, 1100, 2001, 2300)
                .transcript("short", 101, 400, 2001, 2300)
                .transcript("rival", 101, 400, 1001, 1100, 3001, 3300));
    experiment.table("t.tsv", Experiment.PAIRED_HEADER, Experiment.EVENT + " c 2 0.1 0.1 0.1 ok");
    PathCount[] counts = {
      Experiment.read(400, 0, 1),
      Experiment.read(100, 1, 2),
      Experiment.read(300, 1, 3),
      Experiment.read(50, 0, 2)
    };
    experiment.paths("s", counts);

    JsonNode view = WrittenPage.of(out, "--results", folder).firstView();

    // The rival has three of four molecules that join the first two exons.
    Map<String, String> arcs = WrittenPage.arcs(view.path("sashimi").asText());
    double shared = Double.parseDouble(arcs.get("s 400-1001"));
    assertThat(shared).isCloseTo(100, within(25.0));
    assertThat(view.at("/junctions/0/spanning/0").asText()).isEqualTo("400");
    assertThat(view.at("/samples/0/unique/0").asDouble()).isCloseTo(shared + 100, within(0.11));
    assertThat(arcs).containsEntry("s " + Experiment.SKIPPING_ARC, "50");
  }

  @Test
  void aJunctionModelsTableGivesItsOwnArcsAndValues() throws Exception {
    Experiment experiment = new Experiment(folder, "SKIP");
    experiment.paths("s", Experiment.read(99, 0, 1), Experiment.read(99, 0, 2));
    experiment.table("psi.tsv", PSI_HEADER, "s " + Experiment.EVENT + " 6 2 0.75 0.4 0.9 5,7 2");

    JsonNode view = WrittenPage.of(out, "--results", folder).firstView();

    assertThat(WrittenPage.arcs(view.path("sashimi").asText()))
        .isEqualTo(Map.of("s 400-1001", "5", "s 1100-2001", "7", "s 400-2001", "2"));
    assertThat(view.at("/samples/0/psi/0")).hasToString("[0.75,0.4,0.9]");
  }

  @Test
  void aModulesPsiIsThatOfItsTableWithAnIntervalFromThePaths() throws IOException {
    String module = "G;MOD:chr1:400-2001:+";
    Experiment experiment = new Experiment(folder, "SKIP");
    experiment.paths(
        "s", Experiment.read(40, 0, 1), Experiment.read(40, 1, 2), Experiment.read(40, 0, 2));
    experiment.table("m.tsv", "module_id p_value fdr status", module + " 0.5 0.5 ok");
    experiment.table(
        "p.tsv", "module_id isoform_id s", module + " iso1 0.45", module + " iso2 0.55");
    experiment.table(
        "counts.tsv", "module_id isoform_id s", module + " iso1 80", module + " iso2 40");

    JsonNode psi = WrittenPage.of(out, "--results", folder).firstView().at("/samples/0/psi/0");

    assertThat(psi.get(0).asDouble()).isEqualTo(0.45);
    assertThat(psi.get(1).asDouble()).isBetween(0.3, 0.44);
    assertThat(psi.get(2).asDouble()).isBetween(0.46, 0.65);
  }

  @Test
  void poolsCellsByGroupAndPlotsThoseWithMostFragments() throws Exception {
    Experiment experiment = new Experiment(folder, "SKIP");
    int[] all = IntStream.range(0, 300).toArray();
    List<String> cells = Arrays.stream(all).mapToObj(i -> "c" + i).toList();
    float[] ones = new float[all.length];
    Arrays.fill(ones, 1);
    CellPath skipping = new CellPath(Experiment.read(1, 0, 2).path(), all, ones);
    new CellPaths(
            new Stamp("pool", experiment.graph.digest(), 8), cells, List.of(List.of(skipping)))
        .write(Output.direct(folder.resolve("pool.paths.tsv.gz")));
    List<String> sheet = new ArrayList<>(List.of("sample condition"));
    List<String> brie = new ArrayList<>(List.of("cell event_id fragments psi psi_low psi_high"));
    for (int i : all) {
      sheet.add("c" + i + (i % 3 == 0 ? " few" : " many"));
      brie.add("c%d %s %d 0.5 0.1 0.9".formatted(i, Experiment.EVENT, i));
    }
    experiment.table("sheet.tsv", sheet.toArray(String[]::new));
    experiment.table("brie.tsv", brie.toArray(String[]::new));

    JsonNode view = WrittenPage.of(out, "--results", folder).firstView();

    assertThat(WrittenPage.arcs(view.path("sashimi").asText()))
        .containsEntry("few " + Experiment.SKIPPING_ARC, "100")
        .containsEntry("many " + Experiment.SKIPPING_ARC, "200");
    assertThat(view.path("cells").findValuesAsText("name"))
        .containsExactlyInAnyOrderElementsOf(cells.subList(100, 300));
  }
}
