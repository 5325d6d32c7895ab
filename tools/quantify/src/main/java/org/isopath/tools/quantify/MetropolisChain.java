package org.isopath.tools.quantify;

import java.util.Arrays;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.SharePosterior;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;

/**
 * The independence sampler of Rossell et al. (2014, eq. 5), which proposes the logits θ from a
 * multivariate t with three degrees of freedom. Its states are shares of fragments.
 */
final class MetropolisChain implements Chain {
  private static final double DEGREES = 3;

  private final Mixture mixture;
  private final double[] alpha;
  private final SharePosterior centre;
  private final Rng rng;
  private double[] shares;

  /** The log of target over proposal at the current state. */
  private double logWeight = Double.NEGATIVE_INFINITY;

  MetropolisChain(Mixture mixture, double q, Rng rng) {
    this.mixture = mixture;
    this.rng = rng;
    // The Jacobian of θ is the product of the shares, which raises their power from q - 1 to q.
    centre = SharePosterior.mode(mixture, q);
    shares = centre.shares();
    alpha = new double[shares.length];
    Arrays.fill(alpha, q);
  }

  @Override
  public double[] step() {
    double scale = Math.sqrt(DEGREES / (2 * rng.nextGamma(DEGREES / 2)));
    double[] standard = new double[shares.length];
    Arrays.setAll(standard, d -> scale * rng.nextGaussian());
    double[] offset = centre.curvature().solveUpper(standard);
    double[] logs = new double[shares.length];
    Arrays.setAll(logs, d -> Math.log(centre.shares()[d]) + offset[d]);
    double[] proposed = Vectors.softmax(logs);

    // A shift of all logarithms changes no share, so that part of the distance does not count.
    double shift = Vectors.dot(centre.shares(), offset);
    double distance =
        Vectors.dot(standard, standard) - (mixture.total() + Vectors.sum(alpha)) * shift * shift;
    double logProposal = -(DEGREES + shares.length - 1) / 2 * Math.log1p(distance / DEGREES);
    double proposedWeight = SharePosterior.at(mixture, alpha, proposed).logDensity() - logProposal;
    if (proposedWeight - logWeight > -rng.nextExponential()) {
      shares = proposed;
      logWeight = proposedWeight;
    }
    return shares;
  }
}
