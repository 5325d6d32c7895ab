package org.isopath.tools.testpairadise;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.isopath.stats.Tails;

/**
 * What a method concludes about an event: a fit for each covariance that it deems possible.
 *
 * @param weights the probability of each fit
 */
record Inference(double[] weights, List<Fit> fits) {
  /** Fits of less weight are left out of intervals, which they would move by less than rounding. */
  private static final double NEGLIGIBLE = 1e-6;

  private static final int MAX_EVALUATIONS = 200;

  /** The inference of a method that takes its estimate of the covariance for the truth. */
  static Inference certain(Fit fit) {
    return new Inference(new double[] {1}, List.of(fit));
  }

  Fit mean() {
    return Fit.blend(weights, fits);
  }

  /** The mean probability that a standard normal variable exceeds the fit's {@code statistic}. */
  double tail(ToDoubleFunction<Fit> statistic) {
    return tail(statistic, 0);
  }

  /** The difference in psi that the true one is below with this probability. */
  double deltaPsiQuantile(double probability) {
    UnivariateFunction gap = bound -> tail(fit -> fit.excess(bound), NEGLIGIBLE) - probability;
    if (gap.value(-1) >= 0) {
      return -1;
    }
    if (gap.value(1) <= 0) {
      return 1;
    }
    return new BrentSolver(1e-8).solve(MAX_EVALUATIONS, gap, -1, 1, mean().deltaPsi());
  }

  private double tail(ToDoubleFunction<Fit> statistic, double leastWeight) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > leastWeight) {
        sum += weights[i] * Tails.normal(statistic.applyAsDouble(fits.get(i)));
      }
    }
    return sum;
  }
}
