package org.isopath.tools.quantify;

import java.util.Arrays;
import org.isopath.stats.Rng;

/** The posterior mean, under a symmetric Dirichlet prior on each gene's shares of molecules. */
record DefaultEstimator(double concentration, Sampling sampling) implements Estimator {
  @Override
  public IslandEstimate estimate(IslandData data, Rng rng) {
    Chain chain = data.chain(concentration, rng);
    return sampling.run(() -> Arrays.copyOf(chain.step(), data.mixture().isoformCount()), data);
  }
}
