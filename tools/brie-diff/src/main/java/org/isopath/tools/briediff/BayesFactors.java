package org.isopath.tools.briediff;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopath.model.CellPosterior;
import org.isopath.model.LogitNormal;
import org.isopath.stats.Vectors;

/**
 * The Bayes factor for a difference in psi: the prior probability that two values lie within
 * epsilon of each other, over its posterior probability (Huang's thesis, eq. 5.4). Both are sums
 * over bins of psi. Use an instance for one event, on one thread.
 */
final class BayesFactors {
  /** The posteriors' tails are cut off where they no longer bear on a factor up to this. */
  static final double MAX = 1e6;

  private static final int BINS = 200;
  private static final double[] EDGES =
      IntStream.range(1, BINS)
          .mapToDouble(edge -> Math.log((double) edge / (BINS - edge)))
          .toArray();

  /**
   * A distribution of psi.
   *
   * @param near by bin: the probability of lying within epsilon of a point of that bin
   */
  record Binned(double[] bins, double[] near) {
    double closeTo(Binned other) {
      return Vectors.dot(bins, other.near);
    }
  }

  /** The prior and the posterior of a cell. */
  record Belief(Binned prior, Binned posterior) {
    double factorAgainst(Belief other) {
      double before = prior.closeTo(other.prior);
      // Priors that already rule out equality leave nothing for the fragments to add.
      return before == 0 ? 1 : Math.min(MAX, before / posterior.closeTo(other.posterior));
    }
  }

  /** By the distance of two bins: the probability that points in them lie within epsilon. */
  private final double[] kernel;

  private final Map<LogitNormal, Binned> priors = new HashMap<>();

  BayesFactors(double epsilon) {
    double reach = epsilon * BINS;
    kernel = new double[(int) reach + 2];
    Arrays.setAll(kernel, distance -> triangular(reach - distance) - triangular(-reach - distance));
  }

  Belief of(Observation observation) {
    return new Belief(
        priors.computeIfAbsent(observation.prior(), prior -> binned(CellPosterior.of(prior))),
        binned(observation.posterior()));
  }

  private Binned binned(CellPosterior distribution) {
    double[] bins = distribution.binned(EDGES);
    double[] near = new double[BINS];
    for (int i = 0; i < BINS; i++) {
      for (int j = Math.max(0, i - kernel.length + 1); j < Math.min(BINS, i + kernel.length); j++) {
        near[i] += kernel[Math.abs(i - j)] * bins[j];
      }
    }
    return new Binned(bins, near);
  }

  /** The distribution function of the difference of two standard uniform variables. */
  private static double triangular(double x) {
    double tail = Math.pow(Math.max(0, 1 - Math.abs(x)), 2) / 2;
    return x < 0 ? tail : 1 - tail;
  }
}
