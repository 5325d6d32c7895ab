package org.isopath.tools.testrmatsiso;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;

/** Makes a matrix positive definite by raising its diagonal, as Levenberg did. */
final class Damping {
  private static final double FIRST = 0.1;
  private static final double GROWTH = 4;

  private Damping() {}

  /** The first result of {@code factor}, which is given 0 and then ever more to add. */
  static <T> T untilPositive(DoubleFunction<Optional<T>> factor) {
    Optional<T> factored = factor.apply(0);
    for (double damping = FIRST;
        factored.isEmpty() && Double.isFinite(damping);
        damping *= GROWTH) {
      factored = factor.apply(damping);
    }
    return factored.orElseThrow();
  }

  /** A copy of the lower triangle of {@code matrix} with more on its diagonal. */
  static double[][] plusDiagonal(double[][] matrix, IntToDoubleFunction addend) {
    double[][] sum = new double[matrix.length][];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = Arrays.copyOf(matrix[i], i + 1);
      sum[i][i] += addend.applyAsDouble(i);
    }
    return sum;
  }
}
