package org.isopath.tools.estimatepsi;

import java.util.Arrays;
import org.isopath.model.internal.inference.LogitDensity;
import org.isopath.model.internal.inference.PsiPosterior;
import org.isopath.model.internal.inference.TwoFormLikelihood;

/** A distribution of psi. */
interface Posterior {
  /** Both parameters of the Beta prior of Jeffreys. */
  double JEFFREYS = 0.5;

  double mean();

  double quantile(double share);

  /** The quantiles that leave {@code tail} outside on each side. */
  default double[] interval(double tail) {
    return new double[] {quantile(tail), quantile(1 - tail)};
  }

  /** The probability of each of {@code count} equal bins from 0 to 1. */
  double[] bins(int count);

  /** The posterior under a Beta prior with both parameters {@code prior}, by quadrature. */
  static Posterior of(TwoFormLikelihood likelihood, double prior) {
    PsiPosterior posterior = PsiPosterior.of(likelihood, LogitDensity.beta(prior), 0);
    return new Posterior() {
      @Override
      public double mean() {
        return posterior.mean();
      }

      @Override
      public double quantile(double share) {
        return posterior.quantiles(share)[0];
      }

      @Override
      public double[] interval(double tail) {
        return posterior.quantiles(tail, 1 - tail);
      }

      @Override
      public double[] bins(int count) {
        double[] logits = new double[count - 1];
        Arrays.setAll(logits, i -> Math.log((i + 1.0) / (count - 1 - i)));
        return posterior.binned(logits);
      }
    };
  }
}
