package org.isopath.core.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Weighted least squares on a {@link Design}, for some of its samples. Subject means are taken out
 * first, and then the columns in turn, by Gram-Schmidt.
 */
public final class Projection {
  /** A column is aliased if those before it leave less than this of its weighted mean square. */
  private static final double ALIASED = 1e-10;

  private final int[] subjectOf;
  private final double[] weights;
  private final double[] subjectWeights;
  private final double[] ownSquares;
  private final List<double[]> basis = new ArrayList<>();

  /** Takes indices of samples in the sheet, and a positive weight for each of them. */
  public Projection(Design design, int[] samples, double[] weights) {
    this.weights = weights.clone();
    subjectOf = new int[samples.length];
    double totalWeight = 0;
    subjectWeights = new double[Math.max(1, design.subjects())];
    for (int k = 0; k < samples.length; k++) {
      subjectOf[k] = design.subject(samples[k]);
      subjectWeights[subjectOf[k]] += weights[k];
      totalWeight += weights[k];
    }
    ownSquares = new double[design.width()];
    for (int column = 1; column < ownSquares.length; column++) {
      double[] values = new double[samples.length];
      for (int k = 0; k < samples.length; k++) {
        values[k] = design.value(samples[k], column);
      }
      double[] own = residuals(values);
      double squares = dot(own, own);
      if (squares > ALIASED * totalWeight) {
        ownSquares[column] = squares;
        basis.add(own);
      }
    }
  }

  /** Weighs the samples alike. */
  public static Projection unweighted(Design design, int[] samples) {
    double[] weights = new double[samples.length];
    Arrays.fill(weights, 1);
    return new Projection(design, samples, weights);
  }

  /** How many parameters the samples determine. */
  public int rank() {
    int rank = basis.size();
    for (double weight : subjectWeights) {
      rank += weight > 0 ? 1 : 0;
    }
    return rank;
  }

  /** The weighted sum of squares that subjects and earlier columns leave of a column, perhaps 0. */
  public double ownSquares(int column) {
    return ownSquares[column];
  }

  /** What the design leaves unexplained of one value per sample. */
  public double[] residuals(double[] values) {
    double[] sums = new double[subjectWeights.length];
    for (int k = 0; k < values.length; k++) {
      sums[subjectOf[k]] += weights[k] * values[k];
    }
    double[] residuals = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      residuals[k] = values[k] - sums[subjectOf[k]] / subjectWeights[subjectOf[k]];
    }
    for (double[] direction : basis) {
      double share = dot(residuals, direction) / dot(direction, direction);
      for (int k = 0; k < values.length; k++) {
        residuals[k] -= share * direction[k];
      }
    }
    return residuals;
  }

  /** The weighted inner product of two vectors over the samples. */
  public double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * a[k] * b[k];
    }
    return sum;
  }
}
