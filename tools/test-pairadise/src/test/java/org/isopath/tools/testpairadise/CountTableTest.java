package org.isopath.tools.testpairadise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isopath.cohort.internal.rows.PairadiseRow;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.testkit.DataFiles;
import org.isopath.testkit.RealData;
import org.isopath.testkit.ToolRun;
import org.isopath.tools.testpairadise.internal.analysis.AnalysisOptions.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The tool as a user runs it with {@code --counts}. */
class CountTableTest {
  private static final String HEADER = "ExonID\tI1\tS1\tI2\tS2\tI_len\tS_len";
  private static final String RISES = "rises 40,44,38,42 60,55,61,57 80,85,78,83 20,16,23,18 1 1";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void findsAClearDifference(Method method) throws IOException {
    PairadiseRow row = rows(table(RISES), "--method", method).get(0);

    assertThat(row.pairs()).isEqualTo(4);
    assertThat(row.deltaPsi()).isCloseTo(0.396, within(0.01));
    assertThat(row.deltaPsi()).isStrictlyBetween(row.deltaPsiLow(), row.deltaPsiHigh());
    assertThat(row.pValue()).isLessThan(0.001);
  }

  @ParameterizedTest
  @EnumSource
  void doesNotTestWhatHasNoEvidence(Method method) throws IOException {
    Path counts =
        table(
            RISES,
            "handful 0,1,1 2,1,2 2,2,1 0,1,0 2 1",
            "one_sided 30,0,30,0,NA 9,0,9,0,9 0,9,0,9,9 0,30,0,30,30 2 1",
            "never_skipped 65,36,63 0,0,0 62,703,2173 0,0,0 2 1",
            "one_read 1 0 0 1 2 1");

    List<PairadiseRow> rows = rows(counts, "--method", method);

    assertThat(rows)
        .extracting(PairadiseRow::status)
        .containsExactly(
            TestStatus.OK,
            TestStatus.LOW_COVERAGE,
            TestStatus.NO_PAIRS,
            TestStatus.ONE_FORM,
            TestStatus.LOW_COVERAGE);
    assertThat(rows.subList(1, 5)).allSatisfy(row -> assertThat(row.fdr()).isNaN());
    assertThat(rows.get(0).fdr()).isEqualTo(rows.get(0).pValue());
  }

  @Test
  void findsAHandfulOfReadsInsignificantEvenWithoutTheFilter() throws IOException {
    Path counts = table("handful 0,1,1 2,1,2 2,2,1 0,1,0 2 1");

    assertThat(rows(counts, "--min-reads", 0).get(0).pValue()).isGreaterThan(0.05);
  }

  @Test
  @RealData
  void leavesOutTheLungEventThatIsNeverSkipped() {
    PairadiseRow row = rows(DataFiles.real("pairadise/LUSC.counts.tsv")).get(66);

    assertThat(row.eventId()).isEqualTo("67");
    assertThat(row.status()).isEqualTo(TestStatus.ONE_FORM);
  }

  @Test
  void dividesCountsByTheirLengths() throws IOException {
    PairadiseRow row = rows(table("e 3000,3000 1000,1000 6000,6000 500,500 300 100")).get(0);

    assertThat(row.psiReference()).isCloseTo(0.5, within(0.001));
    assertThat(row.psiTest()).isCloseTo(0.8, within(0.001));
  }

  @Test
  void halvesThePValueOnTheRightSide() throws IOException {
    Path counts = table(RISES);
    double twoSided = rows(counts).get(0).pValue();

    assertThat(rows(counts, "--alternative", "greater").get(0).pValue())
        .isCloseTo(twoSided / 2, withinPercentage(0.01));
    assertThat(rows(counts, "--alternative", "less").get(0).pValue()).isGreaterThan(0.999);
  }

  @ParameterizedTest
  @EnumSource
  void testsAgainstALeastDifference(Method method) throws IOException {
    Path counts = table(RISES);

    assertThat(rows(counts, "--method", method, "--min-delta-psi", 0.1).get(0).pValue())
        .isLessThan(0.01);
    assertThat(rows(counts, "--method", method, "--min-delta-psi", 0.45).get(0).pValue())
        .isGreaterThan(0.5);
  }

  @Test
  void appliesThePseudocountAndTheEqualVariance() throws IOException {
    Path counts = table("e 10,10,10 0,0,0 1,5,9 9,5,1 1 1");

    PairadiseRow row =
        rows(counts, "--method", "pairadise", "--pseudocount", 1, "--equal-variance").get(0);

    assertThat(row.psiReference()).isCloseTo(11.0 / 12, within(0.01));
    assertThat(row.referenceVariance()).isPositive().isEqualTo(row.testVariance());
  }

  @ParameterizedTest
  @EnumSource
  void neverPrintsAPValueOfZero(Method method) throws IOException {
    String many = "1000000,".repeat(199) + "1000000";
    String few = "1000,".repeat(199) + "1000";

    PairadiseRow row =
        rows(table(String.join(" ", "e", many, few, few, many, "1 1")), "--method", method).get(0);

    assertThat(row.pValue()).isStrictlyBetween(0.0, 1e-100);
  }

  @Test
  void warnsOfOneSamplePerGroup() throws IOException {
    assertThat(run(table("e 30 10 10 30 1 1")).succeeded().err())
        .contains("warning", "one sample per group");
  }

  @Test
  void readsATableOfRmats() throws IOException {
    String rmats =
        """
        ID GeneID chr ID IJC_SAMPLE_1 SJC_SAMPLE_1 IJC_SAMPLE_2 SJC_SAMPLE_2 IncFormLen SkipFormLen PValue
        rises "G1" chr1 %s NA
        """
            .formatted(RISES);
    Path file = Files.writeString(folder.resolve("SE.MATS.JC.txt"), rmats.replace(' ', '\t'));

    assertThat(rows(file)).isEqualTo(rows(table(RISES)));
  }

  @Test
  @RealData
  void writesTheSameBytesOnAnyNumberOfThreads() throws IOException {
    Path counts = DataFiles.real("pairadise/CEU.counts.tsv");
    run(counts, "--threads", 1).succeeded();
    String single = Files.readString(result());

    run(counts, "--threads", 3).succeeded();

    assertThat(result()).hasContent(single);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bad 1,2,3 1,2,3 1,2 1,2,3 2 1 | unequal length",
        "bad 1,2,3 1,-2,3 1,2,3 1,2,3 2 1 | negative",
        "bad 1,2,3 1,2,3 1,2,3 1,2,3 0 1 | effective length",
        "bad 1,2,3 1,x,3 1,2,3 1,2,3 2 1 | not a list of numbers",
        "rises 1 1 1 1 2 1 | already on line 2"
      })
  void namesTheRowThatIsAtFault(String row, String cause) throws IOException {
    run(table(RISES, row)).refusedInput("counts.tsv, line 3", cause);
  }

  @Test
  void refusesATableWithoutItsHeader() throws IOException {
    run(Files.writeString(folder.resolve("bare.tsv"), RISES.replace(' ', '\t')))
        .refusedInput("no header");
  }

  @Test
  void namesTheFilterWhenNothingCanBeTested() throws IOException {
    assertThat(run(table(RISES), "--min-pairs", 5).succeeded().err())
        .contains("warning", "nothing could be tested", "--min-pairs");
    assertThat(PairadiseRow.TABLE.read(result()))
        .extracting(PairadiseRow::status)
        .containsExactly(TestStatus.FEW_PAIRS);
  }

  @Test
  void refusesATableWithoutAnyRead() throws IOException {
    run(table("e 0,0 0,0 0,0 0,0 2 1")).refusedInput("no event has a read");
    assertThat(result()).doesNotExist();
  }

  @Test
  void doesNotTestTheOneInformativePairOfSeveral() throws IOException {
    run(table("e 30,0,0 0,0,0 0,0,0 30,0,0 2 1")).succeeded();

    assertThat(PairadiseRow.TABLE.read(result()).get(0).status()).isEqualTo(TestStatus.FEW_PAIRS);
  }

  @Test
  void findsTheOriginalsColumnsByNameInAnyOrder() throws IOException {
    String text = "ExonID I_len S_len I2 S2 I1 S1\ne 1 1 80,90 20,10 20,10 80,90\n";

    run(Files.writeString(folder.resolve("moved.tsv"), text.replace(' ', '\t'))).succeeded();

    assertThat(PairadiseRow.TABLE.read(result()).get(0).deltaPsi()).isBetween(0.6, 0.8);
  }

  @Test
  void refusesAnOptionThatTheMethodWouldIgnore() throws IOException {
    run(table(RISES), "--pseudocount", 1).refusedUsage("--pseudocount needs --method");
  }

  private Path table(String... rows) throws IOException {
    return Files.writeString(
        folder.resolve("counts.tsv"), HEADER + "\n" + String.join("\n", rows).replace(' ', '\t'));
  }

  private ToolRun run(Path counts, Object... options) {
    return ToolRun.of(
        new TestPairadise(),
        "--counts",
        counts,
        "--prefix",
        folder.resolve("out"),
        List.of(options));
  }

  private List<PairadiseRow> rows(Path counts, Object... options) {
    run(counts, options).succeeded();
    return PairadiseRow.TABLE.read(result());
  }

  private Path result() {
    return folder.resolve("out.pairadise.tsv");
  }
}
