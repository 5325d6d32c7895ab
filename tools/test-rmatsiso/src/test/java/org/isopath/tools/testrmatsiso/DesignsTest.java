package org.isopath.tools.testrmatsiso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.rows.ModuleIsoformRow;
import org.isopath.cohort.internal.rows.ModuleRow;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.stats.Rng;
import org.isopath.stats.Tails;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Subjects, covariates, several groups and continuous predictors. */
class DesignsTest {
  private static final String PAIRED = "condition a a a a a b b b b b";

  @TempDir Path folder;

  @Test
  void subjectsRevealAShiftThatTheirDifferencesHide() throws IOException {
    Experiment experiment =
        new Experiment(folder, PAIRED, "subject p q r s t t s r q p")
            .module(
                "shift",
                "100 300 500 700 850 905 792 620 412 153",
                "900 700 500 300 150 95 208 380 588 847");
    assertThat(experiment.results().module("shift").pValue()).isLessThan(0.005);
    assertThat(experiment.results("--unpaired").module("shift").pValue()).isGreaterThan(0.2);
  }

  @Test
  void pairsThatEachLackOneSideAreNotTested() throws IOException {
    Results results =
        new Experiment(folder, PAIRED, "subject p q r s t p q r s t")
            .module("halves", "90 80 0 0 0 0 0 9 8 7", "9 8 0 0 0 0 0 90 80 70")
            .background(3, 100, 100)
            .results();
    assertThat(results.module("halves").status()).isEqualTo(TestStatus.TOO_FEW_SAMPLES);
  }

  @Test
  void pairedNullModulesWithFewReadsAreCalledAtTheStatedRate() throws IOException {
    Results results =
        new Experiment(folder, PAIRED, "subject p q r s t p q r s t")
            .background(1000, 10, 20)
            .results();
    assertThat(results.rate(0.05)).isBetween(0.025, 0.065);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--method=moderated", "--unpaired", "--method=rmatsiso"})
  void wildCountsGiveProbabilitiesAndShares(String option) throws IOException {
    Rng rng = new Rng(5);
    List<String> values =
        List.of("0", "0", "0", "1", "0.000001", "2.5", "40", "3000", "1000000000");
    Experiment experiment = new Experiment(folder, "condition a a a b b b", "subject p q r p q r");
    for (int module = 0; module < 150; module++) {
      String[] isoforms = new String[2 + module % 4];
      Arrays.setAll(
          isoforms,
          f ->
              rng.ints(6, 0, values.size()).mapToObj(values::get).collect(Collectors.joining(" ")));
      experiment.module("m" + module, isoforms);
    }
    assertThat(experiment.results(option, "--draws", 100).isoforms())
        .filteredOn(row -> row.status() == TestStatus.OK)
        .hasSizeGreaterThan(300)
        .allSatisfy(
            row -> {
              assertThat(row.pValue()).isBetween(Tails.SMALLEST, 1.0);
              assertThat(row.deltaPsi()).isBetween(-1.0, 1.0);
            });
  }

  @Test
  void aCovariateTakesAwayTheEffectOfAnUnevenBatch() throws IOException {
    Experiment experiment =
        new Experiment(folder, PAIRED, "batch 1 1 1 1 2 1 2 2 2 2")
            .module(
                "batch",
                "200 205 195 202 800 199 805 795 801 798",
                "800 795 805 798 200 801 195 205 199 202");
    assertThat(experiment.run().err()).contains("not in the model: batch");
    assertThat(Results.in(folder).isoforms().get(0).deltaPsi()).isGreaterThan(0.25);
    assertThat(experiment.run("--factors", "batch").err()).contains("'batch' as a factor of 1, 2");
    assertThat(Results.in(folder).module("batch").pValue()).isGreaterThan(0.5);
    assertThat(Results.in(folder).isoforms().get(0).deltaPsi()).isCloseTo(0, within(0.01));
  }

  @Test
  void threeConditionsGetAnOverallTestAndNamedContrasts() throws IOException {
    Experiment experiment =
        new Experiment(folder, "condition a a a b b b c c c")
            .module("onlyC", "100 104 97 98 101 103 160 158 163", "100 96 103 102 99 97 40 42 37");
    assertThat(experiment.results().modules())
        .extracting(ModuleRow::contrast)
        .containsExactly("overall");
    Results results = experiment.results("--overall", "--contrast", "b:a", "late=c:b");
    assertThat(results.modules())
        .extracting(ModuleRow::contrast)
        .containsExactly("overall", "b_vs_a", "late");
    assertThat(results.modules())
        .extracting(row -> row.pValue() < 0.01)
        .containsExactly(true, false, true);
    assertThat(results.modules())
        .extracting(row -> Math.round(row.df()))
        .containsExactly(2L, 1L, 1L);
    assertThat(results.isoforms().get(0).psiGroups())
        .containsExactly(new double[] {0.5, 0.5, 0.8}, within(0.01));
  }

  @Test
  void aDosageIsTestedForATrendFromItsLowestToItsHighestValue() throws IOException {
    Results results =
        new Experiment(folder, "dosage 2 0 1 0 1 2 1 0")
            .module("trend", "140 60 100 62 98 138 103 58", "60 140 100 138 102 62 97 142")
            .results("--predictor", "dosage");
    assertThat(results.module("trend").pValue()).isLessThan(0.001);
    assertThat(results.isoforms().get(0).deltaPsi()).isCloseTo(0.4, within(0.01));
  }

  @Test
  void subjectsMayBeNestedInGroups() throws IOException {
    Results results =
        new Experiment(folder, "condition w0 w1 w0 w1 k0 k1 k0 k1", "subject p p q q r r s s")
            .module("wt", "200 500 400 720 300 305 600 590", "800 500 600 280 700 695 400 410")
            .background(200, 500, 1000)
            .results("--contrast", "w1:w0", "k1:k0");
    List<ModuleIsoformRow> rows = results.isoforms("wt");
    assertThat(rows.get(0).deltaPsi()).isCloseTo(0.31, within(0.02));
    assertThat(rows.get(0).pValue()).isLessThan(0.01);
    assertThat(rows.get(2).pValue()).isGreaterThan(0.5);
  }

  @Test
  void repeatedSamplesOfASubjectAreNoReplicatesOfItsGroup() throws IOException {
    Experiment experiment =
        new Experiment(
            folder,
            "condition" + " a".repeat(9) + " b".repeat(9),
            "subject p p p q q q r r r s s s t t t u u u");
    Rng rng = new Rng(8);
    for (int module = 0; module < 600; module++) {
      double[] subjects = rng.doubles(6, 0.3, 0.7).toArray();
      int[] first =
          IntStream.range(0, 18).map(k -> rng.nextBinomial(300, subjects[k / 3])).toArray();
      experiment.module(
          "m" + module,
          Experiment.words(Arrays.stream(first)),
          Experiment.words(Arrays.stream(first).map(count -> 300 - count)));
    }
    assertThat(experiment.results().rate(0.05)).isBetween(0.025, 0.075);
    assertThat(experiment.results("--unpaired").rate(0.05)).isGreaterThan(0.2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"subject p q p q r s r s", "unused a b c d e f g h"})
  void anInteractionIsADifferenceBetweenEffectsOnTheLogit(String column) throws IOException {
    Results results =
        new Experiment(
                folder, "condition u u t t u u t t", "genotype wt wt wt wt ko ko ko ko", column)
            .module("onlyKo", "300 310 305 295 300 290 700 690", "700 690 695 705 700 710 300 310")
            // The odds triple in both genotypes.
            .module("both", "100 100 250 250 500 500 750 750", "900 900 750 750 500 500 250 250")
            .background(1000, 500, 1000)
            .results("--interaction", "genotype");
    assertThat(results.module("onlyKo").contrast()).isEqualTo("t_vs_u_in_ko_vs_wt");
    assertThat(results.module("onlyKo").pValue()).isLessThan(1e-3);
    assertThat(results.isoforms("onlyKo").get(0).deltaPsi()).isCloseTo(0.405, within(0.01));
    assertThat(results.module("both").pValue()).isGreaterThan(0.8);
    assertThat(results.rate(0.05)).isBetween(0.025, 0.075);
  }

  @Test
  void anInteractionNeedsEveryCombination() throws IOException {
    new Experiment(folder, "condition u u t t u u", "genotype wt wt wt wt ko ko")
        .run("--interaction", "genotype")
        .refusedInput("no sample has the condition 't' and the genotype 'ko'");
  }

  @Test
  void faultyDesignsAreRefusedByNameBeforeAnyCountIsRead() throws IOException {
    new Experiment(folder, "condition a a b b", "batch x x y y")
        .run("--covariates", "batch")
        .refusedInput("'batch' and 'condition' are confounded");
    new Experiment(folder, "condition a a b b", "subject p p q q")
        .run()
        .refusedInput("'subject' and 'condition' are confounded");
    new Experiment(folder, "condition a a b b", "subject p q p r")
        .run()
        .refusedInput("line 3", "the only one of subject 'q'");
  }
}
