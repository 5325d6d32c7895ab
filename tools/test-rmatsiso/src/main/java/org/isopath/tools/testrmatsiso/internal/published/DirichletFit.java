package org.isopath.tools.testrmatsiso.internal.published;

import java.util.Arrays;
import java.util.List;
import org.isopath.stats.Vectors;
import org.isopath.stats.internal.Maximiser;

/**
 * The log likelihood of a Dirichlet distribution for some samples. The search runs over x, with α =
 * bound × logistic(x): that is log α until α nears its bound.
 */
record DirichletFit(double[] alpha, double value, double[] gradient) implements Maximiser.Local {
  private static final double TOLERANCE = 1e-8;

  /** The precision from which a search starts: low enough to be off the plateau of large α. */
  private static final double START_PRECISION = 10;

  /** The maximum likelihood, from the flat mean. */
  static DirichletFit best(List<Marginal> samples, int isoforms, double bound) {
    double[] start = new double[isoforms];
    Arrays.fill(start, Math.min(bound / 2, START_PRECISION / isoforms));
    return bestFrom(samples, start, bound);
  }

  /** The maximum likelihood, from {@code start}. */
  static DirichletFit bestFrom(List<Marginal> samples, double[] start, double bound) {
    double[] x =
        Arrays.stream(start)
            .map(alpha -> Math.log(alpha / Math.max(bound - alpha, Math.ulp(bound))))
            .toArray();
    return Maximiser.bfgs(point -> at(samples, point, bound), x, TOLERANCE).local();
  }

  double[] mean() {
    return Vectors.normalised(alpha);
  }

  private static DirichletFit at(List<Marginal> samples, double[] x, double bound) {
    double[] alpha = Arrays.stream(x).map(logit -> bound / (1 + Math.exp(-logit))).toArray();
    Dirichlet prior = new Dirichlet(alpha);
    double value = 0;
    double[] gradient = new double[alpha.length];
    for (Marginal sample : samples) {
      Marginal.Expansion expansion = sample.at(prior);
      value += expansion.value();
      for (int f = 0; f < alpha.length; f++) {
        gradient[f] += expansion.slopes()[f] * (1 - alpha[f] / bound);
      }
    }
    return new DirichletFit(alpha, value, gradient);
  }
}
