package org.isopath.tools.briefit;

import java.util.Arrays;
import org.isopath.core.InputException;
import org.isopath.core.Parallel;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Vectors;

/** The Gaussian posterior of the weights of a linear model whose first column is the intercept. */
final class Ridge {
  /** The prior precision of the intercept, whatever that of the other weights. */
  private static final double INTERCEPT_PRECISION = 0.1;

  /** So many rows of the precision matrix stay in the cache while all events pass. */
  private static final int BLOCK = 32;

  private static final int BISECTIONS = 30;

  /** The least variance of a prediction that matters. */
  private static final double LEAST_VARIANCE = 1e-12;

  private final Cholesky precision;
  private final double[] weights;
  private final double lambda;
  private final double[] precisions;

  /**
   * Fits the model.
   *
   * @param precisions that of each row's observation; 0 for a row without one
   * @param pulls each observation times its precision
   * @param lambda the prior precision of each weight
   */
  Ridge(double[][] rows, double[] precisions, double[] pulls, double lambda, Parallel parallel) {
    this.lambda = lambda;
    this.precisions = precisions;
    int size = rows[0].length;
    double[][] matrix = new double[size][size];
    parallel.forEach(
        (size + BLOCK - 1) / BLOCK, block -> addProducts(rows, precisions, matrix, block * BLOCK));
    double[] right = new double[size];
    for (int row = 0; row < rows.length; row++) {
      addMultiple(right, pulls[row], rows[row], size);
    }
    for (int i = 0; i < size; i++) {
      matrix[i][i] += i == 0 ? INTERCEPT_PRECISION : lambda;
    }
    precision =
        Cholesky.of(matrix)
            .orElseThrow(
                () -> new InputException("the features are too nearly collinear; raise --lambda"));
    weights = precision.solve(right);
  }

  double[] weights() {
    return weights;
  }

  /** The posterior variance of the prediction for a row. */
  double variance(double[] row) {
    double[] whitened = precision.solveLower(row);
    return Vectors.dot(whitened, whitened);
  }

  /** How many weights beside the intercept the data determine, and not the prior. */
  double determined() {
    double sum = 0;
    for (int i = 1; i < weights.length; i++) {
      double[] unit = new double[weights.length];
      unit[i] = 1;
      sum += 1 - lambda * variance(unit);
    }
    return Math.max(0, sum);
  }

  /**
   * A quick stand-in for the {@link #variance} of every row. The other rows are taken to leave all
   * predictions equally uncertain, by so much that the leverages sum to the weights determined.
   */
  double[] typicalVariances(double determined, int features) {
    double low = LEAST_VARIANCE;
    double high = 1 / INTERCEPT_PRECISION + features / lambda;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = Math.sqrt(low * high);
      if (Vectors.dot(precisions, withOwnRow(middle)) < 1 + determined) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return withOwnRow(high);
  }

  /** The sum of the squared weights beside the intercept. */
  double squaredLength() {
    return Arrays.stream(weights).skip(1).map(weight -> weight * weight).sum();
  }

  /** What each row's own observation leaves of a variance. */
  private double[] withOwnRow(double variance) {
    return Arrays.stream(precisions).map(own -> 1 / (1 / variance + own)).toArray();
  }

  /** Fills one block of rows of the lower triangle of X' diag(precisions) X. */
  private static void addProducts(
      double[][] rows, double[] precisions, double[][] matrix, int from) {
    int to = Math.min(matrix.length, from + BLOCK);
    for (int row = 0; row < rows.length; row++) {
      for (int i = from; i < to && precisions[row] > 0; i++) {
        addMultiple(matrix[i], precisions[row] * rows[row][i], rows[row], i + 1);
      }
    }
  }

  private static void addMultiple(double[] sum, double factor, double[] values, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += factor * values[i];
    }
  }
}
