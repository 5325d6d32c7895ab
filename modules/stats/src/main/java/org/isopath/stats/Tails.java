package org.isopath.stats;

import org.apache.commons.math3.special.Gamma;

/**
 * Upper tail probabilities. They are computed directly and not as one minus a distribution
 * function, so they keep their relative accuracy far out, and they are never 0. NaN gives NaN.
 */
public final class Tails {
  /** The least probability returned: R, pandas and spreadsheets all read it as more than 0. */
  public static final double SMALLEST = 1e-300;

  private static final double TOLERANCE = 1e-14;

  private Tails() {}

  /** The probability that a standard normal variable exceeds {@code z}. */
  public static double normal(double z) {
    double outer = chiSquare(z * z, 1) / 2;
    return z < 0 ? 1 - outer : Math.max(SMALLEST, outer);
  }

  /** The probability that a chi-square variable exceeds {@code x}; 1 if that is not positive. */
  public static double chiSquare(double x, double degreesOfFreedom) {
    if (x <= 0) {
      return 1;
    }
    // Beyond this the tail underflows, and the continued fraction fails at infinity.
    if (x > 4 * degreesOfFreedom + 4000) {
      return SMALLEST;
    }
    return Math.max(
        SMALLEST,
        Gamma.regularizedGammaQ(degreesOfFreedom / 2, x / 2, TOLERANCE, Integer.MAX_VALUE));
  }
}
