package org.isopath.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;

class LogGammaTest {
  @Test
  void agreesWithCommonsMath() {
    for (double x = 1e-8; x < 1e9; x *= 1.7) {
      double expected = Gamma.logGamma(x);
      assertThat(LogGamma.value(x)).isCloseTo(expected, within(1e-11 * (1 + Math.abs(expected))));
    }
  }

  @Test
  void derivativesMatchFiniteDifferences() {
    for (double x = 1e-3; x < 100; x *= 1.7) {
      assertThat(LogGamma.digamma(x)).isCloseTo(slope(Gamma::logGamma, x), withinPercentage(1e-4));
      assertThat(LogGamma.trigamma(x))
          .isCloseTo(slope(LogGamma::digamma, x), withinPercentage(1e-4));
      assertThat(LogGamma.stirlingErrorSlope(x))
          .isCloseTo(slope(LogGamma::stirlingError, x), withinPercentage(1e-3));
    }
  }

  @Test
  void theStirlingErrorOfOneIsKnown() {
    assertThat(LogGamma.stirlingError(1)).isCloseTo(1 - Math.log(2 * Math.PI) / 2, within(1e-11));
  }

  private static double slope(DoubleUnaryOperator function, double x) {
    double h = 1e-4 * x;
    return (function.applyAsDouble(x + h) - function.applyAsDouble(x - h)) / (2 * h);
  }
}
