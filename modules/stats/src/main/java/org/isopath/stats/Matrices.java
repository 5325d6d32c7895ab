package org.isopath.stats;

import java.util.function.IntToDoubleFunction;

/** Builds the small symmetric matrices, given by rows, that {@link Cholesky} factors. */
public final class Matrices {
  private Matrices() {}

  /**
   * Adds a multiple of a square block to {@code sum}, from row {@code top} and column {@code left}
   * on.
   */
  public static void addBlock(double[][] sum, int top, int left, double factor, double[][] block) {
    for (int i = 0; i < block.length; i++) {
      double[] row = sum[top + i];
      for (int j = 0; j < block.length; j++) {
        row[left + j] += factor * block[i][j];
      }
    }
  }

  /** A copy of the lower triangle of {@code factor} × {@code matrix}, with more on its diagonal. */
  public static double[][] plusDiagonal(
      double factor, double[][] matrix, IntToDoubleFunction addend) {
    double[][] sum = new double[matrix.length][];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = Vectors.plus(new double[i + 1], factor, matrix[i]);
      sum[i][i] += addend.applyAsDouble(i);
    }
    return sum;
  }
}
