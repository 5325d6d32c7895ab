package org.isopath.tools.testrmatsiso;

import java.util.Arrays;
import org.isopath.cohort.internal.input.Dirichlet;
import org.isopath.cohort.internal.input.Fragments;
import org.isopath.cohort.internal.input.SharePosterior;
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

  private final Fragments fragments;
  private final double total;
  private final int n;
  private double[] lastMode;

  LaplaceMarginal(Fragments fragments) {
    this.fragments = fragments;
    total = fragments.total();
    n = fragments.isoforms();
    lastMode = new double[n];
    Arrays.fill(lastMode, 1);
  }

  @Override
  public Expansion at(Dirichlet prior) {
    SharePosterior mode = SharePosterior.mode(fragments, prior, lastMode);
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
    return new Expansion(value, slopes, curvature(prior, covariance, shapes, slopes));
  }

  /** The shape of the gamma distribution that each share's posterior resembles. */
  private double[] shapes(Dirichlet prior, SharePosterior mode) {
    double[] shapes = new double[n];
    Arrays.setAll(shapes, prior::alpha);
    for (int c = 0; c < mode.origins().length; c++) {
      double[] origin = mode.origins()[c];
      for (int f = 0; f < n; f++) {
        shapes[f] += fragments.counts()[c] * origin[f] * origin[f];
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
    for (int c = 0; c < mode.origins().length; c++) {
      addSkewness(byLogits, fragments.counts()[c], mode.origins()[c], covariance);
      addShapeSlopes(byLogits, fragments.counts()[c], mode.origins()[c], errorSlopes);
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

  /**
   * Near the negative Hessian of the value, and equal to it for a Dirichlet-multinomial. The
   * leading term, the greatest log likelihood less Σα KL(μ, ψ), is not enough: an isoform whose α
   * is below 1 has most of its curvature from the determinant and from Stirling's error.
   */
  private double[][] curvature(
      Dirichlet prior, double[][] covariance, double[] shapes, double[] slopes) {
    double slopeSum = Vectors.sum(slopes);
    double[][] curvature = new double[n][n];
    double[] leading = new double[n];
    for (int f = 0; f < n; f++) {
      double alpha = prior.alpha(f);
      for (int g = 0; g < n; g++) {
        leading[g] = (g == f ? alpha : 0) - alpha * prior.alpha(g) * covariance[f][g];
        curvature[f][g] += leading[g];
      }
      // The determinant's part goes along the leading term's row, so that both are 0 in any
      // direction on which the fragments are silent.
      double ofDeterminant = (1 - alpha * alpha / (shapes[f] * shapes[f])) / 2;
      double square = Vectors.dot(leading, leading);
      for (int g = 0; square > 0 && g < n; g++) {
        double factor = ofDeterminant * leading[g] / square;
        for (int h = 0; h < n; h++) {
          curvature[g][h] += factor * leading[h];
        }
      }
      double drop = prior.trigamma(f) - 1 / alpha - LogGamma.trigamma(shapes[f]) + 1 / shapes[f];
      double ofStirling = alpha * alpha * drop - ofDeterminant;
      curvature[f][f] += ofStirling - slopes[f] + prior.mean(f) * slopeSum;
    }
    return curvature;
  }
}
