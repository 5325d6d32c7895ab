package org.isopath.stats.internal;

import java.util.Arrays;

/**
 * The logarithm and the exponential for the inner loops of samplers, from a table and a short
 * series. They skip the special cases and the last digit that {@link Math} pays for, are inlined,
 * and give the same bits on every machine. With {@link Math} in their place, quantify takes 5% more
 * CPU time on a human chromosome.
 */
public final class FastMath {
  private static final int TABLE_BITS = 8;
  private static final int SIZE = 1 << TABLE_BITS;
  private static final int FRACTION_BITS = 52;
  private static final long FRACTION = (1L << FRACTION_BITS) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final double LOG_TWO = StrictMath.log(2);

  /** Adding this rounds a number to a whole one, which is then in the low bits of the sum. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double LARGEST_EXPONENT = 700;

  /** For the middle of each of equal steps from 1 to 2: its inverse and its logarithm. */
  private static final double[] INVERSES = new double[SIZE];

  private static final double[] LOGS = new double[SIZE];

  /** The bits of 2 to the power of equal steps from 0 to 1. */
  private static final long[] POWERS = new long[SIZE];

  static {
    Arrays.setAll(INVERSES, i -> SIZE / (SIZE + i + 0.5));
    Arrays.setAll(LOGS, i -> -StrictMath.log(INVERSES[i]));
    Arrays.setAll(POWERS, i -> Double.doubleToRawLongBits(StrictMath.pow(2, (double) i / SIZE)));
  }

  private FastMath() {}

  /** The logarithm of a normal number above 0, within 1e-14 and its own rounding. */
  public static double log(double x) {
    long bits = Double.doubleToRawLongBits(x);
    int step = (int) (bits >>> (FRACTION_BITS - TABLE_BITS)) & (SIZE - 1);
    int exponent = (int) ((bits - ONE) >> FRACTION_BITS);
    double r = Double.longBitsToDouble((bits & FRACTION) | ONE) * INVERSES[step] - 1;
    double square = r * r;
    return (exponent * LOG_TWO + LOGS[step] + r) + square * (r * (1.0 / 3) - 0.5 - 0.25 * square);
  }

  /** The exponential, within a share of 1e-12. */
  public static double exp(double x) {
    if (!(Math.abs(x) < LARGEST_EXPONENT)) {
      return StrictMath.exp(x);
    }
    double rounded = x * (SIZE / LOG_TWO) + ROUNDER;
    int steps = (int) Double.doubleToRawLongBits(rounded);
    double r = x - (rounded - ROUNDER) * (LOG_TWO / SIZE);
    long power = POWERS[steps & (SIZE - 1)] + ((long) (steps >> TABLE_BITS) << FRACTION_BITS);
    return Double.longBitsToDouble(power) * ((1 + r) + r * r * (0.5 + r * (1.0 / 6)));
  }
}
