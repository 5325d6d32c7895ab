package org.isopath.tools.testpairadise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isopath.testkit.Genes.gene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isopath.cohort.internal.rows.PairadiseRow;
import org.isopath.testkit.Genes;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tool as a user runs it with {@code --samples} and {@code --psi}. */
class PsiTablesTest {
  private static final String EVENT = "G;SE:chr1:200-301:400-501:+";

  /** Subjects differ far more than conditions do, so only the right pairs show the rise. */
  private static final Map<String, Integer> INCLUDED_OF_1000 =
      Map.of(
          "a0", 200, "b0", 500, "c0", 800, "a1", 280, "b1", 600, "c1", 860, "a2", 200, "b2", 500,
          "c2", 800);

  private static final String SHEET =
      "a0,before,a b0,before,b c0,before,c c1,after,c a1,after,a b1,after,b";

  @TempDir Path folder;

  @Test
  void pairsBySubjectWhateverTheOrderOfRowsAndFiles() throws IOException {
    String log = run(SHEET, "b1 c0 a0 c1 b0 a1").succeeded().err();

    assertThat(log).contains("'before', which is the reference");
    PairadiseRow row = rows().get(0);
    assertThat(row.contrast()).isEqualTo("after_vs_before");
    assertThat(row.deltaPsi()).isCloseTo(0.08, within(0.002));
    assertThat(row.pValue()).isLessThan(0.05);
  }

  @Test
  void testsEachContrastAndWritesItsTablesOfRmats() throws IOException {
    Path graph =
        Genes.writeGraph(
            folder.resolve("graph.json"),
            Genes.graph(
                gene("G")
                    .transcript("a", 101, 200, 301, 400, 501, 600)
                    .transcript("b", 101, 200, 501, 600)));

    run(
            SHEET + " a2,later,a b2,later,b c2,later,c",
            "a0 b0 c0 a1 b1 c1 a2 b2 c2",
            List.of("--contrast", "back=later:after", "later:before", "--graph", graph),
            "--write-rmats")
        .succeeded();

    assertThat(rows())
        .extracting(PairadiseRow::contrast)
        .containsExactly("back", "later_vs_before");
    assertThat(rows().get(0).deltaPsi()).isCloseTo(-0.08, within(0.002));
    assertThat(rows().get(1).pValue()).isGreaterThan(0.9);
    double pValue = rows().get(0).pValue();
    Path rmats = folder.resolve("out.rmats/back/SE.MATS.JC.txt");
    ToolRun.of(new TestPairadise(), "--counts", rmats, "--prefix", folder.resolve("out"))
        .succeeded();
    assertThat(rows().get(0).pValue()).isEqualTo(pValue);
    assertThat(rows().get(0).deltaPsi()).isNegative();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "a0,before,a a1,after,a b1,after,b | a0 a1 b1 | line 4: sample 'b1' has no partner",
        "a0,before,a a1,after,a a2,after,a | a0 a1 a2 | line 4: sample 'a2' has subject 'a' and the same",
        "a0,before,a a1,after,             | a0 a1    | line 3: the subject is missing",
        "a0,before,a a1,after,a            | a0 a1 b0 | sample 'b0' is missing from",
        "a0,before,a a1,after,a            | a0       | line 3: sample 'a1' has no rows in --psi",
        "a0,before,a a1,after,a            | a0 a1 a1 | sample 'a1' already has a row"
      })
  void namesTheRowThatIsAtFault(String sheet, String samples, String message) throws IOException {
    run(sheet, samples).refusedInput(message);
  }

  @Test
  void discountsUnreliableCountsAndPoolsFlags() throws IOException {
    PairadiseRow sure = runOn("1,NA").get(0);
    PairadiseRow unsure = runOn("0.003,multimapped").get(0);
    assertThat(sure.pValue()).isLessThan(0.01);
    assertThat(unsure.pValue()).isGreaterThan(0.1);
    assertThat(unsure.flags()).contains("multimapped");
    assertThat(sure.geneName()).isEqualTo("Abc1");
    assertThat(sure.locus()).isEqualTo("chr1:200-501");
  }

  @Test
  void flagsAChangeThatJunctionReadsDoNotShow() throws IOException {
    assertThat(runOn("1,NA").get(0).flags()).containsExactly("junctions_and_exons_disagree");
    assertThat(runOn("1,NA", "--evidence", "junctions").get(0).pValue()).isGreaterThan(0.9);
    run(SHEET, "a0 b0 c0 a1 b1 c1", "--evidence", "junctions").refusedInput("no junction counts");
  }

  /** Psi rises from 0.3 to 0.6, and stays at 0.5 on the junctions. */
  private List<PairadiseRow> runOn(String reliabilityAndFlags, Object... options)
      throws IOException {
    StringBuilder table =
        new StringBuilder(
            "sample,event_id,gene_name,inclusion_count,skipping_count,inclusion_length,skipping_length,"
                + "junction_inclusion_count,junction_skipping_count,junction_inclusion_length,junction_skipping_length,reliability,flags\n");
    for (String sample : List.of("a0", "b0", "c0", "a1", "b1", "c1")) {
      String counts = sample.endsWith("0") ? "300,700" : "600,400";
      table.append(
          "%s,%s,Abc1,%s,1,1,200,200,1,1,%s\n"
              .formatted(sample, EVENT, counts, reliabilityAndFlags));
    }
    ToolRun.of(
            new TestPairadise(),
            List.of("--samples", writeSheet(SHEET), "--prefix", folder.resolve("out")),
            List.of("--psi", Files.writeString(folder.resolve("all.csv"), table)),
            List.of(options))
        .succeeded();
    return rows();
  }

  private Path writeSheet(String sheet) throws IOException {
    return Files.writeString(
        folder.resolve("samples.csv"), ("sample,condition,subject " + sheet).replace(' ', '\n'));
  }

  @Test
  void refusesTwoKindsOfInput() throws IOException {
    run(SHEET, "a0", "--counts", "counts.tsv").refusedUsage("give one input");
  }

  private ToolRun run(String sheet, String samples, Object... options) throws IOException {
    Path sheetFile = writeSheet(sheet);
    List<Object> arguments =
        new ArrayList<>(
            List.of("--samples", sheetFile, "--prefix", folder.resolve("out"), "--psi"));
    for (String sample : samples.split(" ", -1)) {
      int included = INCLUDED_OF_1000.get(sample);
      arguments.add(
          Files.writeString(
              folder.resolve(sample + ".dat"),
              "sample,event_id,inclusion_count,skipping_count,inclusion_length,skipping_length\n"
                  + "%s,%s,%s,%s,200,100\n"
                      .formatted(sample, EVENT, 2 * included, 1000 - included)));
    }
    arguments.addAll(List.of(options));
    return ToolRun.of(new TestPairadise(), arguments.toArray());
  }

  private List<PairadiseRow> rows() {
    return PairadiseRow.TABLE.read(folder.resolve("out.pairadise.tsv"));
  }
}
