package org.isopath.tools.dicefit;

import org.isopath.stats.internal.Logits;

/** An estimated share of a gene's molecules, with its 95% interval. */
record Share(double value, double low, double high) {
  static final Share UNKNOWN = new Share(Double.NaN, Double.NaN, Double.NaN);
  static final Share WHOLE = new Share(1, 1, 1);

  private static final double CHI_SQUARE_95 = 3.841459;
  private static final int MAX_STEPS = 50;
  private static final double TOLERANCE = 1e-6;

  /**
   * From the mode of the logit and the variance that its curvature gives. The density is taken to
   * be that of a beta variable's logit and not a normal one: a rare isoform may be far rarer than
   * its estimate, but not far commoner, or its fragments would have been seen.
   */
  static Share fromLogit(double logit, double variance) {
    return new Share(
        Logits.logistic(logit),
        Logits.logistic(logit - reach(-logit, variance)),
        Logits.logistic(logit + reach(logit, variance)));
  }

  /** How far above its mode the log density has fallen by half the 95% point of chi-square. */
  private static double reach(double logit, double variance) {
    if (logit > 0) {
      // The mirror image keeps the small share, which loses no digits.
      return -root(Logits.logistic(-logit), variance, -1);
    }
    return root(Logits.logistic(logit), variance, 1);
  }

  /** Solves log(1 + p (e^x - 1)) - p x = drop on one side of 0, by Newton's method. */
  private static double root(double p, double variance, int side) {
    double drop = CHI_SQUARE_95 / 2 * variance * p * (1 - p);
    double x = side * Math.sqrt(CHI_SQUARE_95 * variance);
    double step = x;
    for (int i = 0; i < MAX_STEPS && Math.abs(step) > TOLERANCE; i++) {
      double rise = p * Math.expm1(x);
      step = (Math.log1p(rise) - p * x - drop) * (1 + rise) / (rise * (1 - p));
      x -= step;
    }
    return x;
  }
}
