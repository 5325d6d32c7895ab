package org.isopath.tools.dicefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isopath.cohort.internal.rows.DiceRow;
import org.isopath.cohort.internal.rows.DiceStatus;
import org.isopath.cohort.internal.rows.SplicedRow;
import org.isopath.graph.SpliceGraph;
import org.isopath.testkit.Genes;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiceFitTest {
  private static final double[] TIMES = {6, 0, 1, 2.5, 10};
  private static final SpliceGraph GRAPH =
      Genes.graph(
          Genes.gene("rising")
              .transcript("long", 1, 300, 401, 600, 801, 1100)
              .transcript("short", 1, 300, 801, 1100),
          Genes.gene("neighbour").minus().transcript("overlap", 901, 1500),
          Genes.gene("steady")
              .transcript("major", 5001, 5300, 5401, 5600, 5801, 6100)
              .transcript("minor", 5001, 5300, 5801, 6100),
          Genes.gene("silent").transcript("a", 9001, 9900).transcript("b", 9001, 9500));

  @TempDir Path folder;

  @Test
  void sharesFollowAnUnevenCourseBesideAnOverlappingGene() {
    Experiment course = course();
    course.run("--predict", "4").succeeded();
    for (double time : new double[] {0, 1, 2.5, 4, 6, 10}) {
      DiceRow row = course.row("long", time);
      assertThat(row.psi()).isCloseTo(rising(time), within(0.02));
      assertThat(rising(time)).isBetween(row.psiLow(), row.psiHigh());
      assertThat(row.psi() + course.row("short", time).psi()).isCloseTo(1, within(1e-6));
      assertThat(row.samples()).isEqualTo(time == 4 ? 0 : 1);
    }
  }

  @Test
  void onlyAChangeOfSharesScores() {
    Experiment course = course();
    for (List<String> options : List.of(List.<String>of(), List.of("--separate"))) {
      course.run(options.toArray()).succeeded();
      assertThat(course.gene("rising").log10BayesFactor()).isGreaterThan(10);
      assertThat(course.gene("rising").maxDeltaPsi()).isCloseTo(0.6, within(0.02));
      assertThat(course.gene("steady").log10BayesFactor()).isNegative();
    }
  }

  @Test
  void genesThatCannotBeFittedKeepTheirRows() {
    Experiment course = course();
    course.run().succeeded();
    assertThat(course.row("a", 0).psi()).isNaN();
    assertThat(course.gene("silent").status()).isEqualTo(DiceStatus.NO_FRAGMENTS);
    assertThat(course.row("overlap", 0).psi()).isEqualTo(1);
    assertThat(course.gene("neighbour").status()).isEqualTo(DiceStatus.ONE_ISOFORM);
    assertThat(course.gene("rising").splicingAuc()).isNaN();
    assertThat(folder.resolve("out.dice.spliced.tsv")).doesNotExist();
  }

  @Test
  void aTimeWithoutFragmentsIsBorrowedFromOthersUnlessSeparate() {
    Experiment course = course().sample(5, Map.of("major", 1.0));
    course.run().succeeded();
    assertThat(course.row("long", 5).psi()).isCloseTo(rising(5), within(0.05));
    course.run("--separate").succeeded();
    assertThat(course.row("long", 5).psi()).isNaN();
  }

  @Test
  void replicatesThatDisagreeWidenTheInterval() {
    Experiment course = new Experiment(folder, GRAPH);
    for (int sample = 0; sample < 6; sample++) {
      course.sample(sample / 2, Map.of("long", 2.0 + 2 * (sample % 2), "short", 3.0));
    }
    course.run("--replicate-sd", 0).succeeded();
    DiceRow pooled = course.row("long", 1);
    course.run().succeeded();
    DiceRow row = course.row("long", 1);
    assertThat(row.samples()).isEqualTo(2);
    assertThat(row.psiHigh() - row.psiLow())
        .isGreaterThan(2 * (pooled.psiHigh() - pooled.psiLow()));
  }

  @Test
  void isoformOrderMattersOnlyInThePublishedModel() {
    assertThat(shareOfFirst(false, "default"))
        .isCloseTo(shareOfFirst(true, "default"), within(1e-6));
    assertThat(shareOfFirst(false, "diceseq"))
        .isNotCloseTo(shareOfFirst(true, "diceseq"), within(1e-3));
  }

  @Test
  void theChainAgreesWithTheLaplaceFitAtAnyNumberOfThreads() {
    Experiment course = course();
    course.run().succeeded();
    DiceRow laplace = course.row("long", 1);
    course.run("--sampler", "mh", "--threads", 1).succeeded();
    List<DiceRow> rows = course.read(DiceRow.TABLE);
    assertThat(course.row("long", 1).psi()).isCloseTo(laplace.psi(), within(0.005));
    assertThat(course.row("long", 1).psiLow()).isCloseTo(laplace.psiLow(), within(0.01));
    course.run("--sampler", "mh", "--threads", 3).succeeded();
    assertThat(course.read(DiceRow.TABLE)).isEqualTo(rows);
  }

  @Test
  void splicingSpeedIsTheAreaUnderTheSplicedFraction() {
    Experiment course =
        new Experiment(
            folder,
            Genes.graph(
                Genes.gene("G").transcript("m", 1, 300, 701, 1000).transcript("p", 1, 1000)));
    double[] times = {1.5, 2.5, 5, 100};
    double[] spliced = {0.2, 0.4, 0.6, 0.8};
    for (int i = 0; i < times.length; i++) {
      course.sample(times[i], Map.of("m", 100 * spliced[i], "p", 100 * (1 - spliced[i])));
    }
    course.run("--steady-state").succeeded();
    assertThat(
            course.read(SplicedRow.TABLE).stream()
                .mapToDouble(SplicedRow::splicedFraction)
                .toArray())
        .containsExactly(spliced, within(0.005));
    assertThat(course.gene("G").splicingAuc()).isCloseTo((0.3 + 2.5 * 0.5) / 0.8, within(0.01));
  }

  @Test
  void faultsOfTheSheetAreNamed() {
    Map<String, Double> molecules = Map.of("long", 1.0);
    course().sample("5 min", molecules).run().refusedInput("line 7", "'5 min'", "not a number");
    course().sample("", molecules).run().refusedInput("line 7", "time is missing");
    course().sample("1e200", molecules).run().refusedInput("samples.csv", "another unit");
    Experiment once = new Experiment(folder, GRAPH).sample(1, molecules).sample("1.0", molecules);
    once.run().refusedInput("samples.csv", "two or more different times");
  }

  @Test
  void aSampleWithoutFragmentsIsRefused() {
    course().sample(3, Map.of()).run().refusedInput("s5.paths", "no fragment");
  }

  @Test
  void aGraphWithoutChoicesGetsAWarningWithItsRemedy() {
    Map<String, Double> plain = Map.of("m", 1.0);
    ToolRun run =
        new Experiment(folder, Genes.graph(Genes.gene("G").transcript("m", 1, 300, 701, 1000)))
            .sample(0, plain)
            .sample(1, plain)
            .run()
            .succeeded();
    assertThat(run.err())
        .contains("warning: no gene with fragments has two isoforms", "--pre-mrna");
  }

  @Test
  void optionsThatContradictEachOtherAreRefused() {
    Experiment course = course();
    course.run("--separate", "--predict", 3).refusedUsage("--predict");
    course.run("--separate", "--theta2", 3).refusedUsage("--theta2");
    course.run("--theta2", 3, "--learn-theta2").refusedUsage("not both");
    course.run("--theta2", 0).refusedUsage("above 0");
    course.run("--iterations", 500).refusedUsage("--sampler mh");
  }

  private double shareOfFirst(boolean reversed, String model) {
    int[][] exons = {{1, 300, 401, 600, 801, 1100}, {1, 300, 801, 1100}, {1, 350, 801, 1100}};
    Genes.Builder gene = Genes.gene("G");
    for (int i = 0; i < exons.length; i++) {
      gene.transcript("t" + i, exons[reversed ? 2 - i : i]);
    }
    String first = reversed ? "t2" : "t0";
    Experiment course = new Experiment(folder, Genes.graph(gene));
    for (int time = 0; time < 3; time++) {
      course.sample(time, Map.of(first, 0.01 * (time + 1), "t1", 0.02));
    }
    course.run("--model", model).succeeded();
    return course.row(first, 1).psi();
  }

  private Experiment course() {
    Experiment course = new Experiment(folder, GRAPH);
    for (double time : TIMES) {
      double psi = rising(time);
      course.sample(
          time,
          Map.of(
              "long", 3 * psi,
              "short", 3 * (1 - psi),
              "overlap", 9.0,
              "major", 3 * (1 + time),
              "minor", 1 + time));
    }
    return course;
  }

  private static double rising(double time) {
    return 0.2 + 0.06 * time;
  }
}
