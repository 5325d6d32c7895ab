package org.isopath.tools.findoutliers.internal.fit;

import org.isopath.stats.Cholesky;

/**
 * One step of weighted least squares under normal priors. A predictor is an array over all
 * observations, so that the loops are long and simple in a large cohort.
 */
final class NormalEquations {
  private final double[][] information;
  private final double[] gradient;

  /** Those of the first {@code size} predictors. */
  NormalEquations(double[][] predictors, int size, double[] weights, double[] residuals) {
    information = new double[size][size];
    gradient = new double[size];
    double[] weighted = new double[weights.length];
    for (int a = 0; a < size; a++) {
      double[] predictor = predictors[a];
      for (int i = 0; i < weighted.length; i++) {
        weighted[i] = weights[i] * predictor[i];
      }
      for (int b = 0; b <= a; b++) {
        information[a][b] = dot(weighted, predictors[b]);
      }
      gradient[a] = dot(weighted, residuals);
    }
  }

  /** For each observation, the sum of the first predictors times these coefficients. */
  static double[] fitted(double[][] predictors, double[] coefficients) {
    double[] sums = new double[predictors[0].length];
    for (int a = 0; a < coefficients.length; a++) {
      double[] predictor = predictors[a];
      double coefficient = coefficients[a];
      for (int i = 0; i < sums.length; i++) {
        sums[i] += coefficient * predictor[i];
      }
    }
    return sums;
  }

  /** Adds the slope and the negative curvature of a log prior on one coefficient. */
  void addPrior(int coefficient, double slope, double precision) {
    gradient[coefficient] += slope;
    information[coefficient][coefficient] += precision;
  }

  /** The change of each coefficient. */
  double[] solve() {
    return factor().solve(gradient);
  }

  /** The variance of each coefficient, given the others. */
  double[] variances() {
    double[] variances = new double[gradient.length];
    for (int a = 0; a < variances.length; a++) {
      variances[a] = 1 / information[a][a];
    }
    return variances;
  }

  /** For each observation, the variance of its fitted value. */
  double[] errors(double[][] predictors) {
    double[][] inverse = factor().inverse();
    double[] errors = new double[predictors[0].length];
    for (int a = 0; a < inverse.length; a++) {
      double[] predictor = predictors[a];
      double[] row = fitted(predictors, inverse[a]);
      for (int i = 0; i < errors.length; i++) {
        errors[i] += predictor[i] * row[i];
      }
    }
    return errors;
  }

  /** Every coefficient has a prior, so the information is positive definite. */
  private Cholesky factor() {
    return Cholesky.of(information).orElseThrow();
  }

  /** With four sums, which the processor adds side by side. */
  private static double dot(double[] a, double[] b) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < a.length - 3; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }
}
