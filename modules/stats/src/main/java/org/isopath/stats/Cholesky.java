package org.isopath.stats;

import java.util.Optional;

/**
 * The factor L of a small positive definite matrix L L'. Optimisers try millions of matrices that
 * may not be positive definite, so that is an empty answer here and not an exception.
 */
public final class Cholesky {
  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /** Factors a symmetric matrix, of which only the lower triangle is read. */
  public static Optional<Cholesky> of(double[][] matrix) {
    double[][] lower = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      double[] row = new double[i + 1];
      for (int j = 0; j < i; j++) {
        row[j] = (matrix[i][j] - dot(row, lower[j], j)) / lower[j][j];
      }
      double pivot = matrix[i][i] - dot(row, row, i);
      if (!(pivot > 0)) {
        return Optional.empty();
      }
      row[i] = Math.sqrt(pivot);
      lower[i] = row;
    }
    return Optional.of(new Cholesky(lower));
  }

  /** The x for which the matrix times x is {@code b}. */
  public double[] solve(double[] b) {
    return solveUpper(solveLower(b));
  }

  /** The x for which L x is {@code b}. Its squared length is b' A⁻¹ b. */
  public double[] solveLower(double[] b) {
    double[] x = new double[lower.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = (b[i] - dot(lower[i], x, i)) / lower[i][i];
    }
    return x;
  }

  /** The x for which L' x is {@code b}. If b is standard normal, x has the covariance A⁻¹. */
  public double[] solveUpper(double[] b) {
    double[] x = b.clone();
    for (int i = x.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      x[i] /= row[i];
      for (int j = 0; j < i; j++) {
        x[j] -= row[j] * x[i];
      }
    }
    return x;
  }

  public double[][] inverse() {
    double[][] inverse = new double[lower.length][];
    for (int i = 0; i < inverse.length; i++) {
      double[] unit = new double[inverse.length];
      unit[i] = 1;
      inverse[i] = solve(unit);
    }
    return inverse;
  }

  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < lower.length; i++) {
      sum += Math.log(lower[i][i]);
    }
    return 2 * sum;
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
