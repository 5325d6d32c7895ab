package org.isopath.model.internal.bias;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.isopath.counts.internal.LibraryBias;
import org.isopath.model.LocalCounts;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.SharePosterior;
import org.junit.jupiter.api.Test;

class TemperingTest {
  @Test
  void keepsTheModeAndMultipliesTheVarianceByTheFactor() {
    Mixture mixture =
        new Mixture.Builder(900, 700, 500)
            .add(4000, 300, 0, 0)
            .add(2400, 0, 100, 0)
            .add(20_000, 600, 600, 400)
            .add(800, 0, 0, 100)
            .build();
    SharePosterior mode = SharePosterior.mode(mixture, 0.5);

    Mixture tempered =
        Tempering.of(
            mixture,
            mode.abundances(),
            new int[] {1100, 900, 700},
            new LibraryBias.Scatter(4, 0),
            0);

    SharePosterior widened = SharePosterior.mode(tempered, 0.5);
    assertThat(widened.shares()).containsExactly(mode.shares(), within(1e-3));
    assertThat(widened.logitVariance(0)).isCloseTo(4 * mode.logitVariance(0), withinPercentage(2));
  }

  @Test
  void unevennessIsAFloorThatNoDepthRemoves() {
    double[] lengths = {100, 100};
    double[] counts = {1e6, 1e6};
    LocalCounts deep = new LocalCounts(new Mixture.Builder(lengths).build(), counts, lengths, 1);

    double power = Tempering.power(deep, new LibraryBias.Scatter(1, 0.1));

    assertThat(2 / (power * 1e6)).isCloseTo(2 * 0.1 * 0.1, withinPercentage(1));
  }
}
