package org.isopath.tools.estimatepsi;

import java.util.Arrays;
import org.isopath.stats.Vectors;

/** A distribution of psi, as its mean and a distribution function that is linear between points. */
final class TabulatedPosterior implements Posterior {

  private final double mean;
  private final double[] points;
  private final double[] cumulative;

  private TabulatedPosterior(double mean, double[] points, double[] cumulative) {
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
  static TabulatedPosterior ofCells(double[] centres, double[] edges, double[] masses) {
    double[] shares = Vectors.normalised(masses);
    double[] cumulative = new double[edges.length];
    for (int cell = 0; cell < shares.length; cell++) {
      cumulative[cell + 1] = cumulative[cell] + shares[cell];
    }
    return new TabulatedPosterior(Vectors.dot(centres, shares), edges, cumulative);
  }

  /** The distribution of {@code draws}, which it sorts and keeps. */
  static TabulatedPosterior ofDraws(double[] draws) {
    Arrays.sort(draws);
    double[] cumulative = new double[draws.length];
    Arrays.setAll(cumulative, i -> i / (draws.length - 1.0));
    return new TabulatedPosterior(Vectors.sum(draws) / draws.length, draws, cumulative);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double quantile(double share) {
    return interpolate(cumulative, points, share);
  }

  @Override
  public double[] bins(int count) {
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
