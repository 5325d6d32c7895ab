package org.isopath.tools.estimatepsi;

import java.util.Arrays;
import org.isopath.stats.Rng;

/** A normal distribution around the count ratio (Kakaradov et al. 2012), cut off at 0 and 1. */
final class Gaussian implements JunctionModel {
  private static final double MIN_VARIANCE = 0.01;
  private static final int CELLS = 200;

  private final double[] edges = new double[CELLS + 1];
  private final double[] centres = new double[CELLS];

  Gaussian() {
    Arrays.setAll(edges, i -> (double) i / CELLS);
    Arrays.setAll(centres, i -> (i + 0.5) / CELLS);
  }

  @Override
  public Estimate estimate(EventJunctions junctionReads, Rng rng) {
    Evidence evidence = junctionReads.evidence();
    double inclusion = evidence.inclusionCount() + 1;
    double skipping = evidence.skippingCount() + 1;
    double mean =
        new Evidence(inclusion, skipping, evidence.inclusionLength(), evidence.skippingLength())
            .ratio();
    double variance = Math.max(MIN_VARIANCE, mean * (1 - mean) / (inclusion + skipping));
    double[] masses = new double[CELLS];
    Arrays.setAll(
        masses, i -> Math.exp(-(centres[i] - mean) * (centres[i] - mean) / (2 * variance)));
    return Estimate.at(mean, TabulatedPosterior.ofCells(centres, edges, masses));
  }
}
