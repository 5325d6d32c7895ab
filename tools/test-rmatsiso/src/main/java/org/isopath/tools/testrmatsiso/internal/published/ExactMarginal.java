package org.isopath.tools.testrmatsiso.internal.published;

import org.isopath.stats.LogGamma;
import org.isopath.stats.Vectors;

/** The Dirichlet-multinomial likelihood, for unambiguous counts of isoforms of equal length. */
final class ExactMarginal implements Marginal {
  private final double[] counts;
  private final double total;

  ExactMarginal(double[] counts) {
    this.counts = counts;
    this.total = Vectors.sum(counts);
  }

  @Override
  public Expansion at(Dirichlet prior) {
    int n = counts.length;
    double value = -prior.logBeta() - LogGamma.value(prior.precision() + total);
    double digammaOfTotal = LogGamma.digamma(prior.precision() + total);
    double[] slopes = new double[n];
    for (int f = 0; f < n; f++) {
      double shape = prior.alpha(f) + counts[f];
      value += LogGamma.value(shape);
      slopes[f] = prior.alpha(f) * (LogGamma.digamma(shape) - digammaOfTotal - prior.meanLog(f));
    }
    return new Expansion(value, slopes);
  }
}
