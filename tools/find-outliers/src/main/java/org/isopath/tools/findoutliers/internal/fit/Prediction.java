package org.isopath.tools.findoutliers.internal.fit;

import org.isopath.stats.internal.FastMath;

/**
 * What the other samples predict for an isoform in one sample.
 *
 * @param logit that of {@code share}
 * @param share the expected share
 * @param error the variance of its logit from the error of the fit
 * @param noise the variance that this sample has beyond the others
 */
record Prediction(double logit, double share, double error, double noise) {
  /** Shares stay this far from 0 and 1 on the logit scale. */
  private static final double LARGEST_LOGIT = 12;

  static Prediction of(double logit, double error, double noise) {
    double bounded = Math.max(-LARGEST_LOGIT, Math.min(LARGEST_LOGIT, logit));
    return new Prediction(bounded, logistic(bounded), error, noise);
  }

  /** That for a sample with these scores, which took no part in the fit. */
  static Prediction of(FactorEffects fit, double[] scores, double noise) {
    double logit = 0;
    double error = 0;
    for (int a = 0; a < scores.length; a++) {
      logit += scores[a] * fit.coefficients()[a];
      error += scores[a] * scores[a] * fit.variances()[a];
    }
    return of(logit, error, noise);
  }

  static double logistic(double logit) {
    return 1 / (1 + FastMath.exp(-Math.max(-LARGEST_LOGIT, Math.min(LARGEST_LOGIT, logit))));
  }

  /** The departure in standard deviations, on the arcsine scale, where they are nearly normal. */
  double z(double observed, double fragments, double spread) {
    return distance(observed)
        / Math.sqrt(1 / fragments + binomialVariance() * (variance() + spread));
  }

  /** The spread at which the departure would be {@code z} standard deviations; may be negative. */
  double spreadFor(double observed, double fragments, double z) {
    double scaled = distance(observed) / z;
    return (scaled * scaled - 1 / fragments) / binomialVariance() - variance();
  }

  /** The variance of the logit, without the isoform's spread. */
  double variance() {
    return error + noise;
  }

  double binomialVariance() {
    return share * (1 - share);
  }

  /** Twice the sine of the angle between the shares, which is near their arcsine distance. */
  private double distance(double observed) {
    return 2 * (Math.sqrt(observed * (1 - share)) - Math.sqrt(share * (1 - observed)));
  }
}
