package org.isopath.model.internal.inference;

import java.util.Arrays;
import org.isopath.model.Mixture;

/** The sum that every information matrix of a {@link Mixture} is built on. */
public final class Information {
  private Information() {}

  /**
   * The observed Poisson information on the log abundances: the sum over classes of n r r', where n
   * is the count of a class and r each isoform's share of it.
   */
  public static double[][] observed(Mixture mixture, double[] abundances) {
    return observed(mixture, abundances, abundances);
  }

  /**
   * The same for other parameters.
   *
   * @param slopes the derivative of each abundance by its parameter; 1 for the abundances
   *     themselves
   */
  public static double[][] observed(Mixture mixture, double[] abundances, double[] slopes) {
    double[][] lower = lowerTriangle(mixture, abundances, slopes);
    double[][] matrix = new double[lower.length][];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = Arrays.copyOf(lower[i], lower.length);
      for (int j = 0; j < i; j++) {
        matrix[j][i] = lower[i][j];
      }
    }
    return matrix;
  }

  /** The rows of that matrix, each up to the diagonal. */
  static double[][] lowerTriangle(Mixture mixture, double[] abundances, double[] slopes) {
    int size = abundances.length;
    double[][] matrix = new double[size][];
    for (int i = 0; i < size; i++) {
      matrix[i] = new double[i + 1];
    }
    double[] terms = new double[size];
    for (int c = 0; c < mixture.classCount(); c++) {
      double factor = Math.sqrt(mixture.count(c)) / mixture.expected(c, abundances);
      int from = mixture.from(c);
      for (int i = 0; i < mixture.to(c) - from; i++) {
        terms[i] = factor * mixture.weight(from + i) * slopes[mixture.isoform(from + i)];
        double[] row = matrix[mixture.isoform(from + i)];
        for (int j = 0; j <= i; j++) {
          row[mixture.isoform(from + j)] += terms[i] * terms[j];
        }
      }
    }

    return matrix;
  }
}
