package org.isopath.tools.findoutliers.internal.fit;

/** How one isoform's logit share depends on the hidden factors. */
public interface FactorEffects {
  /** The mean logit, and then the effect of each factor. */
  double[] coefficients();

  /** The variance of each coefficient, given the others. */
  double[] variances();

  /** The variance of the logit between samples, after the factors. */
  double spread();
}
