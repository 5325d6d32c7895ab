package org.isopath.tools.briefit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isopath.stats.Vectors;

/**
 * A design in as few columns as it needs. With fewer events than features, the weights lie in the
 * span of the events' rows, and their prior is the same in any orthonormal basis of that span.
 */
final class RowSpace {
  /** A row adds no direction if those before it leave less than this of its squared length. */
  private static final double SPANNED = 1e-12;

  private final double[][] rows;

  /** By new column: its direction among the old. Empty if the design is kept as it is. */
  private final List<double[]> basis = new ArrayList<>();

  /** Takes a design whose first column, which stays the first, is the intercept. */
  RowSpace(double[][] design) {
    if (design.length >= design[0].length - 1) {
      rows = design;
      return;
    }
    double[] intercept = new double[design[0].length];
    intercept[0] = 1;
    basis.add(intercept);
    for (double[] row : design) {
      double[] rest = row;
      for (double[] direction : basis) {
        rest = Vectors.plus(rest, -Vectors.dot(rest, direction), direction);
      }
      double square = Vectors.dot(rest, rest);
      if (square > SPANNED * Vectors.dot(row, row)) {
        basis.add(Arrays.stream(rest).map(value -> value / Math.sqrt(square)).toArray());
      }
    }
    double[][] directions = basis.toArray(double[][]::new);
    rows =
        Arrays.stream(design).map(row -> Vectors.times(directions, row)).toArray(double[][]::new);
  }

  double[][] rows() {
    return rows;
  }

  /** The number of features of the original design. */
  int features() {
    return (basis.isEmpty() ? rows[0] : basis.get(0)).length - 1;
  }

  /** The weights of the original columns, given those of {@link #rows}. */
  double[] original(double[] weights) {
    if (basis.isEmpty()) {
      return weights;
    }
    double[] original = new double[basis.get(0).length];
    for (int i = 0; i < weights.length; i++) {
      original = Vectors.plus(original, weights[i], basis.get(i));
    }
    return original;
  }
}
