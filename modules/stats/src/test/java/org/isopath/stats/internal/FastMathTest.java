package org.isopath.stats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.isopath.stats.Rng;
import org.junit.jupiter.api.Test;

class FastMathTest {
  private static final int TRIALS = 100_000;

  private final Rng rng = new Rng(1);

  @Test
  void theLogarithmIsThatOfTheJdkAtEveryMagnitude() {
    double worst = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      double x = Math.scalb(1 + rng.nextDouble(), trial % 2 == 0 ? -1 : rng.nextInt(2044) - 1022);
      double exact = StrictMath.log(x);
      worst = Math.max(worst, Math.abs(FastMath.log(x) - exact) - 2 * Math.ulp(exact));
    }

    assertThat(worst).isLessThan(1e-14);
  }

  @Test
  void theExponentialIsThatOfTheJdkAtEveryMagnitude() {
    double worst = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      double x = (2 * rng.nextDouble() - 1) * (trial % 2 == 0 ? 1 : 708);
      worst = Math.max(worst, Math.abs(FastMath.exp(x) / StrictMath.exp(x) - 1));
    }

    assertThat(worst).isLessThan(1e-12);
  }

  @Test
  void theExponentialKeepsItsLimits() {
    assertThat(FastMath.exp(0)).isOne();
    assertThat(FastMath.exp(-1e9)).isZero();
    assertThat(FastMath.exp(1e9)).isInfinite();
    assertThat(FastMath.exp(Double.NaN)).isNaN();
  }
}
