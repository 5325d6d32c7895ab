package org.isopath.tools.testpairadise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.TTest;
import org.isopath.cohort.internal.rows.PairadiseRow;
import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.core.sample.Contrast;
import org.isopath.counts.GroupCounts;
import org.isopath.stats.Rng;
import org.isopath.tools.testpairadise.Hypothesis.Alternative;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModeratedModelTest {
  private static final Parallel PARALLEL = new Parallel(2);
  private static final Hypothesis ANY_DIFFERENCE = new Hypothesis(Alternative.TWO_SIDED, 0);
  private static final Model UNTAUGHT = ModeratedModel.learn(List.of(), PARALLEL);

  @ParameterizedTest(name = "{0} pairs, spread {1}, depths {2} and {3}")
  @CsvSource({"2, 0.6, 100, 100", "3, 0.1, 20, 20", "5, 0.4, 5, 150"})
  void callsAboutOneNullInTwenty(int pairs, double within, double depth, double testDepth) {
    List<PairadiseRow> rows =
        test(new Cohort(pairs, within, 0.8, depth, testDepth).events(1500, 0, 1), ANY_DIFFERENCE);

    assertThat(share(rows, row -> row.pValue() < 0.05)).isBetween(0.03, 0.065);
    assertThat(share(rows, row -> row.pValue() < 0.001)).isLessThan(0.003);
  }

  @Test
  void allowsForWiderLogitsNearTheEndsOfPsi() {
    Rng rng = new Rng(2);
    List<PairedEvent> events = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      events.add(new Cohort(2, 0.1, 2000).event("middle" + i, 0, 0, rng));
      events.add(new Cohort(2, 0.8, 2000).event("end" + i, 3.5, 0, rng));
    }

    List<PairadiseRow> ends =
        test(events, ANY_DIFFERENCE).stream()
            .filter(row -> row.eventId().startsWith("end"))
            .toList();

    assertThat(share(ends, row -> row.pValue() < 0.05)).isLessThan(0.07);
  }

  @Test
  void discoversNothingInSamplesThatHaveOneFormEachAtRandom() {
    List<PairadiseRow> rows = test(new Cohort(4, 15, 1000).events(300, 0, 6), ANY_DIFFERENCE);

    assertThat(rows).noneMatch(row -> row.fdr() < 0.05);
  }

  @Test
  void holdsItsLevelAndItsIntervalsAtTheLeastDifference() {
    Rng rng = new Rng(3);
    Cohort cohort = new Cohort(4, 0.15, 0.1, 80, 80);
    double delta = Math.log(0.7 / 0.3);
    List<PairedEvent> events =
        IntStream.range(0, 800).mapToObj(i -> cohort.event("e" + i, 0, delta, rng)).toList();

    List<PairadiseRow> rows = test(events, new Hypothesis(Alternative.TWO_SIDED, 0.2));

    assertThat(share(rows, row -> row.pValue() < 0.05)).isBetween(0.02, 0.07);
    assertThat(share(rows, row -> row.deltaPsiLow() < 0.2 && 0.2 < row.deltaPsiHigh()))
        .isBetween(0.93, 0.98);
  }

  @Test
  void approachesThePairedTTestWithManyDeepPairs() {
    Rng rng = new Rng(4);
    for (double within = 0.1; within < 1; within *= 1.3) {
      PairedEvent event = new Cohort(100, within, 1e6).event("e", 0, 0.2 * within, rng);

      double p = ANY_DIFFERENCE.pValue(UNTAUGHT.infer(Pairs.of(event)));

      double peer = new TTest().pairedTTest(logits(event.reference()), logits(event.test()));
      assertThat(Math.log(p)).isCloseTo(Math.log(peer), withinPercentage(6));
    }
  }

  @Test
  void changesOnlyTheSignWhenGroupsOrFormsAreSwapped() {
    for (PairedEvent event : new Cohort(4, 0.5, 10).events(20, 0.7, 5)) {
      Inference plain = UNTAUGHT.infer(Pairs.of(event));
      for (PairedEvent swapped :
          List.of(
              new PairedEvent("e", "", event.test(), event.reference()),
              new PairedEvent("e", "", event.reference().swapped(), event.test().swapped()))) {
        Inference mirrored = UNTAUGHT.infer(Pairs.of(swapped));

        assertThat(mirrored.mean().deltaPsi()).isCloseTo(-plain.mean().deltaPsi(), within(1e-6));
        assertThat(new Hypothesis(Alternative.LESS, 0).pValue(mirrored))
            .isCloseTo(new Hypothesis(Alternative.GREATER, 0).pValue(plain), within(1e-6));
      }
    }
  }

  @Test
  void isNotImpressedByThreeReadsOfARareForm() {
    Pairs pairs =
        new Pairs(
            new double[] {50, 49, 50, 49, 50, 49},
            new double[] {0, 1, 0, 1, 0, 1},
            new double[] {1, 1, 1, 1, 1, 1});

    // Three reads fall on one side by chance a quarter of the time.
    assertThat(ANY_DIFFERENCE.pValue(UNTAUGHT.infer(pairs))).isGreaterThan(0.1);
  }

  private static List<PairadiseRow> test(List<PairedEvent> events, Hypothesis hypothesis) {
    return new Analysis(
            new Filters(1, 10, 0, 0), tested -> ModeratedModel.learn(tested, PARALLEL), hypothesis)
        .run(new Comparison(Contrast.of("b", "a"), events), PARALLEL, Log.silent());
  }

  private static double share(List<PairadiseRow> rows, Predicate<PairadiseRow> condition) {
    return (double) rows.stream().filter(condition).count() / rows.size();
  }

  private static double[] logits(GroupCounts group) {
    return IntStream.range(0, group.size())
        .mapToDouble(k -> Math.log(group.inclusion()[k] / group.skipping()[k]))
        .toArray();
  }
}
