package org.isopath.tools.estimatepsi;

import org.isopath.stats.Rng;

/** A way to estimate psi from junction reads alone. */
@FunctionalInterface
interface JunctionModel {
  /** The plain ratio of the counts, with Jeffreys' interval. */
  JunctionModel RATIO =
      (junctionReads, rng) -> {
        Evidence evidence = junctionReads.evidence();
        return Estimate.at(evidence.ratio(), evidence.posterior(Posterior.JEFFREYS))
            .opened(evidence.inclusionCount(), evidence.skippingCount());
      };

  /** Poisson counts whose rates have flat priors (Kakaradov et al. 2012). */
  JunctionModel NATIVE = (junctionReads, rng) -> Estimate.of(junctionReads.evidence().posterior(1));

  /** Estimates an event that has some reads. */
  Estimate estimate(EventJunctions junctionReads, Rng rng);
}
