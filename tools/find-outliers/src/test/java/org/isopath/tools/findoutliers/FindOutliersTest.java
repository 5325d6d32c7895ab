package org.isopath.tools.findoutliers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopath.tools.findoutliers.JunctionTable.intron;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.OutlierGeneRow;
import org.isopath.cohort.internal.rows.OutlierRow;
import org.isopath.core.io.LineReader;
import org.isopath.stats.Rng;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FindOutliersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aDefectOfUpToThreeRelativesIsFoundAmongTenSamples(int relatives) throws IOException {
    run(plain(10).cluster("sick", 1000, sample -> sample < relatives ? 0.45 : 0.02)).succeeded();

    assertThat(calls(0.01))
        .map(OutlierRow::sample, OutlierRow::moduleId)
        .containsExactlyElementsOf(
            IntStream.range(0, relatives).mapToObj(i -> tuple("s" + i, "sick")).toList());
    OutlierRow first = rows().get(0);
    assertThat(first.isoformId()).isEqualTo(intron(1000, 1600));
    assertThat(first.psiExpected()).isCloseTo(0.02, within(0.015));
    assertThat(first.deltaPsi()).isCloseTo(0.43, within(0.12));
  }

  @Test
  void aDifferenceThatHalfOfTheSamplesHaveIsNoOutlier() throws IOException {
    run(plain(10).cluster("common", 1000, sample -> sample < 5 ? 0.45 : 0.02)).succeeded();

    assertThat(calls(0.1)).map(OutlierRow::moduleId).doesNotContain("common");
  }

  @Test
  void aSmallBatchIsRemovedAndAnOutlierWithinTheCohortsRangeIsFound() throws IOException {
    JunctionTable table =
        new JunctionTable(30, 1)
            .background(200, sample -> sample < 3 || sample >= 20)
            .cluster("sick", 1000, sample -> sample < 3 || sample >= 19 ? 0.8 : 0.2);

    run(table, "--max-factors", 0).succeeded();
    assertThat(calls(0.1)).map(OutlierRow::moduleId).doesNotContain("sick");
    run(table).succeeded();
    assertThat(calls(0.01))
        .map(OutlierRow::sample, OutlierRow::moduleId)
        .containsExactly(tuple("s19", "sick"));
  }

  @Test
  void theDifferencesOfABatchOfThreeAreNoOutliers() throws IOException {
    JunctionTable table = new JunctionTable(15, 1).background(200, sample -> sample < 3);

    run(table, "--max-factors", 0).succeeded();
    int unadjusted = rows().size();
    run(table).succeeded();

    assertThat(calls(0.05)).isEmpty();
    assertThat(rows().size()).isLessThan(unadjusted);
  }

  @Test
  void pValuesOfACohortWithoutOutliersAreNearlyUniform() throws IOException {
    run(
            new JunctionTable(20, 2).background(300, sample -> false),
            "--min-delta-psi",
            0,
            "--max-p-value",
            1)
        .succeeded();

    List<OutlierRow> rows = rows();
    assertThat(rows).hasSize(6000);
    assertThat(rows.stream().filter(row -> row.pValue() < 0.05).count() / 6000.0)
        .isBetween(0.025, 0.06);
    assertThat(rows.stream().filter(row -> row.pValue() < 0.001).count()).isLessThan(13);
  }

  @Test
  void factorsDoNotHideTheSpreadOfVariableIsoformsAmongTenSamples() throws IOException {
    JunctionTable table = new JunctionTable(10, 1);
    Rng rng = new Rng(5);
    for (int index = 0; index < 1500; index++) {
      double mean = rng.nextGaussian();
      double sd = 0.3 * Math.exp(0.6 * rng.nextGaussian());
      double[] batches = new double[4];
      Arrays.setAll(batches, b -> 0.4 * rng.nextGaussian());
      table.cluster(
          "g" + index,
          1000 * (index + 1),
          sample -> 1 / (1 + Math.exp(mean + batches[sample % 4] + sd * rng.nextGaussian())));
    }

    run(table).succeeded();

    // Of 15,000 uniform p-values, 15 are below 0.001. The tests of groups add about 5.
    assertThat(rows().stream().filter(row -> row.pValue() < 0.001).count()).isLessThan(30);
  }

  @Test
  void junctionsThatMirrorEachOtherMakeNoFactor() throws IOException {
    JunctionTable table = new JunctionTable(60, 1);
    Rng rng = new Rng(2);
    for (int index = 0; index < 100; index++) {
      int[] included = new int[60];
      Arrays.setAll(included, sample -> rng.nextBinomial(100, 0.5));
      table
          .junction("g" + index, "inclusion", sample -> included[sample])
          .junction("g" + index, "skipping", sample -> 100 - included[sample])
          .junction("g" + index, "rare", sample -> 0);
    }

    assertThat(run(table).succeeded().err()).contains("samples share: 0\n");
  }

  @Test
  void aRetainedIntronHasTheLocusOfItsJunction() throws IOException {
    run(plain(10)
            .junction("sick", intron(1000, 2000), sample -> 50 + sample)
            .junction("sick", "unspliced", sample -> sample == 0 ? 40 : 0))
        .succeeded();

    assertThat(calls(0.01)).map(OutlierRow::locus).containsExactly("chr1:1000-2000");
  }

  @Test
  void aSampleThatIsNoisyEverywhereIsNamedAndHasFewCalls() throws IOException {
    JunctionTable table = new JunctionTable(12, 1);
    Rng rng = new Rng(3);
    for (int index = 0; index < 200; index++) {
      table.cluster(
          "g" + index,
          1000 * (index + 1),
          sample -> 1 / (1 + Math.exp(sample == 4 ? rng.nextGaussian() : 0)));
    }

    ToolRun run = run(table, "--max-factors", 0).succeeded();

    assertThat(run.err()).containsPattern("differ from the cohort in many genes.*: s4\\n");
    assertThat(calls(0.1)).hasSizeLessThan(3);
    assertThat(rows())
        .filteredOn(row -> row.sample().equals("s4"))
        .isNotEmpty()
        .allMatch(row -> row.flags().contains("noisy_sample"));
  }

  @ParameterizedTest
  @CsvSource({
    "chr1:1000-1200:+ chr1:1300-2000:+, chr1:1000-2000:+, cryptic_exon",
    "chr1:1000-2000:+, chr1:1000-1200:+ chr1:1300-2000:+, exon_skipping",
    "chr1:1000:1950:clu_1, chr1:1000:2000:clu_1, cryptic_site",
    "unspliced, chr1:1000-2000, intron_retention",
    "inc, exc, ''"
  })
  void theKindOfChangeFollowsFromTheJunctions(String gained, String usual, String change)
      throws IOException {
    JunctionTable table = plain(10);
    List.of(usual.split(" "))
        .forEach(id -> table.junction("sick", id, sample -> sample == 0 ? 30 : 60 + sample));
    List.of(gained.split(" "))
        .forEach(id -> table.junction("sick", id, sample -> sample == 0 ? 30 : 0));

    run(table).succeeded();

    assertThat(calls(1e-3)).map(OutlierRow::change).containsExactly(change);
  }

  @Test
  void genesAndGeneListsHaveFamiliesOfTheirOwn() throws IOException {
    JunctionTable table =
        plain(10)
            .cluster("sick.1", 1000, sample -> sample == 0 ? 0.5 : 0.1)
            .cluster("sick.2", 3000, sample -> 0.5);
    Path list =
        Files.writeString(folder.resolve("list.csv"), "sample,gene\ns0,SICK\ns0,g7\n,absent\n");

    ToolRun run = run(table, "--genes", list).succeeded();

    OutlierRow row = rows().get(0);
    OutlierGeneRow gene = OutlierGeneRow.TABLE.read(folder.resolve("p.outliers.genes.tsv")).get(0);
    assertThat(row.fdr()).isCloseTo(62 * row.pValue(), withinPercentage(0.01));
    assertThat(row.listedFdr()).isCloseTo(3 * row.pValue(), withinPercentage(0.01));
    assertThat(gene.pValue()).isCloseTo(2 * row.pValue(), withinPercentage(0.01));
    assertThat(gene.fdr()).isCloseTo(61 * gene.pValue(), withinPercentage(0.01));
    assertThat(gene.listedFdr()).isCloseTo(2 * gene.pValue(), withinPercentage(0.01));
    assertThat(row.cohortPsi()).hasSize(11).isSorted();
    assertThat(row.cohortPsi()[10]).isLessThan(0.25);
    assertThat(run.err()).contains("are not tested: ABSENT");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sick~~# a comment~g7~g8",
        "Gene symbol~sick~g7~g8",
        "Sample ID;Genes~s0;sick, g7 g8~elsewhere;g9"
      })
  void aGeneListIsReadAsPeopleWriteIt(String text) throws IOException {
    Path list = Files.writeString(folder.resolve("list"), text.replace('~', '\n'));

    ToolRun run =
        run(plain(10).cluster("sick", 1000, sample -> sample == 0 ? 0.5 : 0.1), "--genes", list)
            .succeeded();

    assertThat(rows().get(0).listedFdr())
        .isCloseTo(3 * rows().get(0).pValue(), withinPercentage(0.01));
    assertThat(run.err().contains("has the samples elsewhere"))
        .isEqualTo(text.contains("elsewhere"));
  }

  @ParameterizedTest
  @CsvSource({"s0 g7~s1 g8, no header row", "sample;gene~S0;g7, which the input lacks"})
  void aGeneListThatFitsNoSampleIsRefused(String text, String cause) throws IOException {
    Path list = Files.writeString(folder.resolve("list"), text.replace('~', '\n'));

    run(plain(10), "--genes", list).refusedInput(cause);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void junctionsThatAFilterMayHaveDroppedDoNotCountAsLost(boolean filtered) throws IOException {
    JunctionTable cohort = plain(10);
    JunctionTable patient = new JunctionTable(1, 2).background(60, sample -> false);
    for (int index = 1; index <= 5; index++) {
      for (JunctionTable table : List.of(cohort, patient)) {
        table.cluster("c" + index, 1000 * index, sample -> 0.5);
      }
      cohort.junction("c" + index, intron(1000 * index, 1000 * index + 700), sample -> 60 + sample);
    }
    if (!filtered) {
      patient.junction("lone", intron(100, 200), sample -> 1);
    }

    ToolRun run = run(patient, "--reference", store(cohort)).succeeded();

    assertThat(calls(0.01)).hasSize(filtered ? 0 : 5);
    assertThat(run.err().contains("filtered, so 5 modules")).isEqualTo(filtered);
  }

  @Test
  void aNewPatientIsPlacedInItsBatchAndShowsAJunctionThatTheReferenceLacks() throws IOException {
    Path reference =
        store(
            new JunctionTable(20, 1)
                .background(200, sample -> sample < 10)
                .junction("steady", intron(1000, 2000), sample -> 50 + sample)
                .junction("single", intron(5000, 6000), sample -> 50));
    JunctionTable patient =
        new JunctionTable(1, 2)
            .background(200, sample -> true)
            .junction("named.otherwise", intron(1000, 1900).replace("chr", ""), sample -> 15)
            .junction("named.otherwise", intron(1000, 2000).replace("chr", ""), sample -> 25)
            .junction("single", intron(5000, 6000), sample -> 40);

    ToolRun run = run(patient, "--reference", reference).succeeded();

    assertThat(calls(0.05))
        .map(
            OutlierRow::moduleId,
            OutlierRow::isoformId,
            OutlierRow::psi,
            OutlierRow::change,
            OutlierRow::novel)
        .containsExactly(tuple("steady", "1:1000-1900:+", 0.375, "cryptic_site", true));
    assertThat(run.err()).doesNotContain("warning");
  }

  @Test
  void theReferenceHasNoValueForEachSample() throws IOException {
    assertThat(numbers(store(plain(10), "--max-factors", 0)))
        .isEqualTo(numbers(store(plain(30), "--max-factors", 0)));
  }

  @ParameterizedTest
  @CsvSource({"1, count coordinates differently", "77, another annotation or assembly"})
  void aReferenceOfOtherCoordinatesIsRefused(int shift, String cause) throws IOException {
    Path reference = store(plain(10));

    run(
            new JunctionTable(1, 1).cluster("x", 1_000_000 + shift, sample -> 0.5),
            "--reference",
            reference)
        .refusedInput(cause);
  }

  @Test
  void aSmallCohortIsRefused() throws IOException {
    run(plain(9)).refusedInput("too small", "9 samples");
  }

  @Test
  void aSampleThatIsGivenTwiceIsRefusedUnderEitherName() throws IOException {
    Path counts = plain(10).write(folder.resolve("counts.tsv"));
    String copied = Files.readString(counts).replaceAll("(\t\\w+)\n", "$1$1\n");

    run(Files.writeString(counts, copied)).refusedInput("'s9' is given twice");
    run(Files.writeString(counts, copied.replace("s9\ts9", "s9\tcopy")))
        .refusedInput("'s9' and 'copy' have the same counts");
  }

  private static JunctionTable plain(int samples) {
    return new JunctionTable(samples, 1).background(60, sample -> false);
  }

  /** The number of values in a reference, which must not name a sample. */
  private static int numbers(Path reference) {
    int count = 0;
    try (LineReader lines = LineReader.open(reference)) {
      while (lines.next()) {
        assertThat(lines.text()).doesNotContainPattern("\\bs\\d");
        count += lines.text().split("[\t,]", -1).length;
      }
    }
    return count;
  }

  private Path store(JunctionTable cohort, Object... options) throws IOException {
    run(cohort, Stream.concat(Stream.of("--write-reference"), Stream.of(options)).toArray())
        .succeeded();
    return folder.resolve("p.reference.tsv.gz");
  }

  private ToolRun run(JunctionTable table, Object... options) throws IOException {
    return run(table.write(folder.resolve("counts.tsv")), options);
  }

  private ToolRun run(Path counts, Object... options) {
    return ToolRun.of(
        new FindOutliers(), "--counts", counts, "--prefix", folder.resolve("p"), List.of(options));
  }

  private List<OutlierRow> rows() {
    return OutlierRow.TABLE.read(folder.resolve("p.outliers.tsv"));
  }

  private List<OutlierRow> calls(double fdr) {
    return rows().stream().filter(row -> row.fdr() <= fdr).toList();
  }
}
