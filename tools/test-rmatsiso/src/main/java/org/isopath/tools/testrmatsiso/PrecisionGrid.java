package org.isopath.tools.testrmatsiso;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isopath.stats.Vectors;

/**
 * The values of the Dirichlet precision over which the moderated test averages. Models are fitted
 * at the knots, one unit of log precision apart. With many samples the posterior is narrower than
 * that, so the results are interpolated to finer points.
 */
final class PrecisionGrid {
  static final int KNOTS = 13;

  private static final int POINTS_PER_KNOT = 6;
  static final int POINTS = (KNOTS - 1) * POINTS_PER_KNOT + 1;

  private static final double LEAST_PRECISION = 0.5;

  /** How many knots a point is interpolated from. */
  private static final int ORDER = 6;

  private static final double[][] LAGRANGE =
      IntStream.range(0, POINTS).mapToObj(PrecisionGrid::lagrange).toArray(double[][]::new);

  private PrecisionGrid() {}

  static double precisionOfKnot(int knot) {
    return Math.exp(logPrecision(knot * POINTS_PER_KNOT));
  }

  static double logPrecision(int point) {
    return Math.log(LEAST_PRECISION) + (double) point / POINTS_PER_KNOT;
  }

  /** The geometric mean of the precision, with a weight for each point. */
  static double geometricMean(double[] weights) {
    double sum = 0;
    for (int point = 0; point < POINTS; point++) {
      sum += weights[point] * logPrecision(point);
    }
    return Math.exp(sum);
  }

  /** The values at the points of a smooth function with these values at the knots. */
  static double[] interpolate(IntToDoubleFunction atKnot) {
    double[] values = new double[KNOTS];
    Arrays.setAll(values, atKnot);
    return Vectors.times(LAGRANGE, values);
  }

  /** The weight of each knot in the polynomial through those nearest to {@code point}. */
  private static double[] lagrange(int point) {
    double position = (double) point / POINTS_PER_KNOT;
    int first = Math.max(0, Math.min(KNOTS - ORDER, (int) position - ORDER / 2 + 1));
    double[] weights = new double[KNOTS];
    for (int knot = first; knot < first + ORDER; knot++) {
      weights[knot] = 1;
      for (int other = first; other < first + ORDER; other++) {
        weights[knot] *= other == knot ? 1 : (position - other) / (knot - other);
      }
    }
    return weights;
  }
}
