package org.isopath.tools.quantify;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isopath.model.Mixture;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Rng;
import org.isopath.stats.Tails;
import org.isopath.tools.quantify.IslandEstimate.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The posterior mode of Rossell et al. (2014), with asymptotic or sampled intervals. */
final class CasperEstimator implements Estimator {
  /** The work for a Hessian grows with the cube of this. */
  private static final int MAX_ISOFORMS = 2000;

  /** Per fragment; it turns a direction that the data leaves open into a very wide one. */
  private static final double RIDGE = 1e-10;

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
    CasperPosterior posterior = new CasperPosterior(CasperPosterior.perFragment(data.mixture()), q);
    double[] mode = posterior.mode();
    double[] fragments = new double[mode.length];
    posterior.mixture().allocate(mode, fragments);
    double[] psi = data.genes().shares(molecules(mode, data.mixture()));
    double[] geneFragments = data.genes().sums(fragments);
    if (sampling == null) {
      Uncertainty uncertainty =
          precision(posterior, mode)
              .map(precision -> asymptotic(data, psi, precision))
              .orElseGet(() -> Uncertainty.constant(data, Double.NaN, Status.TOO_MANY_ISOFORMS));
      return new IslandEstimate(geneFragments, psi, uncertainty, List.of());
    }
    Chain shares = chain(posterior, rng);
    IslandEstimate sampled = sampling.run(() -> molecules(shares.step(), data.mixture()), data);
    return new IslandEstimate(geneFragments, psi, sampled.uncertainty(), sampled.draws());
  }

  private Chain chain(CasperPosterior posterior, Rng rng) {
    Mixture mixture = posterior.mixture();
    if (sampler == Sampler.MH) {
      // The Jacobian of θ is the product of the shares, so its density is that of π under q + 1.
      CasperPosterior inTheta = new CasperPosterior(mixture, q + 1);
      double[] centre = inTheta.mode();
      Optional<Cholesky> precision = precision(inTheta, centre);
      if (precision.isPresent()) {
        return new MetropolisChain(inTheta, centre, precision.get(), rng);
      }
    }
    return new GibbsChain(mixture, new Groups(mixture.isoformCount()), q, rng);
  }

  private static Optional<Cholesky> precision(CasperPosterior posterior, double[] mode) {
    if (mode.length > MAX_ISOFORMS) {
      return Optional.empty();
    }
    double[][] information = posterior.information(mode);
    for (int d = 0; d < information.length; d++) {
      information[d][d] += RIDGE * (1 + posterior.mixture().total());
    }
    return Cholesky.of(information);
  }

  /** The delta method: within its gene, ψ is the softmax of θ less the log effective lengths. */
  private static Uncertainty asymptotic(IslandData data, double[] psi, Cholesky precision) {
    Uncertainty result = Uncertainty.constant(data, 1, Status.OK);
    Groups genes = data.genes();
    double[] gradient = new double[psi.length - 1];
    for (int d = 0; d < psi.length; d++) {
      Arrays.fill(gradient, 0);
      for (int e = Math.max(1, genes.from(genes.of(d))); e < genes.to(genes.of(d)); e++) {
        gradient[e - 1] = psi[d] * ((d == e ? 1 : 0) - psi[e]);
      }
      double variance = 0;
      for (double term : precision.solveLower(gradient)) {
        variance += term * term;
      }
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
