package org.isopath.tools.estimatepsi;

import java.util.Arrays;
import org.isopath.stats.Rng;

/**
 * A way to estimate psi from junction reads alone. The named ones follow Kakaradov et al. (2012).
 */
@FunctionalInterface
interface JunctionModel {
  /** Estimates an event that has some reads. */
  Estimate estimate(Covers covers, Rng rng);

  /** The plain ratio of the counts, with Jeffreys' interval. */
  static Estimate ratio(Covers covers) {
    Evidence evidence = covers.evidence();
    return Estimate.at(evidence.ratio(), evidence.posterior(0.5))
        .opened(evidence.inclusionCount(), evidence.skippingCount());
  }

  /** Poisson counts whose rates have flat priors. */
  static Estimate poisson(Covers covers) {
    return Estimate.of(covers.evidence().posterior(1));
  }

  /** A normal distribution with a floor under its variance, cut off at 0 and 1. */
  static Estimate gaussian(Covers covers) {
    Evidence evidence = covers.evidence();
    double inclusion = evidence.inclusionCount() + 1;
    double skipping = evidence.skippingCount() + 1;
    double mean =
        new Evidence(inclusion, skipping, evidence.inclusionLength(), evidence.skippingLength())
            .ratio();
    double variance = Math.max(0.01, mean * (1 - mean) / (inclusion + skipping));
    int cells = 200;
    double[] edges = new double[cells + 1];
    double[] centres = new double[cells];
    double[] masses = new double[cells];
    Arrays.setAll(edges, i -> (double) i / cells);
    Arrays.setAll(centres, i -> (i + 0.5) / cells);
    Arrays.setAll(
        masses, i -> Math.exp(-(centres[i] - mean) * (centres[i] - mean) / (2 * variance)));
    return Estimate.at(mean, Posterior.ofCells(centres, edges, masses));
  }
}
