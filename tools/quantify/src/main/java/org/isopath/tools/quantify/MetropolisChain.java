package org.isopath.tools.quantify;

import org.isopath.stats.Cholesky;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;

/**
 * The independence sampler of Rossell et al. (2014, eq. 5), which proposes θ from a multivariate t
 * with three degrees of freedom. Its states are shares of fragments.
 */
final class MetropolisChain implements Chain {
  private static final double DEGREES = 3;

  private final CasperPosterior target;
  private final double[] centre;
  private final Cholesky precision;
  private final Rng rng;
  private double[] shares;

  /** The log of target over proposal at the current state. */
  private double logWeight = Double.NEGATIVE_INFINITY;

  /**
   * Makes a chain.
   *
   * @param target gives the density of θ, Jacobian included
   * @param centre its mode, as shares
   * @param precision its negative Hessian there
   */
  MetropolisChain(CasperPosterior target, double[] centre, Cholesky precision, Rng rng) {
    this.target = target;
    this.centre = centre;
    this.precision = precision;
    this.rng = rng;
    this.shares = centre;
  }

  @Override
  public double[] step() {
    double[] standard = new double[centre.length - 1];
    double scale = Math.sqrt(DEGREES / (2 * rng.nextGamma(DEGREES / 2)));
    double distance = 0;
    for (int d = 0; d < standard.length; d++) {
      standard[d] = scale * rng.nextGaussian();
      distance += standard[d] * standard[d];
    }
    double[] offset = precision.solveUpper(standard);
    double[] logs = new double[centre.length];
    for (int d = 0; d < logs.length; d++) {
      logs[d] = Math.log(centre[d]) + (d == 0 ? 0 : offset[d - 1]);
    }
    double[] proposed = Vectors.softmax(logs);
    double logProposal = -(DEGREES + standard.length) / 2 * Math.log1p(distance / DEGREES);
    double proposedWeight = target.logDensity(proposed) - logProposal;
    if (proposedWeight - logWeight > -rng.nextExponential()) {
      shares = proposed;
      logWeight = proposedWeight;
    }
    return shares;
  }
}
