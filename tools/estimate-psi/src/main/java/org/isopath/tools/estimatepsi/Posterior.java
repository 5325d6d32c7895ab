package org.isopath.tools.estimatepsi;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.isopath.stats.Quick;
import org.isopath.stats.Vectors;

/** A distribution of psi, as its mean and a distribution function that is linear between points. */
final class Posterior {
  /** Both parameters of the Beta prior of Jeffreys. */
  static final double JEFFREYS = 0.5;

  private static final double MAX_LOGIT = 30;

  /** {@link #aroundMode} has this many points on each side, out to sinh(3.2), or 12, spreads. */
  private static final int HALF_GRID = 32;

  private static final double GRID_STEP = 0.1;
  private static final double[] SINH = new double[2 * HALF_GRID + 1];
  private static final double[] COSH = new double[SINH.length];
  private static final double[] SINH_AT_EDGES = new double[SINH.length + 1];

  static {
    Arrays.setAll(SINH, i -> Math.sinh((i - HALF_GRID) * GRID_STEP));
    Arrays.setAll(COSH, i -> Math.cosh((i - HALF_GRID) * GRID_STEP));
    Arrays.setAll(SINH_AT_EDGES, i -> Math.sinh((i - HALF_GRID - 0.5) * GRID_STEP));
  }

  private final double mean;
  private final double[] points;
  private final double[] cumulative;

  private Posterior(double mean, double[] points, double[] cumulative) {
    this.mean = mean;
    this.points = points;
    this.cumulative = cumulative;
  }

  /**
   * The distribution with these {@code masses} in cells.
   *
   * @param centres the psi that stands for each cell
   * @param edges the bounds of the cells, one more than there are cells
   */
  static Posterior ofCells(double[] centres, double[] edges, double[] masses) {
    double[] shares = Vectors.normalised(masses);
    double[] cumulative = new double[edges.length];
    for (int cell = 0; cell < shares.length; cell++) {
      cumulative[cell + 1] = cumulative[cell] + shares[cell];
    }
    return new Posterior(Vectors.dot(centres, shares), edges, cumulative);
  }

  /**
   * A distribution with one peak, by quadrature on a grid that is finest at the peak.
   *
   * @param logDensity of logit psi, up to a constant, as a function of psi
   * @param mode on the logit scale
   * @param spread the standard deviation on that scale, or up to a few times more
   */
  static Posterior aroundMode(DoubleUnaryOperator logDensity, double mode, double spread) {
    double[] centres = new double[SINH.length];
    double[] masses = new double[SINH.length];
    double[] edges = new double[SINH_AT_EDGES.length];
    double top = logDensity.applyAsDouble(logistic(mode));
    for (int i = 0; i < centres.length; i++) {
      centres[i] = logistic(mode + spread * SINH[i]);
      masses[i] = COSH[i] * Quick.exp(logDensity.applyAsDouble(centres[i]) - top);
    }
    Arrays.setAll(edges, i -> logistic(mode + spread * SINH_AT_EDGES[i]));
    return ofCells(centres, edges, masses);
  }

  /** The distribution of {@code draws}, which it sorts and keeps. */
  static Posterior ofDraws(double[] draws) {
    Arrays.sort(draws);
    double[] cumulative = new double[draws.length];
    Arrays.setAll(cumulative, i -> i / (draws.length - 1.0));
    return new Posterior(Vectors.sum(draws) / draws.length, draws, cumulative);
  }

  /** Stays short of 0 and 1, so that psi and 1 - psi have logarithms. */
  static double logistic(double logit) {
    return 1 / (1 + Quick.exp(-Math.max(-MAX_LOGIT, Math.min(MAX_LOGIT, logit))));
  }

  double mean() {
    return mean;
  }

  double quantile(double share) {
    return interpolate(cumulative, points, share);
  }

  /** The probability of each of {@code count} equal bins from 0 to 1. */
  double[] bins(int count) {
    double[] bins = new double[count];
    double below = 0;
    for (int bin = 0; bin < count; bin++) {
      double upTo = bin + 1 == count ? 1 : interpolate(points, cumulative, (bin + 1.0) / count);
      bins[bin] = Math.max(0, upTo - below);
      below = upTo;
    }
    return bins;
  }

  private static double interpolate(double[] xs, double[] ys, double x) {
    int found = Arrays.binarySearch(xs, x);
    if (found >= 0) {
      return ys[found];
    }
    int above = -found - 1;
    if (above == 0 || above == xs.length) {
      return ys[Math.min(above, xs.length - 1)];
    }
    double along = (x - xs[above - 1]) / (xs[above] - xs[above - 1]);
    return ys[above - 1] + along * (ys[above] - ys[above - 1]);
  }
}
