package org.isopath.cohort.internal.moderated;

import java.util.Arrays;
import java.util.List;
import org.isopath.stats.GridPrior;
import org.isopath.stats.Vectors;

/**
 * The distribution of the variances among isoforms, learned from all of them. It changes smoothly
 * with the depth and with the mean share: there is one distribution at each knot of a small lattice
 * of their quantiles, and an isoform's is interpolated between the four nearest.
 */
final class VariancePrior {
  private static final int DEPTH_KNOTS = 5;
  private static final int SHARE_KNOTS = 4;
  private static final int ITERATIONS = 40;

  /** As how many isoforms the fallback counts in the distribution of all. */
  private static final double FALLBACK_ISOFORMS = 5;

  /** As how many isoforms the distribution of all counts in that of a knot. */
  private static final double OVERALL_ISOFORMS = 10;

  /** The distribution of all is only a start and a guard, so these first isoforms are enough. */
  private static final int OVERALL_LIMIT = 1500;

  /** One isoform's log likelihood at each point of the grid. */
  record Evidence(double depth, double share, double[] logs) {}

  /** The four knots around an isoform, and their weights. */
  private record Place(int[] knots, double[] weights) {}

  private final double[] depths;
  private final double[] shares;
  private final double[][] atKnots = new double[DEPTH_KNOTS * SHARE_KNOTS][];

  /** Learns by EM. Without isoforms the prior is the fallback of the grid. */
  VariancePrior(List<Variances> grid, List<Evidence> isoforms) {
    depths = isoforms.stream().mapToDouble(Evidence::depth).sorted().toArray();
    shares = isoforms.stream().mapToDouble(one -> minor(one.share())).sorted().toArray();
    double[][] logs = isoforms.stream().map(Evidence::logs).toArray(double[][]::new);
    double[] fallback = grid.stream().mapToDouble(Variances::fallback).toArray();
    double[] overall =
        GridPrior.learn(
                Arrays.copyOf(logs, Math.min(logs.length, OVERALL_LIMIT)),
                fallback,
                FALLBACK_ISOFORMS)
            .weights();
    double[][] likelihoods = Arrays.stream(logs).map(Vectors::softmax).toArray(double[][]::new);
    List<Place> places = isoforms.stream().map(one -> place(one.depth(), one.share())).toList();
    Arrays.fill(atKnots, overall);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      improve(likelihoods, places, overall);
    }
  }

  /** The prior of each point of the grid. */
  double[] at(double depth, double share) {
    Place place = place(depth, share);
    double[] prior = new double[atKnots[0].length];
    for (int i = 0; i < place.knots().length; i++) {
      double[] atKnot = atKnots[place.knots()[i]];
      for (int at = 0; at < prior.length; at++) {
        prior[at] += place.weights()[i] * atKnot[at];
      }
    }
    return prior;
  }

  private void improve(double[][] likelihoods, List<Place> places, double[] overall) {
    double[][] slopes = new double[atKnots.length][overall.length];
    for (int isoform = 0; isoform < likelihoods.length; isoform++) {
      double[] likelihood = likelihoods[isoform];
      Place place = places.get(isoform);
      double total = 0;
      for (int i = 0; i < place.knots().length; i++) {
        total += place.weights()[i] * Vectors.dot(atKnots[place.knots()[i]], likelihood);
      }
      for (int i = 0; i < place.knots().length; i++) {
        double[] slope = slopes[place.knots()[i]];
        double factor = place.weights()[i] / total;
        for (int at = 0; at < slope.length; at++) {
          slope[at] += factor * likelihood[at];
        }
      }
    }
    for (int knot = 0; knot < atKnots.length; knot++) {
      double[] expected = slopes[knot];
      double[] before = atKnots[knot];
      Arrays.setAll(expected, at -> expected[at] * before[at] + OVERALL_ISOFORMS * overall[at]);
      atKnots[knot] = Vectors.normalised(expected);
    }
  }

  private Place place(double depth, double share) {
    double x = quantile(depths, depth) * (DEPTH_KNOTS - 1);
    double y = quantile(shares, minor(share)) * (SHARE_KNOTS - 1);
    int column = (int) x;
    int row = (int) y;
    int first = column * SHARE_KNOTS + row;
    double right = x - column;
    double up = y - row;
    return new Place(
        new int[] {first, first + 1, first + SHARE_KNOTS, first + SHARE_KNOTS + 1},
        new double[] {(1 - right) * (1 - up), (1 - right) * up, right * (1 - up), right * up});
  }

  /** Strictly between 0 and 1. */
  private static double quantile(double[] sorted, double value) {
    int found = Arrays.binarySearch(sorted, value * (1 + 1e-9));
    return ((found < 0 ? -found - 1 : found) + 0.5) / (sorted.length + 1);
  }

  private static double minor(double share) {
    return Math.min(share, 1 - share);
  }
}
