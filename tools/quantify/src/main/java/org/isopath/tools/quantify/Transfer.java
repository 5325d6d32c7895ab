package org.isopath.tools.quantify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.isopath.model.Mixture;
import org.isopath.stats.internal.FastMath;

/**
 * The change of the Poisson log-likelihood when abundance goes from one isoform of a group to
 * another. A class of n fragments whose expectation grows by the share z gains n log(1 + z), and z
 * is in proportion to the amount. So one pass over the classes gives two bounds for any amount, and
 * these decide most proposals without a logarithm.
 */
final class Transfer {
  private final Mixture mixture;
  private final int from;

  /** The classes that the group has a part in. All other arrays go by the position in this. */
  private final int[] classes;

  private final double[] counts;
  private final double fewest;

  /** By isoform and class, with the zeros: loops without branches are faster than sparse ones. */
  private final double[][] weights;

  /** One over what each class expects. */
  private final double[] inverses;

  /** For the current pair: each class's z, and the sums of n z and n z², for an amount of 1. */
  private final double[] slopes;

  private double linear;
  private double quadratic;

  /** How many more fragments all classes expect, seen or not, for an amount of 1. */
  private double lengthGap;

  /** Prepares for the isoforms from {@code from} up to {@code to}. */
  Transfer(Mixture mixture, int from, int to) {
    this.mixture = mixture;
    this.from = from;
    classes = classesOf(mixture, from, to);
    counts = new double[classes.length];
    weights = new double[to - from][classes.length];
    inverses = new double[classes.length];
    slopes = new double[classes.length];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < classes.length; i++) {
      counts[i] = mixture.count(classes[i]);
      least = Math.min(least, counts[i]);
      for (int entry = mixture.from(classes[i]); entry < mixture.to(classes[i]); entry++) {
        if (mixture.isoform(entry) >= from && mixture.isoform(entry) < to) {
          weights[mixture.isoform(entry) - from][i] = mixture.weight(entry);
        }
      }
    }
    fewest = least;
  }

  /** Takes abundances that have changed in another way than by {@link #make}. */
  void startAt(double[] abundances) {
    for (int i = 0; i < classes.length; i++) {
      inverses[i] = 1 / mixture.expected(classes[i], abundances);
    }
  }

  /** Sets the pair: an amount above 0 goes to {@code taker}, and one below 0 to {@code giver}. */
  void aim(int taker, int giver) {
    double[] taken = weights[taker - from];
    double[] given = weights[giver - from];
    double first = 0;
    double second = 0;
    for (int i = 0; i < slopes.length; i++) {
      double slope = (taken[i] - given[i]) * inverses[i];
      slopes[i] = slope;
      first += counts[i] * slope;
      second += counts[i] * slope * slope;
    }
    linear = first;
    quadratic = second;
    lengthGap = mixture.effectiveLength(taker) - mixture.effectiveLength(giver);
  }

  /**
   * Whether the log-likelihood gains more than {@code needed}.
   *
   * @param growth the share by which the isoform that gets the amount grows, which no z exceeds
   */
  boolean gainsMore(double amount, double growth, double needed) {
    // z - log(1 + z) lies between z² / 2 (1 + m) and z² / 2 (1 - m), if z is within m of 0.
    double spare = (linear - lengthGap) * amount - needed;
    double squares = quadratic * amount * amount;
    double farthest = Math.sqrt(squares / fewest);
    if (2 * spare * (1 + (growth < farthest ? growth : farthest)) < squares) {
      return false;
    }
    return (farthest < 1 && 2 * spare * (1 - farthest) > squares) || gain(amount) > needed;
  }

  private double gain(double amount) {
    double gain = -lengthGap * amount;
    for (int i = 0; i < slopes.length; i++) {
      double ratio = 1 + slopes[i] * amount;
      if (!(ratio > 0)) {
        return Double.NEGATIVE_INFINITY; // All that the class expects, to the last digit.
      }
      gain += counts[i] * FastMath.log(ratio);
    }
    return gain;
  }

  /** Follows the move of {@code amount}, after which a pair must be set again. */
  void make(double amount) {
    for (int i = 0; i < slopes.length; i++) {
      inverses[i] /= 1 + slopes[i] * amount;
    }
  }

  private static int[] classesOf(Mixture mixture, int from, int to) {
    IntArrayList classes = new IntArrayList();
    for (int c = 0; c < mixture.classCount(); c++) {
      int entry = mixture.from(c);
      while (entry < mixture.to(c) && mixture.isoform(entry) < from) {
        entry++;
      }
      if (entry < mixture.to(c) && mixture.isoform(entry) < to) {
        classes.add(c);
      }
    }
    return classes.toIntArray();
  }
}
