package org.isopath.tools.findoutliers.internal.fit;

import java.util.Arrays;

/**
 * What sets samples apart across all modules: tissue, batch, RNA quality and the like.
 *
 * @param scores a row of ones, and then a row for each hidden factor with the samples' scores; in a
 *     cohort they have the mean 0 and the variance 1
 * @param effectVariances for each factor, the variance of its effect on the logit of a usual
 *     isoform
 * @param noise for each sample, the variance of logit shares that it has beyond the others
 */
public record Background(double[][] scores, double[] effectVariances, double[] noise) {
  /** That of samples of which nothing is known. */
  static Background none(int samples) {
    double[] ones = new double[samples];
    Arrays.fill(ones, 1);
    return new Background(new double[][] {ones}, new double[0], new double[samples]);
  }

  public int factors() {
    return effectVariances.length;
  }

  /** 1, and then the sample's score on each factor. */
  double[] scoresOf(int sample) {
    return Arrays.stream(scores).mapToDouble(factor -> factor[sample]).toArray();
  }

  Background withNoise(double[] variances) {
    return new Background(scores, effectVariances, variances);
  }
}
