package org.isopath.tools.testrmatsiso;

import org.isopath.core.sample.Projection;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Matrices;
import org.isopath.stats.Vectors;

/**
 * How a module's samples scatter around the model without the tested effect, at one precision: what
 * the model expects of their scores, beside what the replicates show.
 *
 * <p>When nothing changes, the likelihood ratio is near Σ λ χ²₁ over the directions of change. λ is
 * the part of a direction's information that is from the data and not from the prior, so an isoform
 * with hardly any fragments, or two that no fragment tells apart, count for little.
 *
 * @param degreesOfFreedom Σλ over all tested columns, the mean of the likelihood ratio
 * @param directions (Σλ)² / Σλ² of one column, the effective number of directions
 * @param residualDegrees the samples less the parameters
 * @param logRatio the log of the scores' variance within groups over their variance in the model
 * @param concentration tr A² / (tr A)² of the scores' standardised covariance A within groups
 */
record Spread(
    double degreesOfFreedom,
    double directions,
    int residualDegrees,
    double logRatio,
    double concentration) {

  /** Σλ is kept above this, so that a precision at which the data say nothing divides by no 0. */
  private static final double LEAST_INFORMATION = 0.05;

  /** Replicates that agree exactly count as having this part of the variance of counting. */
  private static final double LEAST_VARIANCE = 1e-4;

  /**
   * Measures the spread.
   *
   * @param reduced the best fit at {@code precision} without the tested columns
   */
  static Spread of(Question question, LogitFit reduced, double precision) {
    Hypothesis hypothesis = question.hypothesis();
    double[] depths = question.data().depths();
    double[] weights = weights(depths, precision);
    Projection design = new Projection(hypothesis.design(), question.data().samples(), weights);
    int residualDegrees = depths.length - design.rank();
    int columns = 0;
    double squares = 0;
    for (int column = hypothesis.firstTested(); column < hypothesis.design().width(); column++) {
      columns += design.ownSquares(column) > 0 ? 1 : 0;
      squares += design.ownSquares(column);
    }
    double[][] information = reduced.pooledInformation();
    double ridge = LogitModel.TESTED_RIDGE * columns / squares;
    Cholesky metric = withRidge(information, squares > 0 ? ridge : 1);
    Traces expected = Traces.of(metric, information);
    Traces observed = Traces.of(metric, residualProducts(reduced.scores(), weights, design));
    double sum = Math.max(LEAST_INFORMATION, expected.first());
    double counting = (precision + 1) / (precision + 1 + Vectors.sum(depths) / depths.length);
    double ratio = observed.first() / Math.max(1, residualDegrees) / sum;
    return new Spread(
        columns * sum,
        1 / expected.concentration(),
        residualDegrees,
        Math.log(ratio + LEAST_VARIANCE * counting),
        observed.concentration());
  }

  /** Each sample's part of the information: its depth counts until the precision limits it. */
  private static double[] weights(double[] depths, double precision) {
    double[] weights = new double[depths.length];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = (depths[k] + 1) / (depths[k] + 1 + precision);
    }
    return Vectors.normalised(weights);
  }

  /** The sums of squares and products that the whole design leaves of the samples' scores. */
  private static double[][] residualProducts(
      double[][] scores, double[] weights, Projection design) {
    int isoforms = scores[0].length;
    double[][] residuals = new double[isoforms][];
    double[][] products = new double[isoforms][isoforms];
    for (int f = 0; f < isoforms; f++) {
      double[] responses = new double[scores.length];
      for (int k = 0; k < scores.length; k++) {
        responses[k] = scores[k][f] / weights[k];
      }
      residuals[f] = design.residuals(responses);
      for (int g = 0; g <= f; g++) {
        products[f][g] = design.dot(residuals[f], residuals[g]);
        products[g][f] = products[f][g];
      }
    }
    return products;
  }

  private static Cholesky withRidge(double[][] information, double ridge) {
    return Damping.untilPositive(
        damping -> Cholesky.of(Matrices.plusDiagonal(1, information, i -> ridge + damping)));
  }

  /** The traces of A and of A², for A = metric⁻¹ × a symmetric matrix. */
  private record Traces(double first, double second, int size) {
    static Traces of(Cholesky metric, double[][] matrix) {
      double[][] product = new double[matrix.length][];
      double first = 0;
      double second = 0;
      for (int f = 0; f < matrix.length; f++) {
        product[f] = metric.solve(matrix[f]);
        first += product[f][f];
        for (int g = 0; g <= f; g++) {
          second += (g == f ? 1 : 2) * product[f][g] * product[g][f];
        }
      }
      return new Traces(first, second, matrix.length);
    }

    /** From 1 / size, if A is the same in all directions, to 1, if it has only one. */
    double concentration() {
      return first * first > second ? Math.max(1.0 / size, second / (first * first)) : 1;
    }
  }
}
