package org.isopath.tools.quantify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.Chains;
import org.isopath.stats.Trace;
import org.isopath.tools.quantify.IslandEstimate.Uncertainty;

/**
 * Runs a chain until every share is known well enough, and sums it up.
 *
 * @param iterations the least length of the chain
 * @param draws how many states to keep, evenly spaced
 */
record Sampling(int iterations, int draws) {
  static final int MIN_ITERATIONS = 100;

  /** A chain is doubled until each share has this many effective draws. */
  private static final double WANTED_DRAWS = 25;

  /** Below this many, the chain has not converged. */
  private static final double LEAST_DRAWS = 10;

  /** The burn-in is the least length over this. */
  private static final int BURN_IN_RATIO = 10;

  IslandEstimate run(Chain chain, IslandData data) {
    Groups genes = data.genes();
    Mixture mixture = data.mixture();
    int length = Math.max(iterations, draws);
    for (int step = 0; step < length / BURN_IN_RATIO; step++) {
      chain.step();
    }
    List<double[]> geneFragments = new ArrayList<>();
    Supplier<double[]> nextShares =
        () -> {
          double[] abundances = chain.step();
          geneFragments.add(fragmentsByGene(data, abundances));
          return genes.shares(abundances);
        };
    Trace psi =
        Chains.run(
            mixture.isoformCount(),
            length,
            nextShares,
            trace -> Arrays.stream(effectiveDraws(trace, genes)).allMatch(n -> n >= WANTED_DRAWS));
    double[] effective = effectiveDraws(psi, genes);
    double[] meanFragments = new double[genes.count()];
    for (double[] fragments : geneFragments) {
      for (int gene = 0; gene < fragments.length; gene++) {
        meanFragments[gene] += fragments[gene] / geneFragments.size();
      }
    }
    return new IslandEstimate(
        meanFragments, psi.means(), uncertainty(psi, effective), keep(psi, geneFragments, data));
  }

  private static double[] fragmentsByGene(IslandData data, double[] abundances) {
    if (data.genes().count() == 1) {
      return new double[] {data.mixture().total()};
    }
    double[] fragments = new double[abundances.length];
    data.mixture().allocate(abundances, fragments);
    return data.genes().sums(fragments);
  }

  /** For each gene, the effective draws of its worst share. */
  private static double[] effectiveDraws(Trace psi, Groups genes) {
    double[] effective = new double[genes.count()];
    for (int gene = 0; gene < effective.length; gene++) {
      effective[gene] = psi.length();
      for (int d = genes.from(gene); d < genes.to(gene); d++) {
        effective[gene] = Math.min(effective[gene], psi.effectiveDraws(d));
      }
    }
    return effective;
  }

  private static Uncertainty uncertainty(Trace psi, double[] effective) {
    Status[] status = new Status[effective.length];
    Arrays.setAll(status, gene -> effective[gene] < LEAST_DRAWS ? Status.NOT_CONVERGED : Status.OK);
    return new Uncertainty(
        psi.sds(), psi.quantiles(0.025), psi.quantiles(0.975), effective, status);
  }

  private List<float[]> keep(Trace psi, List<double[]> geneFragments, IslandData data) {
    List<float[]> kept = new ArrayList<>();
    for (int draw = 1; draw <= draws; draw++) {
      int step = (int) ((long) draw * psi.length() / draws) - 1;
      double[] fragments = data.fragments(geneFragments.get(step), psi.state(step));
      float[] rounded = new float[fragments.length];
      for (int d = 0; d < rounded.length; d++) {
        rounded[d] = (float) fragments[d];
      }
      kept.add(rounded);
    }
    return kept;
  }
}
