package org.isopath.tools.splicereport;

import org.isopath.stats.Tails;

/** A share of molecules, with its 95% interval. */
record Estimate(double psi, double low, double high) {
  static Estimate ofLogit(double mean, double sd) {
    double reach = Tails.NORMAL_975 * sd;
    return new Estimate(logistic(mean), logistic(mean - reach), logistic(mean + reach));
  }

  double width() {
    return high - low;
  }

  /** As the page holds it. */
  double[] rounded() {
    return new double[] {Rounding.share(psi), Rounding.share(low), Rounding.share(high)};
  }

  private static double logistic(double logit) {
    return 1 / (1 + StrictMath.exp(-logit));
  }
}
