package org.isopath.tools.estimatepsi;

import org.isopath.model.LocalCounts;
import org.isopath.model.internal.inference.TwoFormLikelihood;

/** The counts and effective lengths that a model has for one event. */
record Evidence(
    double inclusionCount, double skippingCount, double inclusionLength, double skippingLength) {
  static final Evidence UNKNOWN = new Evidence(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** The fragments that fit only one form. */
  static Evidence of(LocalCounts counts) {
    double[] unique = counts.uniqueCounts();
    return new Evidence(unique[0], unique[1], counts.uniqueLengths()[0], counts.uniqueLengths()[1]);
  }

  /** The ratio of the counts per unit of length. */
  double ratio() {
    double inclusion = inclusionCount * skippingLength;
    return inclusion / (inclusion + skippingCount * inclusionLength);
  }

  /**
   * The posterior of psi if each count is Poisson with a rate per unit of length, and the rates
   * have priors in proportion to their power {@code prior - 1}.
   */
  Posterior posterior(double prior) {
    double lengthShare = inclusionLength / (inclusionLength + skippingLength);
    return Posterior.of(
        new TwoFormLikelihood(
            inclusionCount + prior, skippingCount + prior, 0, lengthShare, lengthShare),
        0);
  }
}
