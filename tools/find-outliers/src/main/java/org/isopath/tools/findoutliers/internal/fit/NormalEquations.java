package org.isopath.tools.findoutliers.internal.fit;

import org.isopath.stats.Cholesky;

/** One step of weighted least squares under normal priors with the mean 0. */
final class NormalEquations {
  private final double[][] information;
  private final double[] gradient;

  NormalEquations(int size) {
    information = new double[size][size];
    gradient = new double[size];
  }

  void addObservation(double[] x, double weight, double residual) {
    for (int a = 0; a < x.length; a++) {
      double weighted = weight * x[a];
      double[] row = information[a];
      for (int b = 0; b <= a; b++) {
        row[b] += weighted * x[b];
      }
      gradient[a] += weighted * residual;
    }
  }

  /** Adds the slope and the negative curvature of a log prior on one coefficient. */
  void addPrior(int coefficient, double slope, double precision) {
    gradient[coefficient] += slope;
    information[coefficient][coefficient] += precision;
  }

  double information(int coefficient) {
    return information[coefficient][coefficient];
  }

  double[] gradient() {
    return gradient;
  }

  /** Every coefficient has a prior, so the information is positive definite. */
  Cholesky factor() {
    return Cholesky.of(information).orElseThrow();
  }
}
