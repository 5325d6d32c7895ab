package org.isopath.tools.testrmatsiso.internal.published;

import java.util.Arrays;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.SharePosterior;
import org.isopath.stats.LogGamma;
import org.isopath.stats.Vectors;

/**
 * The marginal likelihood of ambiguous fragments, by Laplace's method on the logits of ψ. Plain
 * Laplace is Stirling's formula in disguise and is poor for an isoform with few fragments, so each
 * isoform's Stirling error is added back. The result is exact for a Dirichlet-multinomial. See
 * docs/methods/splicing-modules.md.
 */
final class LaplaceMarginal implements Marginal {
  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

  private final Mixture mixture;
  private final double total;
  private final int n;
  private double[] lastMode;

  LaplaceMarginal(Mixture mixture) {
    this.mixture = mixture;
    total = mixture.total();
    n = mixture.isoformCount();
    lastMode = new double[n];
    Arrays.fill(lastMode, 1);
  }

  @Override
  public Expansion at(Dirichlet prior) {
    SharePosterior mode = SharePosterior.mode(mixture, prior.alpha(), lastMode);
    lastMode = mode.shares();
    double[][] covariance = mode.curvature().inverse();
    double[] shapes = shapes(prior, mode);
    double shapeSum = prior.precision() + total;
    double value =
        mode.logDensity()
            - prior.logBeta()
            + ((n - 1) * LOG_TWO_PI + Math.log(shapeSum) - mode.curvature().logDeterminant()) / 2
            - LogGamma.stirlingError(shapeSum);
    for (double shape : shapes) {
      value += LogGamma.stirlingError(shape);
    }
    double[] slopes = slopes(prior, mode, covariance, shapes);
    return new Expansion(value, slopes);
  }

  /** The probability that a fragment of a class is from each isoform. */
  private double[] origin(int fragmentClass, SharePosterior mode) {
    double[] parts = new double[n];
    for (int entry = mixture.from(fragmentClass); entry < mixture.to(fragmentClass); entry++) {
      parts[mixture.isoform(entry)] = mixture.weight(entry) * mode.shares()[mixture.isoform(entry)];
    }
    return Vectors.normalised(parts);
  }

  /** The shape of the gamma distribution that each share's posterior resembles. */
  private double[] shapes(Dirichlet prior, SharePosterior mode) {
    double[] shapes = new double[n];
    Arrays.setAll(shapes, prior::alpha);
    for (int c = 0; c < mixture.classCount(); c++) {
      double[] origin = origin(c, mode);
      for (int f = 0; f < n; f++) {
        shapes[f] += mixture.count(c) * origin[f] * origin[f];
      }
    }
    return shapes;
  }

  /** The exact derivatives of the value, which has terms that move with the mode. */
  private double[] slopes(
      Dirichlet prior, SharePosterior mode, double[][] covariance, double[] shapes) {
    double[] errorSlopes = new double[n];
    Arrays.setAll(errorSlopes, f -> LogGamma.stirlingErrorSlope(shapes[f]));
    double[] byLogits = new double[n];
    double spread = addSkewness(byLogits, -prior.precision(), mode.shares(), covariance);
    addSkewness(byLogits, -total, mode.readShares(), covariance);
    for (int c = 0; c < mixture.classCount(); c++) {
      double[] origin = origin(c, mode);
      addSkewness(byLogits, mixture.count(c), origin, covariance);
      addShapeSlopes(byLogits, mixture.count(c), origin, errorSlopes);
    }
    double[] throughMode = Vectors.times(covariance, byLogits);
    double common =
        Vectors.dot(mode.shares(), throughMode)
            + spread / 2
            + LogGamma.stirlingErrorSlope(prior.precision() + total);
    double[] slopes = new double[n];
    for (int f = 0; f < n; f++) {
      double meanLog = Math.log(mode.shares()[f]) + errorSlopes[f] + throughMode[f] - common;
      slopes[f] = prior.alpha(f) * (meanLog - prior.meanLog(f));
    }
    return slopes;
  }

  /**
   * Adds what a term count × log(w·ψ) of the density gives to the gradient of −½ log det by the
   * logits: half its third derivatives, contracted with the covariance V.
   *
   * @param parts each isoform's part r of w·ψ
   * @return the trace of V (diag r − rr')
   */
  private double addSkewness(double[] sums, double count, double[] parts, double[][] covariance) {
    double diagonal = 0;
    double quadratic = 0;
    for (int f = 0; f < n; f++) {
      if (parts[f] > 0) {
        double product = Vectors.dot(covariance[f], parts);
        diagonal += parts[f] * covariance[f][f];
        quadratic += parts[f] * product;
        sums[f] += count / 2 * parts[f] * (covariance[f][f] - 2 * product);
      }
    }
    for (int f = 0; f < n; f++) {
      sums[f] += count / 2 * parts[f] * (2 * quadratic - diagonal);
    }
    return diagonal - quadratic;
  }

  /** Adds what one class gives to the gradient of the Stirling errors by the logits. */
  private void addShapeSlopes(double[] sums, double count, double[] origin, double[] errorSlopes) {
    double all = 0;
    for (int f = 0; f < n; f++) {
      all += errorSlopes[f] * origin[f] * origin[f];
    }
    for (int f = 0; f < n; f++) {
      sums[f] += 2 * count * origin[f] * (errorSlopes[f] * origin[f] - all);
    }
  }
}
