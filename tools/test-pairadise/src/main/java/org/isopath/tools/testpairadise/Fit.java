package org.isopath.tools.testpairadise;

import java.util.List;

/**
 * What an event's pairs say if the covariance of their logits is known.
 *
 * @param root the signed root of the likelihood ratio statistic, standard normal under the null
 * @param delta the difference of the mean logits
 * @param logError the logarithm of the standard error of the difference in psi
 */
record Fit(
    double root,
    double delta,
    double psiReference,
    double psiTest,
    double logError,
    Symmetric covariance) {

  /** The weighted sum of each component of {@code fits}. */
  static Fit blend(double[] weights, List<Fit> fits) {
    double[] sums = new double[8];
    for (int i = 0; i < weights.length; i++) {
      Fit fit = fits.get(i);
      sums[0] += weights[i] * fit.root;
      sums[1] += weights[i] * fit.delta;
      sums[2] += weights[i] * fit.psiReference;
      sums[3] += weights[i] * fit.psiTest;
      sums[4] += weights[i] * fit.logError;
      sums[5] += weights[i] * fit.covariance.reference();
      sums[6] += weights[i] * fit.covariance.test();
      sums[7] += weights[i] * fit.covariance.cross();
    }
    return new Fit(
        sums[0], sums[1], sums[2], sums[3], sums[4], new Symmetric(sums[5], sums[6], sums[7]));
  }

  double deltaPsi() {
    return psiTest - psiReference;
  }

  /** By how many standard errors the difference in psi exceeds {@code bound}. */
  double excess(double bound) {
    return (deltaPsi() - bound) * Math.exp(-logError);
  }
}
