package org.isopath.cohort.internal.moderated;

import java.util.Arrays;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Matrices;
import org.isopath.stats.Vectors;
import org.isopath.stats.internal.Maximiser;

/** The share that each sample would have if the tested columns had no effect. */
final class NullMeans {
  /** The variance, as a part of ψ(1 − ψ), by which samples are weighed before theirs is known. */
  private static final double VARIANCE = 0.05;

  /** The fragments added on either side, which keep a mean away from 0 and 1. */
  private static final double PSEUDOCOUNT = 0.05;

  /** The prior precision of a covariate's effect on the logit: a standard deviation of 3. */
  private static final double RIDGE = 0.11;

  private static final double TOLERANCE = 1e-4;

  private record Point(double value, double[] gradient, double[][] information, double[] means)
      implements Maximiser.Local {}

  private final double[] shares;
  private final double[] weights;
  private final double pooled;

  NullMeans(double[] shares, double[] fragments) {
    this.shares = Arrays.stream(shares).map(share -> Math.max(0, Math.min(1, share))).toArray();
    weights = new double[shares.length];
    Arrays.setAll(weights, k -> 1 / (1 / fragments[k] + VARIANCE));
    double total = Vectors.sum(weights);
    double seen = Math.max(0, Math.min(total, Vectors.dot(weights, shares)));
    pooled = (seen + PSEUDOCOUNT) / (total + 2 * PSEUDOCOUNT);
  }

  /** The mean of all samples. */
  double pooled() {
    return pooled;
  }

  /** The means of a logistic regression on {@code columns}, of which the first is the intercept. */
  double[] given(double[][] columns) {
    if (columns.length == 1) {
      double[] means = new double[shares.length];
      Arrays.fill(means, pooled);
      return means;
    }
    return Maximiser.newton(
            effects -> at(columns, effects),
            point ->
                Cholesky.of(point.information())
                    .map(factor -> factor.solve(point.gradient()))
                    .orElse(point.gradient()),
            new double[columns.length],
            TOLERANCE)
        .local()
        .means();
  }

  private Point at(double[][] columns, double[] effects) {
    double value = -RIDGE * Vectors.dot(effects, effects) / 2;
    double[] gradient = Vectors.plus(new double[effects.length], -RIDGE, effects);
    double[][] information = new double[effects.length][effects.length];
    double[] means = new double[shares.length];
    for (int k = 0; k < shares.length; k++) {
      double logit = Math.log(pooled / (1 - pooled));
      for (int i = 0; i < effects.length; i++) {
        logit += effects[i] * columns[i][k];
      }
      double odds = Math.exp(logit);
      means[k] = odds / (1 + odds);
      value += weights[k] * (shares[k] * logit - Math.log1p(odds));
      for (int i = 0; i < effects.length; i++) {
        gradient[i] += weights[k] * (shares[k] - means[k]) * columns[i][k];
        for (int j = 0; j <= i; j++) {
          information[i][j] +=
              weights[k] * means[k] * (1 - means[k]) * columns[i][k] * columns[j][k];
        }
      }
    }
    return new Point(value, gradient, Matrices.plusDiagonal(1, information, i -> RIDGE), means);
  }
}
