package org.isopath.counts.internal;

import java.util.Arrays;

/**
 * The logarithm of a weight as a function of one variable: straight between knots, and level beyond
 * the first and the last. Without knots the weight is 1.
 */
public record LogCurve(double[] knots, double[] logs) {
  public static final LogCurve FLAT = new LogCurve(new double[0], new double[0]);

  private static final double MAX_LOG = 50;

  public LogCurve {
    if (knots.length != logs.length) {
      throw new IllegalArgumentException("a curve has unequal numbers of knots and values");
    }
    for (int i = 0; i < knots.length; i++) {
      if (!(Math.abs(logs[i]) <= MAX_LOG
          && Double.isFinite(knots[i])
          && (i == 0 || knots[i] > knots[i - 1]))) {
        throw new IllegalArgumentException("a curve has a knot or a value out of range");
      }
    }
  }

  public boolean isFlat() {
    return knots.length == 0;
  }

  public double at(double x) {
    if (isFlat()) {
      return 0;
    }
    double place = place(knots, x);
    int below = (int) place;
    return place == below
        ? logs[below]
        : logs[below] + (place - below) * (logs[below + 1] - logs[below]);
  }

  /** The index of the knot at or below {@code x}, plus the part of the way to the next. */
  public static double place(double[] knots, double x) {
    int found = Arrays.binarySearch(knots, x);
    int above = -found - 1;
    if (found >= 0 || above == 0 || above == knots.length) {
      return found >= 0 ? found : Math.max(0, above - 1);
    }
    return above - 1 + (x - knots[above - 1]) / (knots[above] - knots[above - 1]);
  }
}
