package org.isopath.tools.testrmatsiso.internal.published;

import org.isopath.stats.LogGamma;
import org.isopath.stats.Vectors;

/** A Dirichlet distribution, with the special functions of its α that all its samples share. */
final class Dirichlet {
  /** Keeps the special functions finite when a search drives a share towards 0. */
  private static final double LEAST_ALPHA = 1e-12;

  private final double[] alpha;
  private final double precision;
  private final double[] logGamma;
  private final double[] digamma;
  private final double logGammaOfPrecision;
  private final double digammaOfPrecision;

  Dirichlet(double[] weights) {
    alpha = new double[weights.length];
    logGamma = new double[alpha.length];
    digamma = new double[alpha.length];
    for (int f = 0; f < alpha.length; f++) {
      alpha[f] = Math.max(LEAST_ALPHA, weights[f]);
      logGamma[f] = LogGamma.value(alpha[f]);
      digamma[f] = LogGamma.digamma(alpha[f]);
    }
    precision = Vectors.sum(alpha);
    logGammaOfPrecision = LogGamma.value(precision);
    digammaOfPrecision = LogGamma.digamma(precision);
  }

  double[] alpha() {
    return alpha;
  }

  double alpha(int isoform) {
    return alpha[isoform];
  }

  /** Σα: the larger it is, the less the shares vary between samples. */
  double precision() {
    return precision;
  }

  /** The logarithm of the multivariate beta function of α. */
  double logBeta() {
    return Vectors.sum(logGamma) - logGammaOfPrecision;
  }

  /** The mean of log ψ, which is the derivative of {@link #logBeta}. */
  double meanLog(int isoform) {
    return digamma[isoform] - digammaOfPrecision;
  }
}
