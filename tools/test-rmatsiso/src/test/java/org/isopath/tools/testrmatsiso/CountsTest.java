package org.isopath.tools.testrmatsiso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.rows.GeneTestRow;
import org.isopath.cohort.internal.rows.ModuleIsoformRow;
import org.isopath.cohort.internal.rows.ModuleRow;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.stats.Rng;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two conditions, from a table of counts. */
class CountsTest {
  @TempDir Path folder;
  private Experiment experiment;

  @BeforeEach
  void addASwitchBetweenTwoOfThreeIsoforms() {
    experiment =
        new Experiment(folder, "condition wt wt wt ko ko ko")
            .module("switch", "120 115 126 41 38 42", "40 44 37 118 123 119", "40 41 37 41 39 39");
  }

  @ParameterizedTest
  @ValueSource(strings = {"moderated", "rmatsiso"})
  void aSwitchIsFoundWithItsSignAndItsIsoforms(String method) throws IOException {
    Results results = experiment.background(20, 200, 200).results("--method", method);
    assertThat(results.module("switch").fdr()).isLessThan(0.01);
    List<ModuleIsoformRow> isoforms = results.isoforms("switch");
    assertThat(isoforms.stream().mapToDouble(ModuleIsoformRow::deltaPsi).toArray())
        .containsExactly(new double[] {-0.4, 0.4, 0}, within(0.01));
    assertThat(isoforms).extracting(row -> row.pValue() < 0.05).containsExactly(true, true, false);
    assertThat(Files.readString(folder.resolve("out.rmatsiso.psi.tsv")))
        .contains("switch\ti0\t0.6\t0.575\t0.63\t0.205\t0.19\t0.21\n");
  }

  @Test
  void swappingTheReferenceChangesOnlyTheSign() throws IOException {
    Results forth = experiment.results();
    Results back = experiment.results("--contrast", "wt:ko");
    assertThat(back.module("switch").pValue())
        .isCloseTo(forth.module("switch").pValue(), withinPercentage(0.1));
    assertThat(back.isoforms().get(0).deltaPsi())
        .isCloseTo(-forth.isoforms().get(0).deltaPsi(), within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 10, 200})
  void nullModulesAreCalledAtTheStatedRate(int precision) throws IOException {
    Results results =
        new Experiment(folder, "condition a a a b b b").background(1500, precision, 60).results();
    assertThat(results.rate(0.05)).isBetween(0.03, 0.065);
    assertThat(results.rate(0.001)).isLessThan(0.005);
  }

  @Test
  void genotypesThatSwitchAnIsoformOffAreCalledAtTheStatedRate() throws IOException {
    Rng rng = new Rng(9);
    experiment.background(2000, 300, 200);
    for (int module = 0; module < 300; module++) {
      experiment.module(
          "genotype" + module,
          Experiment.words(IntStream.range(0, 6).map(k -> rng.nextPoisson(100))),
          Experiment.words(
              IntStream.range(0, 6).map(k -> rng.nextBoolean() ? 0 : rng.nextPoisson(80))));
    }
    // One such module in 32 falls in with the groups by chance, which is 0.4% of all modules.
    assertThat(experiment.results().rate(0.001)).isLessThan(0.002);
  }

  @Test
  void intervalsCoverATrueDifference() throws IOException {
    Rng rng = new Rng(10);
    for (int module = 0; module < 800; module++) {
      int[] first = new int[6];
      Arrays.setAll(
          first,
          k ->
              rng.nextBinomial(
                  100,
                  rng.nextDirichlet(k < 3 ? new double[] {15, 35} : new double[] {25, 25})[0]));
      experiment.module(
          "m" + module,
          Experiment.words(Arrays.stream(first)),
          Experiment.words(Arrays.stream(first).map(count -> 100 - count)));
    }
    long covered =
        experiment.results().isoforms("m").stream()
            .filter(row -> row.deltaPsiLow() < 0.2 && 0.2 < row.deltaPsiHigh())
            .count();
    assertThat(covered / 800.0).isBetween(0.925, 0.98);
  }

  @Test
  void aSampleThatSitsWithTheOtherGroupIsNamed() throws IOException {
    Experiment swapped = new Experiment(folder, "condition a a a a b b b b");
    for (int module = 0; module < 50; module++) {
      swapped.module("m" + module, "20 22 19 80 80 79 81 78", "80 78 81 20 20 21 19 22");
    }
    assertThat(swapped.run().err())
        .contains("warning: the splicing of 's4' is closer to group 'b'");
  }

  @Test
  void aCallThatRestsOnOneSampleIsFlagged() throws IOException {
    Results results =
        experiment
            .module("oneDeep", "500 500 500 2 1 900", "500 500 500 2 2 100")
            .background(200, 1000, 1000)
            .results();
    assertThat(results.module("oneDeep").flags()).containsExactly("one_sample");
    assertThat(results.module("switch").flags()).isEmpty();
  }

  @Test
  void aGeneGetsTheSimesPValueOfItsModules() throws IOException {
    runOn(
            """
            module_id,isoform_id,gene_id,novel,a,b
            m1,chr2:101-200,G,false,900,100
            m1,chr2:101-300,G,true,100,900
            m2,x,G,false,500,500
            m2,y,G,false,500,500
            m3,x,G,false,0,1
            m3,y,G,false,1,0
            m4,x,H,false,0,1
            m4,y,H,false,1,0
            """)
        .succeeded();
    Results results = Results.in(folder);
    GeneTestRow gene = results.genes().get(0);
    assertThat(gene.pValue()).isCloseTo(2 * results.module("m1").pValue(), withinPercentage(0.01));
    assertThat(gene.fdr()).isEqualTo(gene.pValue());
    assertThat(gene.locus()).isEqualTo("chr2:101-300");
    assertThat(gene.change()).isEqualTo("chr2:101-300 is used more, and chr2:101-200 less");
    assertThat(results.genes().get(1).status()).isEqualTo(TestStatus.LOW_COVERAGE);
    assertThat(results.module("m1").novel()).isTrue();
  }

  @Test
  void aHandfulOfReadsIsNotSignificantEvenWithoutTheFilter() throws IOException {
    experiment.module("few", "0 1 1 2 2 1", "2 1 2 0 1 0");
    assertThat(experiment.results().module("few").status()).isEqualTo(TestStatus.LOW_COVERAGE);
    assertThat(experiment.results("--min-reads", 0).module("few").pValue()).isGreaterThan(0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"moderated", "rmatsiso"})
  void untestableModulesKeepTheirRowsAndStayOutOfTheFdr(String method) throws IOException {
    Results results =
        experiment
            .module("noSkipping", "50 60 70 500 600 700", "0 0 0 0 0 0")
            .module("alone", "50 60 70 50 60 70")
            .module("silent", "50 60 70 0 0 0", "5 6 7 0 0 0")
            .module("unreplicated", "50 0 0 5 0 0", "5 0 0 50 0 0")
            .module("huge", Collections.nCopies(101, "9 9 9 9 9 9").toArray(String[]::new))
            .results("--method", method);
    assertThat(results.modules())
        .extracting(ModuleRow::status)
        .containsExactly(
            TestStatus.OK,
            TestStatus.ONE_ISOFORM,
            TestStatus.ONE_ISOFORM,
            TestStatus.LOW_COVERAGE,
            TestStatus.TOO_FEW_SAMPLES,
            TestStatus.TOO_MANY_ISOFORMS);
    assertThat(results.module("noSkipping").pValue()).isNaN();
    assertThat(results.module("switch").fdr()).isEqualTo(results.module("switch").pValue());
  }

  @Test
  void aRareIsoformIsLeftOutAndTheOthersAreTested() throws IOException {
    experiment.module("rare", "50 60 70 50 60 70", "0 0 0 1 0 0", "9 9 8 9 7 9");
    assertThat(experiment.run().err()).contains("1 rare_isoform left out");
    Results results = Results.in(folder);
    assertThat(results.isoforms("rare"))
        .extracting(ModuleIsoformRow::status)
        .containsExactly(TestStatus.OK, TestStatus.RARE_ISOFORM, TestStatus.OK);
    assertThat(results.isoforms("rare").stream().mapToDouble(ModuleIsoformRow::psiTest).sum())
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void oneSamplePerGroupGetsAWarningAndOneReadEachNoTest() throws IOException {
    Experiment single = new Experiment(folder, "condition a b").module("one", "1 0", "0 1");
    new Experiment(folder, "condition a b")
        .module("none", "0 0", "0 0")
        .run()
        .refusedInput("no module has a fragment");
    assertThat(single.run().succeeded().err())
        .contains("warning", "nothing could be tested", "1 low_coverage", "--min-reads");
    assertThat(single.module("deep", "900 800", "100 200").run().succeeded().err())
        .contains("warning: b_vs_a has one sample per group");
    assertThat(Results.in(folder).module("one").status()).isEqualTo(TestStatus.LOW_COVERAGE);
    assertThat(Results.in(folder).module("deep").pValue()).isGreaterThan(0.05);
  }

  @Test
  void aLeastDifferenceSparesASmallButCertainChange() throws IOException {
    experiment
        .module("small", "5000 5010 4990 5500 5510 5490", "5000 4990 5010 4500 4490 4510")
        .background(50, 3000, 5000);
    assertThat(experiment.results().module("small").pValue()).isLessThan(1e-3);
    Results results = experiment.results("--min-delta-psi", 0.1);
    assertThat(results.module("small").pValue()).isGreaterThan(0.5);
    assertThat(results.module("switch").pValue()).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"moderated", "rmatsiso"})
  void anOverwhelmingChangeHasAPValueAboveZero(String method) throws IOException {
    Experiment large = new Experiment(folder, "condition" + " a b".repeat(200));
    large.module("total", "900000 0 ".repeat(200).strip(), "0 900000 ".repeat(200).strip());
    assertThat(large.results("--method", method).module("total").pValue())
        .isStrictlyBetween(0.0, 1e-50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"moderated", "rmatsiso"})
  void theOutputDoesNotDependOnTheThreads(String method) throws IOException {
    Path table = folder.resolve("out.rmatsiso.isoforms.tsv");
    experiment.background(20, 30, 100).results("--method", method, "--threads", 1);
    String first = Files.readString(table);
    experiment.results("--method", method, "--threads", 4);
    assertThat(table).hasContent(first);
  }

  @Test
  void effectiveLengthsTurnCountsIntoMolecules() throws IOException {
    runOn("Module_ID;Isoform_ID;effective_length;b;a\r\nm;x;200;200;200\r\nm;y;100;300;100\r\n")
        .succeeded();
    assertThat(Results.in(folder).isoforms().get(0).psiGroups())
        .containsExactly(new double[] {0.5, 0.25}, within(0.02));
  }

  @Test
  void faultyCountsAreRefusedByTheirRow() throws IOException {
    String header = "module_id,isoform_id,a,b\nm,x,20,20\n";
    runOn(header + "m,y,3,-1\n").refusedInput("line 3", "'-1' in column 'b' is negative");
    runOn(header + "m,y,3\n").refusedInput("line 3", "the row ends before column 'b'");
    runOn(header + "m,y,3,4,5\n").refusedInput("line 3", "the row has 5 cells");
    runOn(header + "m,y,NA,4\n").refusedInput("line 3", "is not a count");
    runOn(header + "m,x,3,4\n").refusedInput("line 3", "already on line 2");
    runOn("module_id,isoform_id,a,b,c\n").refusedInput("line 1", "sample 'c' is missing from");
    runOn("module_id,isoform_id,a\n").refusedInput("line 3", "sample 'b' has no column");
    runOn("module_id,isoform_id,a,b\n").refusedInput("no counts");
  }

  @Test
  void optionsThatDoNotGoTogetherAreRefused() throws IOException {
    experiment.run("--unit", "genes").refusedUsage("--unit needs --graph");
    experiment.run("--graph", "g").refusedUsage("--paths");
    experiment.run("--write-rmats").refusedUsage("--unit events");
    experiment
        .run("--method", "rmatsiso", "--covariates", "age")
        .refusedUsage("--method moderated");
    experiment.run("--predictor", "dose", "--overall").refusedUsage("--predictor");
    experiment.run("--min-delta-psi", 1).refusedUsage("below 1");
  }

  private ToolRun runOn(String counts) throws IOException {
    return ToolRun.of(
        new TestRmatsiso(),
        List.of(
            "--samples",
            Files.writeString(folder.resolve("two.csv"), "sample,condition\na,x\nb,y\n")),
        List.of("--counts", Files.writeString(folder.resolve("two.tsv"), counts)),
        List.of("--prefix", folder.resolve("out")));
  }
}
