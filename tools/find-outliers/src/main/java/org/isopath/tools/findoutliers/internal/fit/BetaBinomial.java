package org.isopath.tools.findoutliers.internal.fit;

import org.isopath.stats.LogGamma;
import org.isopath.stats.internal.FastMath;

/** The beta-binomial distribution with the shape parameters a and b. */
record BetaBinomial(double a, double b) {
  /** For its tail a deeper sample is scaled down to this; its sampling noise no longer matters. */
  private static final int MOST_FRAGMENTS = 2000;

  private static final double SERIES_FROM = 5;
  private static final double NEGLIGIBLE = 1e-6;

  /** The one with this mean whose logit has about this variance. */
  static BetaBinomial of(double mean, double logitVariance) {
    return new BetaBinomial(1 / (logitVariance * (1 - mean)), 1 / (logitVariance * mean));
  }

  /** The log probability of a share of the fragments, without the binomial coefficient. */
  double logKernel(double share, double fragments) {
    return logRising(a, share * fragments)
        + logRising(b, (1 - share) * fragments)
        - logRising(a + b, fragments);
  }

  /** The mid-p probability of a share as far out as this, on its side of the mean. */
  double tail(double share, double fragments) {
    int n = (int) Math.round(Math.min(MOST_FRAGMENTS, fragments));
    int k = (int) Math.round(share * n);
    return share * (a + b) >= a ? upperTail(k, n) : new BetaBinomial(b, a).upperTail(n - k, n);
  }

  private double upperTail(int k, int n) {
    double term = 1;
    double sum = 0.5;
    for (int j = k; j < n && (term * (n - j) > NEGLIGIBLE * sum || b < 1); j++) {
      term *= (n - j) * (a + j) / ((j + 1) * (b + n - j - 1));
      sum += term;
    }
    double logChoose = LogGamma.value(n + 1) - LogGamma.value(k + 1) - LogGamma.value(n - k + 1);
    double logMass = logChoose + logRising(a, k) + logRising(b, n - k) - logRising(a + b, n);
    return Math.min(1, sum * Math.exp(logMass));
  }

  /**
   * log Γ(x + k) − log Γ(x), within 1e-6. The fit takes billions of these, so it has fewer terms of
   * Stirling's series and fewer logarithms than {@link LogGamma}.
   */
  private static double logRising(double x, double k) {
    if (k == 0) {
      return 0;
    }
    double above = 1;
    double below = 1;
    double low = x;
    for (; low < SERIES_FROM; low++) {
      above *= low;
      below *= low + k;
    }
    double high = low + k;
    double shifted = low == x ? 0 : FastMath.log(above / below);
    return (low - 0.5) * FastMath.log(high / low)
        + k * (FastMath.log(high) - 1)
        + series(high)
        - series(low)
        + shifted;
  }

  private static double series(double x) {
    double inverse = 1 / x;
    return inverse * (1.0 / 12 - inverse * inverse / 360);
  }
}
