package org.isopath.cohort.internal.moderated;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.isopath.cohort.internal.moderated.IsoformModel.Point;
import org.isopath.stats.Tails;
import org.isopath.stats.Vectors;
import org.isopath.stats.internal.FastMath;

/**
 * One isoform's test, averaged over the posterior of its variances. For normal data and a conjugate
 * prior this is limma's moderated t-test.
 */
final class IsoformTest {
  /** A point whose weight is below this part of the sum so far cannot change a tail. */
  private static final double NEGLIGIBLE = 1e-4;

  /** Points whose statistics and variances agree within this share have their tails taken once. */
  private static final double ALIKE = 0.04;

  private final Point[] points;

  /** The posterior probability of each point. */
  private final double[] weights;

  /** The means of runs of points that are alike, and the weight of each run. */
  private final List<Point> runs = new ArrayList<>();

  private final DoubleArrayList runWeights = new DoubleArrayList();

  private IsoformTest(Point[] points, double[] weights) {
    this.points = points;
    this.weights = weights;
    for (int from = 0, to = 1; to <= points.length; to++) {
      if (to == points.length || !alike(points[from], points[to])) {
        addRun(from, to);
        from = to;
      }
    }
  }

  static IsoformTest of(Point[] points, double[] prior) {
    double highest = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      highest = Math.max(highest, point.logEvidence());
    }
    double[] weights = new double[points.length];
    for (int at = 0; at < weights.length; at++) {
      weights[at] = prior[at] * FastMath.exp(points[at].logEvidence() - highest);
    }
    return new IsoformTest(points, Vectors.normalised(weights));
  }

  Point[] points() {
    return points;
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
        point ->
            technical.beside(
                point.variance(), added -> tail(point.chiSquare(added), point.columns())));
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
            technical.beside(
                point.variance(),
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
    for (int at = runs.size() - 1; at >= 0; at--) {
      if (runWeights.getDouble(at) > NEGLIGIBLE * sum) {
        sum += runWeights.getDouble(at) * tail.applyAsDouble(runs.get(at));
      }
    }
    return Math.max(Tails.SMALLEST, Math.min(1, sum));
  }

  private static boolean alike(Point one, Point other) {
    return one.degrees() == other.degrees()
        && one.columns() == other.columns()
        && Math.abs(one.variance() - other.variance()) <= ALIKE * one.variance()
        && Math.abs(one.explained() - other.explained())
            <= ALIKE * (one.explained() + 1 / one.degrees());
  }

  private void addRun(int from, int to) {
    double weight = 0;
    double explained = 0;
    double variance = 0;
    for (int at = from; at < to; at++) {
      weight += weights[at];
      explained += weights[at] * points[at].explained();
      variance += weights[at] * points[at].variance();
    }
    if (weight > Tails.SMALLEST) {
      Point first = points[from];
      runs.add(
          new Point(
              first.logEvidence(),
              explained / weight,
              first.columns(),
              first.degrees(),
              first.scale(),
              variance / weight));
      runWeights.add(weight);
    }
  }

  private static double tail(double chiSquare, int degrees) {
    return degrees == 1
        ? 2 * Tails.normal(Math.sqrt(Math.abs(chiSquare)))
        : Tails.chiSquare(chiSquare, degrees);
  }
}
