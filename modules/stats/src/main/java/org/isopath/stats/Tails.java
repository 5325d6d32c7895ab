package org.isopath.stats;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.isopath.stats.internal.FastMath;

/**
 * Upper tail probabilities. They are computed directly and not as one minus a distribution
 * function, so they keep their relative accuracy far out, and they are never 0. NaN gives NaN.
 */
public final class Tails {
  /** The least probability returned: R, pandas and spreadsheets all read it as more than 0. */
  public static final double SMALLEST = 1e-300;

  /** The standard errors on either side of an estimate that make a 95% interval. */
  public static final double NORMAL_975 = 1.959964;

  private static final double TOLERANCE = 1e-14;
  private static final int KNOTS_PER_UNIT = 16;
  private static final int TAYLOR_TERMS = 7;
  private static final double[] INVERSES =
      IntStream.range(0, TAYLOR_TERMS).mapToDouble(n -> 1.0 / n).toArray();

  /** Here the normal tail falls below {@link #SMALLEST}. */
  private static final double LAST_KNOT = 37.125;

  /** The normal tail over exp(-z^2 / 2) at each knot. */
  private static final double[] SCALED_TAILS =
      IntStream.rangeClosed(0, (int) (LAST_KNOT * KNOTS_PER_UNIT))
          .mapToDouble(knot -> Math.pow((double) knot / KNOTS_PER_UNIT, 2))
          .map(square -> gammaTail(square, 1) / 2 * Math.exp(square / 2))
          .toArray();

  private Tails() {}

  /** The probability that a standard normal variable exceeds {@code z}. */
  public static double normal(double z) {
    double outer = Math.abs(z) >= LAST_KNOT ? 0 : outerNormal(Math.abs(z));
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
    return Math.max(SMALLEST, gammaTail(x, degreesOfFreedom));
  }

  private static double gammaTail(double x, double degreesOfFreedom) {
    return Gamma.regularizedGammaQ(degreesOfFreedom / 2, x / 2, TOLERANCE, Integer.MAX_VALUE);
  }

  /**
   * Tests that average over a grid take thousands of tails per row, for which the library's
   * continued fraction is too slow. The scaled tail R obeys R' = zR - 1 / sqrt(2 pi), which gives
   * its Taylor series around the nearest knot.
   */
  private static double outerNormal(double z) {
    int index = (int) (z * KNOTS_PER_UNIT + 0.5);
    double knot = (double) index / KNOTS_PER_UNIT;
    double step = z - knot;
    double previous = SCALED_TAILS[index];
    double term = step * (knot * previous - 1 / Math.sqrt(2 * Math.PI));
    double sum = previous + term;
    for (int order = 2; order < TAYLOR_TERMS; order++) {
      double next = step * INVERSES[order] * (knot * term + step * previous);
      previous = term;
      term = next;
      sum += term;
    }
    return sum * FastMath.exp(-z * z / 2);
  }
}
