package org.isopath.tools.findoutliers.internal.fit;

import java.util.Arrays;

/**
 * What sets samples apart across all modules: tissue, batch, RNA quality and the like.
 *
 * @param scores for each sample 1, and then its score on each hidden factor; a factor's scores have
 *     the mean 0 and the variance 1
 * @param factorShares for each factor, the usual part of an isoform's variance that it explains
 * @param noise for each sample, the variance of logit shares that it has beyond the others
 */
public record Background(double[][] scores, double[] factorShares, double[] noise) {
  /** That of samples of which nothing is known. */
  static Background none(int samples) {
    double[][] scores = new double[samples][];
    Arrays.setAll(scores, i -> new double[] {1});
    return new Background(scores, new double[0], new double[samples]);
  }

  public int factors() {
    return factorShares.length;
  }

  Background withNoise(double[] variances) {
    return new Background(scores, factorShares, variances);
  }
}
