package org.isopath.stats;

import java.util.Arrays;

/**
 * A prior on the points of a fixed grid, such as a grid of variances, that many rows of data share
 * and that is learned from them (empirical Bayes).
 */
public final class GridPrior {
  private static final int MAX_ITERATIONS = 1000;

  /** EM stops when an iteration raises the log likelihood of all rows by less than this. */
  private static final double TOLERANCE = 1e-3;

  private final double[] weights;

  private GridPrior(double[] weights) {
    this.weights = weights;
  }

  /** The prior with these weights, which sum to 1. */
  public static GridPrior of(double[] weights) {
    return new GridPrior(weights.clone());
  }

  /**
   * Learns the weights by EM. The fallback counts as {@code fallbackRows} rows of its own, so it is
   * the whole answer without data, fades as rows are added, and keeps every weight above 0.
   *
   * @param logEvidence for each row, its log likelihood at each point, up to a constant of the row;
   *     a row without a finite greatest value is left out
   * @param fallback positive weights on any scale
   */
  public static GridPrior learn(double[][] logEvidence, double[] fallback, double fallbackRows) {
    double[][] evidence =
        Arrays.stream(logEvidence)
            .filter(row -> Double.isFinite(Vectors.max(row)))
            .map(Vectors::softmax)
            .toArray(double[][]::new);
    double[] start = Vectors.normalised(fallback);
    double[] weights = start.clone();
    double previous = Double.NEGATIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS && evidence.length > 0; iteration++) {
      double[] slopes = new double[weights.length];
      double objective = addSlopes(evidence, weights, slopes);
      for (int point = 0; point < weights.length; point++) {
        double pseudoRows = fallbackRows * start[point];
        objective += pseudoRows > 0 ? pseudoRows * Math.log(weights[point]) : 0;
        weights[point] =
            (weights[point] * slopes[point] + pseudoRows) / (evidence.length + fallbackRows);
      }
      if (objective - previous < TOLERANCE) {
        break;
      }
      previous = objective;
    }
    return new GridPrior(weights);
  }

  /** The weight of each point; they sum to 1. */
  public double[] weights() {
    return weights.clone();
  }

  /** The posterior weight of each point for a row with this log likelihood; they sum to 1. */
  public double[] posterior(double[] logEvidence) {
    double[] logs = new double[weights.length];
    Arrays.setAll(logs, point -> logEvidence[point] + Math.log(weights[point]));
    return Vectors.softmax(logs);
  }

  /** Returns the log likelihood of the weights, and adds its gradient to {@code slopes}. */
  private static double addSlopes(double[][] evidence, double[] weights, double[] slopes) {
    double logLikelihood = 0;
    for (double[] row : evidence) {
      double likelihood = 0;
      for (int point = 0; point < row.length; point++) {
        likelihood += weights[point] * row[point];
      }
      double inverse = 1 / likelihood;
      for (int point = 0; point < row.length; point++) {
        slopes[point] += inverse * row[point];
      }
      logLikelihood += Math.log(likelihood);
    }
    return logLikelihood;
  }
}
