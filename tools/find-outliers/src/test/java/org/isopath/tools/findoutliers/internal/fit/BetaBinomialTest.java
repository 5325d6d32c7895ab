package org.isopath.tools.findoutliers.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.isopath.stats.Rng;
import org.junit.jupiter.api.Test;

class BetaBinomialTest {
  @Test
  void theLikelihoodAndBothTailsAreThoseOfTheBetaFunction() {
    Rng rng = new Rng(1);
    for (int trial = 0; trial < 500; trial++) {
      double a = Math.exp(2 * rng.nextGaussian());
      double b = Math.exp(2 * rng.nextGaussian());
      int n = 1 + rng.nextInt(300);
      int k = rng.nextInt(n + 1);
      IntStream beyond =
          k * (a + b) >= a * n ? IntStream.rangeClosed(k + 1, n) : IntStream.range(0, k);
      double tail = mass(a, b, k, n) / 2 + beyond.mapToDouble(j -> mass(a, b, j, n)).sum();

      BetaBinomial distribution = new BetaBinomial(a, b);
      assertThat(distribution.logKernel((double) k / n, n))
          .isCloseTo(logKernel(a, b, k, n), within(1e-5));
      assertThat(distribution.tail((double) k / n, n)).isCloseTo(tail, withinPercentage(0.01));
    }
  }

  private static double mass(double a, double b, int k, int n) {
    return Math.exp(CombinatoricsUtils.binomialCoefficientLog(n, k) + logKernel(a, b, k, n));
  }

  private static double logKernel(double a, double b, int k, int n) {
    return Beta.logBeta(a + k, b + n - k) - Beta.logBeta(a, b);
  }
}
