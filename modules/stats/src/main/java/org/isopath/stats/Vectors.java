package org.isopath.stats;

/** Small operations on arrays of numbers. None changes its argument. */
public final class Vectors {
  private Vectors() {}

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  public static double max(double[] values) {
    double max = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      max = Math.max(max, value);
    }
    return max;
  }

  /** The largest absolute value; 0 if there is none. */
  public static double maxAbs(double[] values) {
    double max = 0;
    for (double value : values) {
      max = Math.max(max, Math.abs(value));
    }
    return max;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The vector a + factor × b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  /** The product of a matrix, given by rows, and a vector. */
  public static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = dot(matrix[i], vector);
    }
    return product;
  }

  /** The values at {@code indices}. */
  public static double[] select(double[] values, int[] indices) {
    double[] selected = new double[indices.length];
    for (int i = 0; i < selected.length; i++) {
      selected[i] = values[indices[i]];
    }
    return selected;
  }

  /** The values divided by their sum. */
  public static double[] normalised(double[] values) {
    double sum = sum(values);
    double[] shares = new double[values.length];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = values[i] / sum;
    }
    return shares;
  }

  /** The logarithm of the sum of the exponentials, without overflow. */
  public static double logSumExp(double[] logs) {
    double max = max(logs);
    if (Double.isInfinite(max)) {
      return max;
    }
    double sum = 0;
    for (double log : logs) {
      sum += Math.exp(log - max);
    }
    return max + Math.log(sum);
  }

  /** Shares in proportion to the exponentials of {@code logs}. */
  public static double[] softmax(double[] logs) {
    double max = max(logs);
    double[] weights = new double[logs.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Math.exp(logs[i] - max);
    }
    return normalised(weights);
  }
}
