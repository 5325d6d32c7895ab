package org.isopath.tools.dicefit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isopath.stats.Vectors;

/**
 * The prior of each isoform's latent value, whose softmax over a gene gives the shares: a smooth
 * curve, plus a deviation of each time from the curve, plus one of each sample from its time.
 *
 * @param anchored whether the last isoform's latent value is 0, as in the paper
 * @param theta1 the variance of the curve
 * @param theta2 the square of its length scale; infinite for a constant
 * @param timeSd the standard deviation of a time about the curve
 * @param replicateSd that of a sample about its time
 */
record Prior(boolean anchored, double theta1, double theta2, double timeSd, double replicateSd) {
  /** The share of the curve's variance that its basis may leave out at any time. */
  private static final double NEGLIGIBLE = 1e-5;

  /** No curve, so that times are independent, each with the variance {@code theta1}. */
  static Prior separate(boolean anchored, double theta1, double replicateSd) {
    return new Prior(anchored, 0, Double.POSITIVE_INFINITY, Math.sqrt(theta1), replicateSd);
  }

  boolean isSeparate() {
    return theta1 == 0;
  }

  /** The prior of a gene whose shares do not follow time. */
  Prior constant() {
    return isSeparate()
        ? new Prior(anchored, timeSd * timeSd, theta2, 0, replicateSd)
        : withTheta2(Double.POSITIVE_INFINITY);
  }

  Prior withTheta2(double other) {
    return new Prior(anchored, theta1, other, timeSd, replicateSd);
  }

  Prior withTimeSd(double other) {
    return new Prior(anchored, theta1, theta2, other, replicateSd);
  }

  Prior withReplicateSd(double other) {
    return new Prior(anchored, theta1, theta2, timeSd, other);
  }

  /**
   * Functions, each with a value for every time, whose sum with standard normal weights is the
   * curve. This is a pivoted Cholesky factor of the kernel, which has few columns however many
   * times there are, and needs no jitter where times are close.
   */
  double[][] basis(double[] times) {
    List<double[]> functions = new ArrayList<>();
    double[] unexplained = new double[times.length];
    Arrays.fill(unexplained, theta1);
    while (Vectors.max(unexplained) > NEGLIGIBLE * theta1) {
      int pivot = 0;
      for (int t = 1; t < times.length; t++) {
        pivot = unexplained[t] > unexplained[pivot] ? t : pivot;
      }
      double scale = Math.sqrt(unexplained[pivot]);
      double[] function = new double[times.length];
      for (int t = 0; t < times.length; t++) {
        double covariance = kernel(times[t] - times[pivot]);
        for (double[] earlier : functions) {
          covariance -= earlier[t] * earlier[pivot];
        }
        function[t] = covariance / scale;
        unexplained[t] -= function[t] * function[t];
      }
      functions.add(function);
    }
    return functions.toArray(double[][]::new);
  }

  /** Huang's thesis, eq. 4.1. */
  private double kernel(double lag) {
    return theta1 * Math.exp(-lag * lag / (2 * theta2));
  }
}
