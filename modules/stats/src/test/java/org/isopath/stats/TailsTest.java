package org.isopath.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class TailsTest {
  @Test
  void normalTailHasTheUsualQuantiles() {
    assertThat(Tails.normal(0)).isEqualTo(0.5);
    assertThat(Tails.normal(1.959964)).isCloseTo(0.025, within(1e-8));
    assertThat(Tails.normal(-1.959964)).isCloseTo(0.975, within(1e-8));
  }

  @Test
  void normalTailFollowsItsAsymptoticSeriesFarOut() {
    for (double z = 12; z <= 36; z += 3) {
      double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
      double series = density / z * (1 - 1 / (z * z) + 3 / Math.pow(z, 4) - 15 / Math.pow(z, 6));
      assertThat(Tails.normal(z)).isCloseTo(series, withinPercentage(1e-4));
    }
  }

  @Test
  void normalTailIsHalfTheChiSquareTailOfItsSquare() {
    for (double z = 0; z < 37; z += 0.0137) {
      assertThat(Tails.normal(z)).isCloseTo(Tails.chiSquare(z * z, 1) / 2, withinPercentage(1e-9));
    }
  }

  @Test
  void chiSquareTailMatchesTheClosedFormOfFourDegrees() {
    for (double x = 0.01; x < 1300; x *= 1.7) {
      assertThat(Tails.chiSquare(x, 4))
          .isCloseTo(Math.exp(-x / 2) * (1 + x / 2), withinPercentage(1e-8));
    }
  }

  @Test
  void tailsAreNeverZero() {
    for (double x : new double[] {2000, 1e9, Double.POSITIVE_INFINITY}) {
      assertThat(Tails.normal(x)).isEqualTo(Tails.SMALLEST);
      assertThat(Tails.chiSquare(x, 3)).isEqualTo(Tails.SMALLEST);
    }
  }

  @Test
  void aMissingStatisticHasAMissingTail() {
    assertThat(Tails.normal(Double.NaN)).isNaN();
    assertThat(Tails.chiSquare(Double.NaN, 2)).isNaN();
  }
}
