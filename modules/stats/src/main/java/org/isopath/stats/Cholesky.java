package org.isopath.stats;

import java.util.Optional;

/**
 * The factor L of a small positive definite matrix L L'. Optimisers try millions of matrices that
 * may not be positive definite, so that is an empty answer here and not an exception. With EJML's
 * decomposition in its place, dice-fit takes 10% more CPU time on a human chromosome.
 */
public final class Cholesky {
  private final double[][] lower;

  /** One over each entry of the diagonal: multiplying is faster than dividing in each row. */
  private final double[] scales;

  private Cholesky(double[][] lower, double[] scales) {
    this.lower = lower;
    this.scales = scales;
  }

  /** Factors a symmetric matrix, of which only the lower triangle is read. */
  public static Optional<Cholesky> of(double[][] matrix) {
    double[][] lower = new double[matrix.length][];
    double[] scales = new double[matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      double[] row = new double[i + 1];
      for (int j = 0; j < i; j++) {
        row[j] = (matrix[i][j] - dot(row, lower[j], j)) * scales[j];
      }
      double pivot = matrix[i][i] - dot(row, row, i);
      if (!(pivot > 0)) {
        return Optional.empty();
      }
      row[i] = Math.sqrt(pivot);
      scales[i] = 1 / row[i];
      lower[i] = row;
    }
    return Optional.of(new Cholesky(lower, scales));
  }

  /** The x for which the matrix times x is {@code b}. */
  public double[] solve(double[] b) {
    return solveUpper(solveLower(b));
  }

  /** The x for which L x is {@code b}. Its squared length is b' A⁻¹ b. */
  public double[] solveLower(double[] b) {
    double[] x = new double[lower.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = (b[i] - dot(lower[i], x, i)) * scales[i];
    }
    return x;
  }

  /** The x for which L' x is {@code b}. If b is standard normal, x has the covariance A⁻¹. */
  public double[] solveUpper(double[] b) {
    double[] x = b.clone();
    for (int i = x.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      double solved = x[i] * scales[i];
      x[i] = solved;
      for (int j = 0; j < i; j++) {
        x[j] -= row[j] * solved;
      }
    }
    return x;
  }

  /**
   * The inverse V, from the last row up: L'V is the inverse of L, which is 0 above its diagonal.
   */
  public double[][] inverse() {
    int size = lower.length;
    double[][] inverse = new double[size][];
    double[] column = new double[size];
    for (int i = size - 1; i >= 0; i--) {
      inverse[i] = new double[size];
      for (int k = i + 1; k < size; k++) {
        column[k] = lower[k][i];
      }
      for (int j = size - 1; j >= i; j--) {
        double sum = j == i ? scales[i] : 0;
        for (int k = i + 1; k < size; k++) {
          sum -= column[k] * inverse[j][k];
        }
        inverse[i][j] = sum * scales[i];
        inverse[j][i] = inverse[i][j];
      }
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
