package org.isopath.cohort.internal.moderated;

import java.util.Arrays;
import org.isopath.stats.internal.FastMath;

/**
 * The sums of squares of {@link LeastSquares} from the cross-products of the columns, for one model
 * under many variances. The products within subjects do not depend on the variance between them, so
 * each value of that costs little. One thread uses it.
 */
final class CrossProducts {
  /** The adjusted columns, the tested ones, and last the response. */
  private final double[][] columns;

  private final int adjusted;
  private final int[] subjectEnds;

  /** Lower triangles, row by row. */
  private final double[] within;

  private final double[] products;

  /** By subject: the sum of its weights, and its weighted mean of each column. */
  private final double[] totals;

  private final double[][] means;
  private final double[] wholes;
  private double logVariances;

  /**
   * What the columns explain of the response.
   *
   * @param rank the columns that are not aliased
   * @param testedRank those of them that are tested
   * @param reducedSquares the residual sum of squares without the tested columns
   * @param logDeterminants that of the samples' covariance plus that of the information
   * @param information the geometric mean of what each tested column adds to the information
   */
  record Sums(
      int rank,
      int testedRank,
      double reducedSquares,
      double squares,
      double logDeterminants,
      double information) {}

  /** Takes {@code subjectEnds} as {@link LeastSquares} does. */
  CrossProducts(double[][] adjusted, double[][] tested, double[] response, int[] subjectEnds) {
    this.adjusted = adjusted.length;
    this.subjectEnds = subjectEnds;
    columns = Arrays.copyOf(adjusted, adjusted.length + tested.length + 1);
    System.arraycopy(tested, 0, columns, adjusted.length, tested.length);
    columns[columns.length - 1] = response;
    within = new double[at(columns.length, 0)];
    products = new double[within.length];
    totals = new double[subjectEnds.length];
    means = new double[subjectEnds.length][columns.length];
    wholes = new double[columns.length];
  }

  /** Sets each sample's weight, which is one over its own variance. */
  void weigh(double[] weights) {
    Arrays.fill(within, 0);
    if (subjectEnds.length == 0) {
      addProducts(weights, 0, weights.length, new double[columns.length]);
    }
    for (int subject = 0, from = 0; subject < totals.length; from = subjectEnds[subject++]) {
      double total = 0;
      for (int k = from; k < subjectEnds[subject]; k++) {
        total += weights[k];
      }
      for (int i = 0; i < columns.length; i++) {
        // Around the first value, so that a column which is constant in the subject stays so.
        double sum = 0;
        for (int k = from + 1; k < subjectEnds[subject]; k++) {
          sum += weights[k] * (columns[i][k] - columns[i][from]);
        }
        means[subject][i] = columns[i][from] + sum / total;
      }
      totals[subject] = total;
      addProducts(weights, from, subjectEnds[subject], means[subject]);
    }
    LogProduct all = new LogProduct();
    for (double weight : weights) {
      all.times(weight);
    }
    logVariances = -all.value();
  }

  Sums fit(double subjectVariance) {
    System.arraycopy(within, 0, products, 0, within.length);
    LogProduct determinants = new LogProduct();
    for (int subject = 0; subject < totals.length; subject++) {
      double inflation = 1 + subjectVariance * totals[subject];
      determinants.times(inflation);
      double weight = totals[subject] / inflation;
      double[] mean = means[subject];
      for (int i = 0, entry = 0; i < mean.length; i++) {
        for (int j = 0; j <= i; j++) {
          products[entry++] += weight * mean[i] * mean[j];
        }
      }
    }
    int last = columns.length - 1;
    for (int i = 0; i < last; i++) {
      wholes[i] = products[at(i, i)];
    }
    int rank = 0;
    int testedRank = 0;
    double information = 1;
    double reduced = products[at(last, last)];
    for (int i = 0; i < last; i++) {
      double pivot = products[at(i, i)];
      if (pivot > LeastSquares.ALIASED * wholes[i]) {
        eliminate(i);
        rank++;
        determinants.times(pivot);
        testedRank += i < adjusted ? 0 : 1;
        information *= i < adjusted ? 1 : pivot;
      }
      reduced = i < adjusted ? products[at(last, last)] : reduced;
    }
    return new Sums(
        rank,
        testedRank,
        Math.max(0, reduced),
        Math.max(0, products[at(last, last)]),
        logVariances + determinants.value(),
        testedRank > 1 ? Math.pow(information, 1.0 / testedRank) : information);
  }

  private void addProducts(double[] weights, int from, int to, double[] mean) {
    for (int i = 0, entry = 0; i < columns.length; i++) {
      double[] one = columns[i];
      for (int j = 0; j <= i; j++) {
        double[] other = columns[j];
        double sum = 0;
        for (int k = from; k < to; k++) {
          sum += weights[k] * (one[k] - mean[i]) * (other[k] - mean[j]);
        }
        within[entry++] += sum;
      }
    }
  }

  /** Takes a column out of those behind it. */
  private void eliminate(int column) {
    double inverse = 1 / products[at(column, column)];
    for (int i = column + 1; i < columns.length; i++) {
      double factor = products[at(i, column)] * inverse;
      for (int j = column + 1; j <= i; j++) {
        products[at(i, j)] -= factor * products[at(j, column)];
      }
    }
  }

  private static int at(int row, int column) {
    return row * (row + 1) / 2 + column;
  }

  /** One logarithm serves many factors, as long as their product stays in range. */
  private static final class LogProduct {
    private double logs;
    private double product = 1;

    void times(double factor) {
      product *= factor;
      if (product > 1e100 || product < 1e-100) {
        logs += FastMath.log(product);
        product = 1;
      }
    }

    double value() {
      return logs + FastMath.log(product);
    }
  }
}
