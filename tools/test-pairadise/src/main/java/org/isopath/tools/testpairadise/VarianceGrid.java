package org.isopath.tools.testpairadise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/**
 * The covariances that the moderated test weighs. One axis is the spread within a pair, and the
 * other the spread of the pairs' midpoints; both are standard deviations of logits on a log scale.
 *
 * <p>Many pairs pin down the spread within pairs more closely than a grid that can be fitted in
 * time would resolve. So the model is fitted at a few <i>knots</i> of that axis, and splines carry
 * the results to the <i>points</i> between them. Knots and points both run along it first.
 */
final class VarianceGrid {
  // Both reach far enough for samples whose reads are all of one form, and now this, now that.
  private static final Axis WITHIN = new Axis(0.015, 0.5, 15);
  private static final Axis BETWEEN = new Axis(0.07, 0.7, 8);
  private static final int POINTS_PER_STEP = 4;
  private static final Axis FINE = WITHIN.subdivided(POINTS_PER_STEP);

  // Without other events to learn from, each spread is log-normal around a value that is usual for
  // biological replicates, and within a factor of 7 of it in 95% of events.
  private static final double USUAL_WITHIN = 0.25;
  private static final double USUAL_BETWEEN = 0.5;

  /** For each point of {@link #FINE}, the share that each knot has in a cubic spline there. */
  private static final double[][] SPLINE = splineShares();

  private record Axis(double least, double logStep, int size) {
    double at(int index) {
      return least * Math.exp(index * logStep);
    }

    Axis subdivided(int parts) {
      return new Axis(least, logStep / parts, (size - 1) * parts + 1);
    }
  }

  private VarianceGrid() {}

  /** The covariances at which to fit. */
  static List<Symmetric> knots() {
    List<Symmetric> knots = new ArrayList<>();
    for (int row = 0; row < BETWEEN.size(); row++) {
      for (int column = 0; column < WITHIN.size(); column++) {
        double midpoint = Math.pow(BETWEEN.at(row), 2);
        double halfDifference = Math.pow(WITHIN.at(column), 2) / 2;
        knots.add(
            new Symmetric(
                midpoint + halfDifference, midpoint + halfDifference, midpoint - halfDifference));
      }
    }
    return knots;
  }

  /** The weight of each point where there is nothing to learn from. */
  static double[] fallback() {
    double[] weights = new double[BETWEEN.size() * FINE.size()];
    for (int point = 0; point < weights.length; point++) {
      double within = Math.log(FINE.at(point % FINE.size()) / USUAL_WITHIN);
      double between = Math.log(BETWEEN.at(point / FINE.size()) / USUAL_BETWEEN);
      weights[point] = Math.exp(-(within * within + between * between) / 2);
    }
    return weights;
  }

  /** The values at the points, from those at the knots. */
  static double[] interpolate(double[] atKnots) {
    double[] atPoints = new double[BETWEEN.size() * FINE.size()];
    for (int point = 0; point < atPoints.length; point++) {
      double[] shares = SPLINE[point % FINE.size()];
      int firstKnot = point / FINE.size() * WITHIN.size();
      for (int knot = 0; knot < shares.length; knot++) {
        atPoints[point] += shares[knot] * atKnots[firstKnot + knot];
      }
    }
    return atPoints;
  }

  /** The fits at the points, from those at the knots. */
  static List<Fit> interpolate(List<Fit> atKnots) {
    List<Fit> atPoints = new ArrayList<>(BETWEEN.size() * FINE.size());
    for (int firstKnot = 0; firstKnot < atKnots.size(); firstKnot += WITHIN.size()) {
      List<Fit> row = atKnots.subList(firstKnot, firstKnot + WITHIN.size());
      for (double[] shares : SPLINE) {
        atPoints.add(Fit.blend(shares, row));
      }
    }
    return atPoints;
  }

  private static double[][] splineShares() {
    double[] places = IntStream.range(0, WITHIN.size()).asDoubleStream().toArray();
    double[][] shares = new double[FINE.size()][WITHIN.size()];
    for (int knot = 0; knot < places.length; knot++) {
      double[] unit = new double[places.length];
      unit[knot] = 1;
      var spline = new SplineInterpolator().interpolate(places, unit);
      for (int point = 0; point < shares.length; point++) {
        shares[point][knot] = spline.value((double) point / POINTS_PER_STEP);
      }
    }
    return shares;
  }
}
