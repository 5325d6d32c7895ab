package org.isopath.tools.briefit;

import org.isopath.stats.Vectors;

/**
 * The learned parameters of a prior: logit psi is normal around the intercept, plus the weighted
 * standardised features, plus the event's own offset.
 *
 * @param cell the cell that it is of; empty if all cells share it
 * @param sigma the SD of a cell's logit psi around that mean
 * @param eventSd the SD of the offsets; 0 if events have none
 * @param lambda the prior precision of the weights
 */
record Regression(
    String cell, double intercept, double[] weights, double sigma, double eventSd, double lambda) {
  Regression {
    if (!(sigma > 0
        && eventSd >= 0
        && Double.isFinite(sigma + eventSd + intercept + Vectors.sum(weights)))) {
      throw new IllegalArgumentException("a weight or an SD is out of range");
    }
  }

  /** The mean for a row of {@link Scale#design}, without an offset. */
  double predict(double[] row) {
    double sum = intercept;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * row[1 + i];
    }
    return sum;
  }
}
