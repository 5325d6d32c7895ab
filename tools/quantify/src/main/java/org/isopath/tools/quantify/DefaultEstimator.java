package org.isopath.tools.quantify;

import org.isopath.stats.Rng;

/** The posterior mean, under a symmetric Dirichlet prior on each gene's shares of molecules. */
record DefaultEstimator(double concentration, Sampling sampling) implements Estimator {
  @Override
  public IslandEstimate estimate(IslandData data, Rng rng) {
    return sampling.run(new GibbsChain(data.mixture(), data.genes(), concentration, rng), data);
  }
}
