package org.isopath.tools.testpairadise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.TTest;
import org.isopath.cohort.internal.rows.PairadiseRow;
import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.core.cli.Context;
import org.isopath.core.io.Outputs;
import org.isopath.core.sample.Contrast;
import org.isopath.counts.GroupCounts;
import org.isopath.stats.Rng;
import org.isopath.tools.testpairadise.internal.analysis.Alternative;
import org.isopath.tools.testpairadise.internal.analysis.PairFilters;
import org.isopath.tools.testpairadise.internal.analysis.PairedAnalysis;
import org.isopath.tools.testpairadise.internal.input.PairedEvent;
import org.isopath.tools.testpairadise.internal.input.PairedEvents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModeratedModelTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0} pairs, spread {1}, depths {2} and {3}")
  @CsvSource({"2, 0.6, 100, 100", "3, 0.1, 20, 20", "5, 0.4, 5, 150"})
  void callsAboutOneNullInTwenty(int pairs, double within, double depth, double testDepth) {
    List<PairadiseRow> rows =
        test(new SimulatedPairs(pairs, within, 0.8, depth, testDepth).events(1500, 0, 1), 0);

    assertThat(share(rows, row -> row.pValue() < 0.05)).isBetween(0.03, 0.065);
    assertThat(share(rows, row -> row.pValue() < 0.001)).isLessThan(0.003);
  }

  @Test
  void allowsForWiderLogitsNearTheEndsOfPsi() {
    Rng rng = new Rng(2);
    List<PairedEvent> events = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      events.add(new SimulatedPairs(2, 0.1, 2000).event("middle" + i, 0, 0, rng));
      events.add(new SimulatedPairs(2, 0.8, 2000).event("end" + i, 3.5, 0, rng));
    }

    List<PairadiseRow> ends =
        test(events, 0).stream().filter(row -> row.eventId().startsWith("end")).toList();

    assertThat(share(ends, row -> row.pValue() < 0.05)).isLessThan(0.07);
  }

  @Test
  void discoversNothingInSamplesThatHaveOneFormEachAtRandom() {
    List<PairadiseRow> rows = test(new SimulatedPairs(4, 15, 1000).events(300, 0, 6), 0);

    assertThat(
            rows.stream()
                .filter(row -> row.fdr() < 0.05)
                .map(row -> row.deltaPsi() + " at " + row.pValue()))
        .isEmpty();
  }

  @Test
  void holdsItsLevelAndItsIntervalsAtTheLeastDifference() {
    Rng rng = new Rng(3);
    SimulatedPairs cohort = new SimulatedPairs(4, 0.15, 0.1, 80, 80);
    double delta = Math.log(0.7 / 0.3);
    List<PairedEvent> events =
        IntStream.range(0, 800).mapToObj(i -> cohort.event("e" + i, 0, delta, rng)).toList();

    List<PairadiseRow> rows = test(events, 0.2);

    assertThat(share(rows, row -> row.pValue() < 0.05)).isBetween(0.02, 0.07);
    assertThat(share(rows, row -> row.deltaPsiLow() < 0.2 && 0.2 < row.deltaPsiHigh()))
        .isBetween(0.93, 0.98);
  }

  @Test
  void approachesThePairedTTestWithManyDeepPairs() {
    Rng rng = new Rng(4);
    for (double within = 0.1; within < 1; within *= 1.3) {
      PairedEvent event = new SimulatedPairs(100, within, 1e6).event("e", 0, 0.2 * within, rng);

      double p = test(List.of(event), 0).get(0).pValue();

      double peer = new TTest().pairedTTest(shares(event.reference()), shares(event.test()));
      assertThat(Math.log(p)).isCloseTo(Math.log(peer), withinPercentage(10));
    }
  }

  @Test
  void changesOnlyTheSignWhenGroupsOrFormsAreSwapped() {
    for (PairedEvent event : new SimulatedPairs(4, 0.5, 10).events(20, 0.7, 5)) {
      PairadiseRow plain = test(List.of(event), 0).get(0);
      for (PairedEvent swapped :
          List.of(
              new PairedEvent("e", event.test(), event.reference()),
              new PairedEvent("e", event.reference().swapped(), event.test().swapped()))) {
        PairadiseRow mirrored = test(List.of(swapped), 0).get(0);
        assertThat(mirrored.deltaPsi()).isCloseTo(-plain.deltaPsi(), within(1e-6));
        assertThat(mirrored.pValue()).isCloseTo(plain.pValue(), within(1e-5));
      }
    }
  }

  @Test
  void isNotImpressedByThreeReadsOfARareForm() {
    double[] ones = {1, 1, 1};
    PairedEvent event =
        new PairedEvent(
            "e",
            new GroupCounts(new double[] {50, 50, 50}, new double[3], ones, ones),
            new GroupCounts(new double[] {49, 49, 49}, ones, ones, ones));
    // Three reads fall on one side by chance a quarter of the time.
    assertThat(test(List.of(event), 0).get(0).pValue()).isGreaterThan(0.1);
  }

  private List<PairadiseRow> test(List<PairedEvent> events, double leastDifference) {
    try (Outputs outputs = new Outputs(folder.resolve("out").toString())) {
      return new PairedAnalysis(
              new PairFilters(1, 10, 0, 0),
              Optional.empty(),
              Alternative.TWO_SIDED,
              leastDifference)
          .run(
              PairedEvents.of(Contrast.of("b", "a"), events),
              new Context(outputs, Log.silent(), new Parallel(2), 1));
    }
  }

  private static double share(List<PairadiseRow> rows, Predicate<PairadiseRow> condition) {
    return (double) rows.stream().filter(condition).count() / rows.size();
  }

  private static double[] shares(GroupCounts group) {
    return IntStream.range(0, group.size())
        .mapToDouble(k -> group.inclusion()[k] / (group.inclusion()[k] + group.skipping()[k]))
        .toArray();
  }
}
