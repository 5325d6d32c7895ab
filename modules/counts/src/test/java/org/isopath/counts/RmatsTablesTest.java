package org.isopath.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isopath.testkit.Genes.gene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isopath.core.Log;
import org.isopath.core.io.Outputs;
import org.isopath.core.sample.Contrast;
import org.isopath.graph.Events;
import org.isopath.graph.Strand;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RmatsTablesTest {
  private static final GroupCounts REFERENCE =
      new GroupCounts(
          new double[] {20, 0},
          new double[] {10, 0},
          new double[] {200, 200},
          new double[] {100, 100});
  private static final GroupCounts TEST =
      new GroupCounts(
          new double[] {60, 8.2},
          new double[] {10, 0},
          new double[] {200, 200},
          new double[] {100, 100});

  @TempDir Path folder;

  @Test
  void writesASkippedExonWithStartsFromZero() throws IOException {
    Genes.Builder gene =
        gene("G")
            .named("Abc1")
            .minus()
            .transcript("a", 101, 200, 301, 400, 501, 600)
            .transcript("b", 101, 200, 501, 600);

    assertThat(table(gene, "SE"))
        .containsExactly(
            "ID GeneID geneSymbol chr strand exonStart_0base exonEnd upstreamES upstreamEE downstreamES"
                + " downstreamEE ID IJC_SAMPLE_1 SJC_SAMPLE_1 IJC_SAMPLE_2 SJC_SAMPLE_2 IncFormLen"
                + " SkipFormLen PValue FDR IncLevel1 IncLevel2 IncLevelDifference event_id",
            "0 \"G\" \"Abc1\" chr1 - 300 400 100 200 500 600 0 20,0 10,0 60,8 10,0 200 100 1e-30 NA"
                + " 0.5,NA 0.75,1 -0.375 G;SE:chr1:200-301:400-501:-");
    assertThat(table(gene, "RI")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"PLUS, A5SS, A3SS", "MINUS, A3SS, A5SS"})
  void givesTheLongExonThenTheShortOneThenTheFlank(Strand strand, String lower, String upper)
      throws IOException {
    Genes.Builder gene =
        gene("G")
            .strand(strand)
            .transcript("a", 101, 200, 501, 600)
            .transcript("b", 101, 250, 501, 600)
            .transcript("c", 101, 200, 451, 600);

    assertThat(table(gene, lower).get(1)).contains(" 100 250 100 200 500 600 0 20,0 10,0 ");
    assertThat(table(gene, upper).get(1)).contains(" 450 600 500 600 100 200 0 20,0 10,0 ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"PLUS | 20,0 10,0 60,8 10,0 200 100", "MINUS | 10,0 20,0 10,0 60,8 100 200"})
  void includesTheExclusiveExonThatIsTranscribedFirst(Strand strand, String counts)
      throws IOException {
    Genes.Builder gene =
        gene("G")
            .strand(strand)
            .transcript("a", 101, 200, 301, 400, 701, 800)
            .transcript("b", 101, 200, 501, 600, 701, 800);

    assertThat(table(gene, "MXE").get(1)).contains(" 300 400 500 600 100 200 700 800 0 " + counts);
  }

  @Test
  void givesARetainedIntronWithBothOfItsExons() throws IOException {
    Genes.Builder gene = gene("G").transcript("a", 101, 400).transcript("b", 101, 200, 301, 400);

    assertThat(table(gene, "RI").get(1)).contains(" 100 400 100 200 300 400 0 20,0 ");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"beta'COP", "gene#2"})
  void quotesAnEventIdThatRWouldMisread(String id) throws IOException {
    Genes.Builder gene = gene(id).transcript("a", 101, 400).transcript("b", 101, 200, 301, 400);
    assertThat(table(gene, "RI").get(1)).endsWith(" \"" + id + ";RI:chr1:101:200-301:400:+\"");
  }

  private List<String> table(Genes.Builder gene, String type) throws IOException {
    List<RmatsTables.Row> rows =
        Events.of(Genes.graph(gene), Log.silent()).stream()
            .map(event -> new RmatsTables.Row(event, REFERENCE, TEST, 1e-30, Double.NaN))
            .toList();
    try (Outputs outputs = new Outputs(folder.resolve("out").toString())) {
      RmatsTables.write(outputs, Contrast.of("b", "a"), rows);
      outputs.commit();
    }
    return Files.readAllLines(folder.resolve("out.rmats/b_vs_a/" + type + ".MATS.JC.txt")).stream()
        .map(line -> line.replace('\t', ' '))
        .toList();
  }
}
