package org.isopath.tools.testrmatsiso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isopath.cohort.internal.rows.ModuleIsoformRow;
import org.isopath.cohort.internal.rows.ModuleRow;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.core.table.SheetReader;
import org.isopath.counts.Reads;
import org.isopath.graph.Strand;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Modules, events and genes from path counts. */
class PathsTest {
  private final Genes.Builder[] genes = {
    Genes.gene("switch")
        .transcript("both", 1, 300, 401, 500, 601, 700, 801, 1100)
        .transcript("second", 1, 300, 601, 700, 801, 1100)
        .transcript("neither", 1, 300, 801, 1100),
    Genes.gene("steady")
        .transcript("long", 5001, 5300, 5401, 5500, 5601, 5900)
        .transcript("short", 5001, 5300, 5601, 5900),
    Genes.gene("plain").transcript("only", 9001, 9900)
  };

  private static final Map<String, Double> REFERENCE =
      Map.of("both", 3.0, "second", 1.0, "neither", 1.0, "long", 1.0, "short", 3.0, "only", 1.0);

  /** The steady gene is expressed more, and spliced as before. */
  private static final Map<String, Double> TEST =
      Map.of("both", 1.0, "second", 1.0, "neither", 3.0, "long", 5.0, "short", 15.0, "only", 1.0);

  private static final Reads STRANDED = new Reads(4, Reads.paired(50, 4).lengths(), 1, 0, 0, 0.01);

  @TempDir Path folder;
  private PathStudy study;

  @BeforeEach
  void writeSamples() throws IOException {
    study = new PathStudy(folder, genes).molecules(REFERENCE, TEST);
  }

  @Test
  void modulesAreTheDefaultAndOnlyAChangeOfSplicingCounts() {
    Results results = study.results();
    assertThat(results.module("switch;MOD").pValue()).isLessThan(1e-3);
    assertThat(results.module("steady;MOD").pValue()).isGreaterThan(0.5);
    assertThat(results.isoforms("steady").get(0).psiGroups())
        .containsExactly(new double[] {0.25, 0.25}, within(0.01));
  }

  @Test
  void genesAreTestedOnTheirWholeTranscripts() {
    Results results = study.results("--unit", "genes");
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
        study.results("--unit", "events", "--write-rmats").isoforms("switch;SE").get(0);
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

    assertThat(study.run("--unit", "events", "--write-rmats").err())
        .contains("warning: the tables of rMATS hold two groups");
    assertThat(folder.resolve("out.rmats")).doesNotExist();
  }

  @Test
  void theJunctionTableLeavesOutExonBodies() {
    study.run("--unit", "events", "--write-rmats");
    assertThat(firstCell("JC", "IncFormLen")).isLessThan(firstCell("JCEC", "IncFormLen"));
    assertThat(firstCell("JC", "IncLevelDifference")).isCloseTo(0.25, within(0.02));
    assertThat(firstCell("JCEC", "IncLevelDifference")).isCloseTo(0.25, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTranscriptOnTheOtherStrandIsTested(boolean stranded) throws IOException {
    Genes.Builder gene =
        Genes.gene("G")
            .transcript("long", 1, 300, 401, 500, 801, 1100)
            .transcript("short", 1, 300, 801, 1100)
            .minus()
            .transcript("anti", 1, 300, 601, 700, 801, 1100);
    Results results =
        new PathStudy(folder, gene)
            .reads(stranded ? STRANDED : Reads.paired(50, 4))
            .molecules(Map.of("anti", 2.0), Map.of("anti", 8.0))
            .results("--unit", "genes");
    assertThat(results.isoform("anti").psiGroups())
        .containsExactly(new double[] {0.5, 0.8}, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"1001, 3000", "1, 2000", "1, 3000"})
  void aTranscriptInsideAnotherIsNotAbsent(int start, int end) throws IOException {
    Genes.Builder gene =
        Genes.gene("G")
            .transcript("long", start, 1300, 1501, end)
            .transcript("short", 1001, 1300, 1501, 2000);
    Results results =
        new PathStudy(folder, gene)
            .molecules(Map.of("short", 4.0), Map.of("long", 4.0))
            .results("--unit", "genes");
    assertThat(results.isoform("long").psiGroups())
        .containsExactly(new double[] {0.2, 0.8}, within(0.01));
    assertThat(results.module("G").pValue()).isLessThan(1e-3);
  }

  @Test
  void aShortenedLastExonIsFlaggedAndJunctionsAloneShowNoChange() throws IOException {
    Genes.Builder gene =
        Genes.gene("G")
            .transcript("near", 1, 400, 1001, 3000)
            .transcript("far", 1, 400, 5001, 7000);
    PathStudy shortened =
        new PathStudy(folder, gene)
            .testYield(path -> path.firstSegment() == 1 ? 0.25 : 1)
            .molecules(Map.of(), Map.of());
    ModuleRow all = shortened.results().module("G");
    assertThat(all.pValue()).isLessThan(0.01);
    assertThat(all.flags()).contains("junctions_and_exons_disagree");
    assertThat(shortened.results("--evidence", "junctions").module("G").pValue())
        .isGreaterThan(0.9);
  }

  @Test
  void theLogWarnsOfGroupsWithUnlikeFragmentLengths() {
    assertThat(study.run().err()).containsPattern("warning: .*fragment length");
  }

  @Test
  void aTrueChangeIsNotFlaggedAndIsPutInWords() {
    ModuleRow row = study.results().module("switch;MOD");
    assertThat(row.flags()).isEmpty();
    assertThat(row.locus()).isEqualTo("chr1:1-1100");
    assertThat(row.change())
        .isEqualTo("exon 2 (100 bases) is skipped more; exon 3 (100 bases) is skipped more");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PLUS  | 1001 1300 1501 1554 1801 2100 2501 2800 | exon 2 (54 bases) is included more",
        "MINUS | 1001 1300 1501 1554 1801 2100 2501 2800 | exon 3 (54 bases) is included more",
        "MINUS | 1001 2100 2501 2800           | intron 2 (500 bases) is retained more",
        "PLUS  | 1001 1312 1801 2100 2501 2800 | exon 1 is more often 12 bases longer at its 3′ end",
        "MINUS | 1001 1290 1801 2100 2501 2800 | exon 3 is more often 10 bases shorter at its 5′ end",
        "PLUS  | 1 300 1801 2100 2501 2800     | the first exon at 1-300 is used more; the first exon at 1001-1300 is used less",
        "MINUS | 1 300 1801 2100 2501 2800     | the last exon at 1001-1300 is used less; the last exon at 1-300 is used more"
      })
  void eachKindOfChangeHasItsWords(Strand strand, String exons, String words) throws IOException {
    Genes.Builder gene =
        Genes.gene("G")
            .strand(strand)
            .transcript("plain", 1001, 1300, 1801, 2100, 2501, 2800)
            .transcript(
                "other",
                Arrays.stream(exons.split(" +", -1)).mapToInt(Integer::parseInt).toArray());
    Results results =
        new PathStudy(folder, gene).molecules(Map.of(), Map.of("other", 4.0)).results();
    assertThat(results.module("G").change()).isEqualTo(words);
  }

  private double firstCell(String counts, String column) {
    try (SheetReader table =
        SheetReader.open(
            folder.resolve("out.rmats/b_vs_a/SE.MATS." + counts + ".txt"), List.of(column))) {
      assertThat(table.next()).isTrue();
      return table.number(table.column(column));
    }
  }
}
