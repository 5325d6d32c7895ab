package org.isopath.tools.quantify;

import java.util.Arrays;
import java.util.List;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.SharePosterior;
import org.isopath.stats.Rng;
import org.isopath.stats.Tails;
import org.isopath.tools.quantify.IslandEstimate.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The posterior mode of Rossell et al. (2014), with asymptotic or sampled intervals. */
final class CasperEstimator implements Estimator {
  /** The work for a Hessian grows with the cube of this. */
  private static final int MAX_ISOFORMS = 2000;

  private final double q;
  private final Sampler sampler;
  private final @Nullable Sampling sampling;

  /** With asymptotic intervals. */
  CasperEstimator(double q) {
    this(q, Sampler.MH, null);
  }

  CasperEstimator(double q, Sampler sampler, @Nullable Sampling sampling) {
    this.q = q;
    this.sampler = sampler;
    this.sampling = sampling;
  }

  @Override
  public IslandEstimate estimate(IslandData data, Rng rng) {
    // The prior's density in the shares of fragments is their product to the power q - 1 (eq. 3).
    Mixture mixture = perFragment(data.mixture());
    SharePosterior mode = SharePosterior.mode(mixture, q - 1);
    double[] psi = data.genes().shares(molecules(mode.shares(), data.mixture()));
    double[] geneFragments = data.genes().sums(mode.assigned());
    if (sampling == null) {
      Uncertainty uncertainty =
          psi.length <= MAX_ISOFORMS
              ? asymptotic(data, psi, mode)
              : Uncertainty.constant(data, Double.NaN, Status.TOO_MANY_ISOFORMS);
      return new IslandEstimate(geneFragments, psi, uncertainty, List.of());
    }
    Chain shares = chain(mixture, rng);
    IslandEstimate sampled = sampling.run(() -> molecules(shares.step(), data.mixture()), data);
    return new IslandEstimate(geneFragments, psi, sampled.uncertainty(), sampled.draws());
  }

  /** The same likelihood, with abundances that are shares of fragments and not of molecules. */
  static Mixture perFragment(Mixture mixture) {
    double[] ones = new double[mixture.isoformCount()];
    Arrays.fill(ones, 1);
    Mixture.Builder builder = new Mixture.Builder(ones);
    for (int c = 0; c < mixture.classCount(); c++) {
      for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
        int d = mixture.isoform(entry);
        builder.addEntry(d, mixture.weight(entry) / mixture.effectiveLength(d));
      }
      builder.endClass(mixture.count(c));
    }
    return builder.build();
  }

  private Chain chain(Mixture mixture, Rng rng) {
    return sampler == Sampler.MH && mixture.isoformCount() <= MAX_ISOFORMS
        ? new MetropolisChain(mixture, q, rng)
        : new GibbsChain(mixture, new Groups(mixture.isoformCount()), q, rng);
  }

  /**
   * The delta method: within its gene, ψ is the softmax of log π less the log effective lengths.
   */
  private static Uncertainty asymptotic(IslandData data, double[] psi, SharePosterior mode) {
    Uncertainty result = Uncertainty.constant(data, 1, Status.OK);
    Groups genes = data.genes();
    double[] gradient = new double[psi.length];
    for (int d = 0; d < psi.length; d++) {
      Arrays.fill(gradient, 0);
      for (int e = genes.from(genes.of(d)); e < genes.to(genes.of(d)); e++) {
        gradient[e] = psi[d] * ((d == e ? 1 : 0) - psi[e]);
      }
      double variance = mode.variance(gradient);
      // No share between 0 and 1 can vary more.
      result.sd()[d] = Math.min(0.5, Math.sqrt(variance));
      result.low()[d] = Math.max(0, psi[d] - Tails.NORMAL_975 * Math.sqrt(variance));
      result.high()[d] = Math.min(1, psi[d] + Tails.NORMAL_975 * Math.sqrt(variance));
    }
    return result;
  }

  private static double[] molecules(double[] fragmentShares, Mixture mixture) {
    double[] molecules = new double[fragmentShares.length];
    Arrays.setAll(molecules, d -> fragmentShares[d] / mixture.effectiveLength(d));
    return molecules;
  }
}
