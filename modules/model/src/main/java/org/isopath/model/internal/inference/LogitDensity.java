package org.isopath.model.internal.inference;

/**
 * A likelihood or a prior as a function of the logit of psi. Each method also gets the odds, which
 * are the exponential of the logit, since the quadrature has them at no cost.
 */
public interface LogitDensity {
  /** The logarithm, up to a constant. */
  double logarithm(double logit, double odds);

  /** Its derivative. */
  double slope(double logit, double odds);

  /** Minus its second derivative. */
  double curvature(double odds);

  /** A normal distribution of the logit. */
  static LogitDensity normal(double mean, double sd) {
    return new LogitDensity() {
      @Override
      public double logarithm(double logit, double odds) {
        return slope(logit, odds) * (logit - mean) / 2;
      }

      @Override
      public double slope(double logit, double odds) {
        return (mean - logit) / (sd * sd);
      }

      @Override
      public double curvature(double odds) {
        return 1 / (sd * sd);
      }
    };
  }

  /** A Beta(a, a) distribution of psi, which is the likelihood of a fragments of each form. */
  static LogitDensity beta(double a) {
    return new TwoFormLikelihood(a, a, 0, 0.5, 0.5);
  }
}
