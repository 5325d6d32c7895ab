package org.isopath.cohort.internal.moderated;
import org.isopath.stats.internal.FastMath;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.isopath.cohort.internal.moderated.IsoformModel.Point;
import org.isopath.stats.Tails;
import org.isopath.stats.Vectors;

/**
 * One isoform's test, averaged over the posterior of its variances. For normal data and a conjugate
 * prior this is limma's moderated t-test.
 *
 * @param weights the posterior probability of each of {@code points}
 */
record IsoformTest(Point[] points, double[] weights) {
  /** A point whose weight is below this part of the sum so far cannot change a tail. */
  private static final double NEGLIGIBLE = 1e-4;

  static IsoformTest of(Point[] points, double[] logPrior) {
    double[] logs = new double[points.length];
    for (int at = 0; at < logs.length; at++) {
      logs[at] = logPrior[at] + points[at].logEvidence();
    }
    return new IsoformTest(points, Vectors.softmax(logs));
  }

  /** Whether the samples with fragments say anything of the tested effect. */
  boolean isDetermined() {
    return points[0].columns() > 0;
  }

  double pValue(TechnicalVariance technical) {
    if (!isDetermined()) {
      return 1;
    }
    return average(
        point -> technical.average(added -> tail(point.chiSquare(added), point.columns())));
  }

  /**
   * The probability that the estimate is further from the truth than {@code errors} times its
   * standard error at the most probable point, where the scale is taken to be 1.
   */
  double errorTail(double errors, TechnicalVariance technical) {
    Point best = points[best()];
    double squared = errors * errors * best.variance() / best.scale();
    return average(
        point ->
            technical.average(
                added -> {
                  double ratio = squared / (point.variance() + added) / point.degrees();
                  return tail((point.degrees() - 0.5) * FastMath.log(1 + ratio), 1);
                }));
  }

  /** The index of the most probable point. */
  int best() {
    int best = 0;
    for (int at = 1; at < weights.length; at++) {
      best = weights[at] > weights[best] ? at : best;
    }
    return best;
  }

  /** The posterior mean of a figure of the points, by their index. */
  double mean(IntToDoubleFunction figure) {
    double sum = 0;
    for (int at = 0; at < weights.length; at++) {
      sum += weights[at] * figure.applyAsDouble(at);
    }
    return sum;
  }

  /** Starts at the greatest variance, where the tails are greatest. */
  private double average(ToDoubleFunction<Point> tail) {
    double sum = 0;
    for (int at = points.length - 1; at >= 0; at--) {
      if (weights[at] > NEGLIGIBLE * sum) {
        sum += weights[at] * tail.applyAsDouble(points[at]);
      }
    }
    return Math.max(Tails.SMALLEST, Math.min(1, sum));
  }

  private static double tail(double chiSquare, int degrees) {
    return degrees == 1
        ? 2 * Tails.normal(Math.sqrt(Math.abs(chiSquare)))
        : Tails.chiSquare(chiSquare, degrees);
  }
}
