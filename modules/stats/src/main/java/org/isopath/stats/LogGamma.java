package org.isopath.stats;

/**
 * The logarithm of the gamma function and its derivatives, for positive arguments. They use the
 * recurrence up to 7 and Stirling's series from there, with an error near 1e-11. With the functions
 * of commons-math3, the published test of test-rmatsiso takes 18% more CPU time, and their digamma
 * is too coarse for a gradient at large arguments.
 */
public final class LogGamma {
  private static final double SERIES_FROM = 7;
  private static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  private LogGamma() {}

  public static double value(double x) {
    double product = 1;
    double shifted = x;
    while (shifted < SERIES_FROM) {
      product *= shifted++;
    }
    double value = stirling(shifted) + series(shifted);
    return shifted == x ? value : value - Math.log(product);
  }

  /** The first derivative. */
  public static double digamma(double x) {
    double sum = 0;
    double shifted = x;
    while (shifted < SERIES_FROM) {
      sum += 1 / shifted++;
    }
    double r = 1 / (shifted * shifted);
    double series = 1. / 12 - r * (1. / 120 - r * (1. / 252 - r * (1. / 240 - r / 132)));
    return Math.log(shifted) - 0.5 / shifted - r * series - sum;
  }

  /** The second derivative. */
  public static double trigamma(double x) {
    double sum = 0;
    double shifted = x;
    while (shifted < SERIES_FROM) {
      sum += 1 / (shifted * shifted);
      shifted++;
    }
    double r = 1 / (shifted * shifted);
    double series = 1. / 6 - r * (1. / 30 - r * (1. / 42 - r * (1. / 30 - r * 5 / 66)));
    return sum + r / 2 + (1 + r * series) / shifted;
  }

  /** What {@link #value} has beyond Stirling's (x − ½) log x − x + ½ log 2π. */
  public static double stirlingError(double x) {
    return x < SERIES_FROM ? value(x) - stirling(x) : series(x);
  }

  /** The derivative of {@link #stirlingError}. */
  public static double stirlingErrorSlope(double x) {
    return digamma(x) - Math.log(x) + 0.5 / x;
  }

  private static double stirling(double x) {
    return (x - 0.5) * Math.log(x) - x + HALF_LOG_TWO_PI;
  }

  private static double series(double x) {
    double r = 1 / (x * x);
    return (1. / 12 - r * (1. / 360 - r * (1. / 1260 - r * (1. / 1680 - r / 1188)))) / x;
  }
}
