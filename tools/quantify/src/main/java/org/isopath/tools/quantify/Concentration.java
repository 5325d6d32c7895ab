package org.isopath.tools.quantify;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.isopath.core.Parallel;
import org.isopath.stats.LogGamma;
import org.isopath.stats.Rng;

/**
 * Learns the concentration of the prior on a gene's shares from the sample, by stochastic EM: the
 * chains of many islands take a step, and the concentration goes to the mode that they imply.
 */
final class Concentration {
  static final double LEAST = 0.02;
  static final double MOST = 50;

  /** A wide log-normal prior, which decides only where there are few genes. */
  private static final double PRIOR_MEDIAN = 0.5;

  private static final double PRIOR_LOG_SD = 1.5;

  /** More islands would not change the estimate by more than a few percent. */
  private static final int MAX_ISLANDS = 1500;

  private static final int STEPS = 120;

  private Concentration() {}

  /**
   * Given the rates of their groups, the fragments assigned to isoforms are negative binomial with
   * the concentration as their size.
   */
  static final class Evidence {
    /** Counts below this are tallied, and the few others are listed. */
    private static final int TABULATED = 64;

    private final int[] isoformsByCount = new int[TABULATED];
    private final DoubleArrayList large = new DoubleArrayList();
    private double logSuccess;
    private int isoforms;

    void add(double fragments, double logSuccessProbability) {
      isoforms++;
      logSuccess += logSuccessProbability;
      if (fragments < TABULATED - 1) {
        isoformsByCount[(int) Math.round(fragments)]++;
      } else {
        large.add(fragments);
      }
    }

    double mode() {
      double from = Math.log(LEAST);
      double to = Math.log(MOST);
      if (slope(from) <= 0 || slope(to) >= 0) {
        return slope(from) <= 0 ? LEAST : MOST;
      }
      return Math.exp(new BrentSolver(1e-4).solve(200, this::slope, from, to));
    }

    /** The derivative of the log posterior in the logarithm of the concentration. */
    private double slope(double log) {
      double a = Math.exp(log);
      double sum = logSuccess - isoforms * LogGamma.digamma(a);
      for (int count = 0; count < TABULATED; count++) {
        sum += isoformsByCount[count] * LogGamma.digamma(a + count);
      }
      for (int i = 0; i < large.size(); i++) {
        sum += LogGamma.digamma(a + large.getDouble(i));
      }
      return a * sum - (log - Math.log(PRIOR_MEDIAN)) / (PRIOR_LOG_SD * PRIOR_LOG_SD);
    }
  }

  static double learn(List<IslandData> islands, Parallel parallel, long seed) {
    List<IslandData> useful =
        islands.stream()
            .filter(data -> data.mixture().classCount() > 0)
            .filter(data -> data.mixture().isoformCount() > data.genes().count())
            .toList();
    int stride = useful.size() / MAX_ISLANDS + 1;
    List<GibbsChain> chains = new ArrayList<>();
    for (int i = 0; i < useful.size(); i += stride) {
      IslandData data = useful.get(i);
      Rng rng = Rng.stream(seed, -1L - data.island().index());
      chains.add(data.chain(PRIOR_MEDIAN, rng));
    }
    double logSum = 0;
    for (int step = 0; step < STEPS; step++) {
      parallel.forEach(chains.size(), i -> chains.get(i).step());
      Evidence evidence = new Evidence();
      chains.forEach(chain -> chain.addTo(evidence));
      double concentration = evidence.mode();

      chains.forEach(chain -> chain.setConcentration(concentration));
      logSum += step >= STEPS / 2 ? Math.log(concentration) : 0;
    }
    return Math.exp(logSum / (STEPS / 2.0));
  }
}
