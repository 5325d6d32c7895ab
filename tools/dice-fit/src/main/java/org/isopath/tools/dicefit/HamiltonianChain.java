package org.isopath.tools.dicefit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.isopath.model.internal.inference.Chains;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Rng;
import org.isopath.stats.Trace;
import org.isopath.stats.Vectors;

/**
 * A Hamiltonian Monte Carlo chain on one gene's posterior. Proposals follow paths (Neal 2011) whose
 * mass matrix is the precision of the Laplace fit; the chain's target is exact however good that
 * fit is.
 */
final class HamiltonianChain {
  private static final int WARM_UP = 200;
  private static final double WANTED_ACCEPTANCE = 0.75;
  private static final int MAX_LEAPS = 32;

  /** A quarter of the period of a standard normal variable, after which it is independent. */
  private static final double PATH_LENGTH = Math.PI / 2;

  /**
   * Scales the information so that the identity, which makes it factorable, adds next to nothing.
   */
  private static final double INFORMATION_SCALE = 1e6;

  private final LaplaceFit fit;
  private final Rng rng;
  private final List<double[][]> information;
  private final List<Cholesky> factors;
  private double[] point;
  private Posterior here;
  private double leap = PATH_LENGTH / 4;

  HamiltonianChain(LaplaceFit fit, Rng rng) {
    this.fit = fit;
    this.rng = rng;
    point = fit.mode().point();
    here = fit.mode().local();
    information = here.information();
    factors =
        information.stream()
            .map(matrix -> Deviation.factorWithIdentity(matrix, INFORMATION_SCALE))
            .toList();
  }

  /** The posterior mean and central interval of each set's share at each time. */
  Curves curves(List<int[]> sets, int iterations) {
    for (int i = 0; i < WARM_UP; i++) {
      leap *= Math.exp((advance() - WANTED_ACCEPTANCE) / Math.sqrt(i + 1.0));
    }
    int times = fit.latents().timeline().size();
    Supplier<double[]> nextState =
        () -> {
          advance();
          return shares(sets);
        };
    Trace trace = Chains.run(sets.size() * times, iterations, nextState, Convergence::holds);
    double[] means = trace.means();
    double[] lows = trace.quantiles(0.025);
    double[] highs = trace.quantiles(0.975);
    Curves.Source source =
        (set, time) -> {
          int i = set * times + time;
          // The mean of a very skewed posterior may lie outside the middle 95%.
          return new Share(means[i], Math.min(means[i], lows[i]), Math.max(means[i], highs[i]));
        };
    return Curves.of(sets.size(), times, source, Convergence.holds(trace));
  }

  private double[] shares(List<int[]> sets) {
    double[][] shares = fit.sharesAt(point);
    double[] state = new double[sets.size() * shares.length];
    Arrays.setAll(
        state,
        i -> Vectors.sum(Vectors.select(shares[i % shares.length], sets.get(i / shares.length))));
    return state;
  }

  /** Makes one proposal by leapfrog steps, and returns the probability that it was accepted. */
  private double advance() {
    int leaps = (int) Math.min(MAX_LEAPS, Math.ceil(PATH_LENGTH / leap));
    double length = leap * (0.5 + rng.nextDouble());
    double[] momentum = momentum();
    double before = here.value() - kineticEnergy(momentum);
    double[] proposal = point;
    Posterior there = here;
    for (int i = 0; i < leaps && Double.isFinite(there.value()); i++) {
      momentum = Vectors.plus(momentum, length / 2, there.gradient());
      proposal = Vectors.plus(proposal, length, fit.precision().solve(momentum));
      there = fit.posteriorAt(proposal);
      momentum = Vectors.plus(momentum, length / 2, there.gradient());
    }
    double gain = there.value() - kineticEnergy(momentum) - before;
    double acceptance = Double.isFinite(gain) ? Math.min(1, Math.exp(gain)) : 0;
    if (rng.nextDouble() < acceptance) {
      point = proposal;
      here = there;
    }
    return acceptance;
  }

  private double kineticEnergy(double[] momentum) {
    return Vectors.dot(momentum, fit.precision().solve(momentum)) / 2;
  }

  /** A normal vector with the covariance I + J' W J, as the sum of a part for each term. */
  private double[] momentum() {
    double[] momentum = noise(point.length);
    for (int sample = 0; sample < factors.size(); sample++) {
      double[][] matrix = information.get(sample);
      // The covariance of this is W (W + I / scale)⁻¹ W, which is W.
      double[] part = Vectors.times(matrix, factors.get(sample).solveUpper(noise(matrix.length)));
      Arrays.setAll(part, i -> part[i] * Math.sqrt(INFORMATION_SCALE));
      fit.latents().addTransposed(momentum, sample, part);
    }
    return momentum;
  }

  private double[] noise(int size) {
    double[] noise = new double[size];
    Arrays.setAll(noise, i -> rng.nextGaussian());
    return noise;
  }
}
