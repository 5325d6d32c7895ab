package org.isopath.cohort.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isopath.model.Mixture;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EffectiveCountsTest {
  private static final double[] SHARES = {0.5, 0.3, 0.2};
  private static final double[][] WEIGHTS = {
    {150, 0, 0}, {80, 80, 0}, {0, 30, 0}, {0, 40, 40}, {0, 0, 20}
  };
  private static final double[] LENGTHS = {230, 150, 60};

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.2, 5})
  void ambiguousFragmentsGiveUnbiasedSharesOfTheStatedVariance(double depth) {
    Rng rng = new Rng(1);
    List<Fragments> samples = new ArrayList<>();
    for (int k = 0; k < 3000; k++) {
      double[] counts =
          Arrays.stream(WEIGHTS)
              .mapToDouble(weights -> rng.nextPoisson(depth * Vectors.dot(weights, SHARES)))
              .toArray();
      samples.add(Fragments.seen(counts, WEIGHTS, LENGTHS));
    }
    EffectiveCounts counts = EffectiveCounts.of(samples);
    for (int f = 0; f < SHARES.length; f++) {
      double[] weights = counts.fragments()[f];
      double[] shares = counts.shares()[f];
      double truth = SHARES[f];
      double variance =
          IntStream.range(0, weights.length)
              .filter(k -> weights[k] > 0)
              .mapToDouble(k -> weights[k] * Math.pow(shares[k] - truth, 2) / (truth * (1 - truth)))
              .average()
              .orElseThrow();
      assertThat(Vectors.dot(weights, shares) / Vectors.sum(weights))
          .isCloseTo(truth, within(0.025));
      assertThat(variance).isCloseTo(1, within(0.25));
    }
  }

  @Test
  void aModuleWithoutFragmentsInAnySampleHasNoSample() {
    Fragments none = Fragments.seen(new double[WEIGHTS.length], WEIGHTS, LENGTHS);

    EffectiveCounts counts = EffectiveCounts.of(List.of(none, none));

    assertThat(counts.has(0) || counts.has(1)).isFalse();
  }

  @Test
  void whatWasTakenOffAsUnsplicedCountsAsACorrection() {
    double[] lengths = {300, 100};
    Mixture kept = Fragments.unambiguous(new double[] {3000, 1000}, lengths).mixture();
    Mixture removed = Fragments.unambiguous(new double[] {60, 0}, lengths).mixture();
    Fragments corrected = new Fragments(kept, new double[0], new double[0], Set.of(), removed);

    EffectiveCounts counts = EffectiveCounts.of(List.of(new Fragments(kept), corrected));

    double uncorrected = (3060.0 / 300) / (3060.0 / 300 + 1000.0 / 100);
    assertThat(counts.shares()[0]).containsExactly(new double[] {0.5, 0.5}, within(1e-3));
    assertThat(counts.corrections()[0])
        .containsExactly(new double[] {0, 0.5 - uncorrected}, within(2e-4));
  }
}
