package org.isopath.model;

import org.isopath.model.internal.inference.PsiPosterior;

/** The posterior of psi in one cell and event, under a normal prior on its logit. */
public final class CellPosterior {
  /**
   * The marginal likelihood and what its derivatives need: the first four posterior moments of u,
   * the logit less the prior's mean, over the prior's SD.
   *
   * @param logMarginal up to a constant that does not depend on the prior
   */
  public record Moments(
      double logMarginal, double first, double second, double third, double fourth) {
    /** The share of the prior's variance that the fragments remove. */
    public double information() {
      return 1 - (second - first * first);
    }
  }

  private final PsiPosterior posterior;

  private CellPosterior(PsiPosterior posterior) {
    this.posterior = posterior;
  }

  public static CellPosterior of(CellEvidence evidence, LogitNormal prior) {
    return new CellPosterior(PsiPosterior.of(evidence.likelihood(), prior.density(), prior.mean()));
  }

  /** The prior itself, as the posterior of a cell without fragments. */
  public static CellPosterior of(LogitNormal prior) {
    return of(CellEvidence.NONE, prior);
  }

  public static Moments moments(CellEvidence evidence, LogitNormal prior) {
    PsiPosterior posterior =
        PsiPosterior.coarse(evidence.likelihood(), prior.density(), prior.mean());
    double[] moments = posterior.moments(prior.mean(), prior.sd(), 4);
    double logMarginal = posterior.logIntegral() - Math.log(prior.sd());
    return new Moments(logMarginal, moments[1], moments[2], moments[3], moments[4]);
  }

  /** The mean of psi. */
  public double mean() {
    return posterior.mean();
  }

  /** The values of psi below which these shares of the posterior lie; the shares must ascend. */
  public double[] quantiles(double... shares) {
    return posterior.quantiles(shares);
  }

  /** The probability of each bin of psi, given the logits of the bins' inner edges, ascending. */
  public double[] binned(double[] edges) {
    return posterior.binned(edges);
  }
}
