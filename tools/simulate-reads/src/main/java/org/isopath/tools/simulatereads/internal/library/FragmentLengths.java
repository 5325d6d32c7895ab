package org.isopath.tools.simulatereads.internal.library;

import org.isopath.stats.Rng;

/** The lengths that size selection lets through, and how they fit on a template. */
final class FragmentLengths {
  static final int SHORTEST = 30;

  /** Lengths further than this many standard deviations from the mean do not occur. */
  private static final double REACH = 6;

  /** The form of the distribution, whose mean and standard deviation are given apart from it. */
  enum Shape {
    NORMAL,
    /** With a long tail to the right. */
    LOGNORMAL,
    /** Two peaks of equal size. */
    BIMODAL,
    UNIFORM;

    /** Up to a constant factor. */
    double density(int length, double mean, double sd) {
      double z = (length - mean) / sd;
      return switch (this) {
        case NORMAL -> bell(z);
        case LOGNORMAL -> {
          double variance = Math.log1p(sd * sd / (mean * mean));
          yield bell((Math.log(length / mean) + variance / 2) / Math.sqrt(variance)) / length;
        }
        // Peaks at 12/13 with a width of 5/13 have variance 1.
        case BIMODAL -> bell((13 * z - 12) / 5) + bell((13 * z + 12) / 5);
        case UNIFORM -> z * z <= 3 ? 1 : 0;
      };
    }

    private static double bell(double z) {
      return Math.exp(-z * z / 2);
    }
  }

  /** For each length, the sums of f(l) and of l f(l) up to it. */
  private final double[] mass;

  private final double[] moment;

  FragmentLengths(Shape shape, double mean, double sd) {
    int longest = (int) (mean + REACH * sd);
    mass = new double[longest + 1];
    moment = new double[longest + 1];
    for (int length = (int) Math.max(SHORTEST, mean - REACH * sd); length <= longest; length++) {
      double density = shape.density(length, mean, sd);
      mass[length] = mass[length - 1] + density;
      moment[length] = moment[length - 1] + length * density;
    }
  }

  int longest() {
    return mass.length - 1;
  }

  /** The probability of a length from {@code from} up to {@code to}, exclusive. */
  double probability(int from, int to) {
    return (mass[Math.min(to - 1, longest())] - mass[from - 1]) / mass[longest()];
  }

  /** The mean number of places for a fragment on a template: the sum of f(l) (L - l + 1). */
  double effectiveLength(int templateLength) {
    return places(templateLength, Math.min(templateLength, longest())) / mass[longest()];
  }

  /** A length, in proportion to its probability and its number of places on the template. */
  int draw(int templateLength, Rng rng) {
    int low = SHORTEST;
    int high = Math.min(templateLength, longest());
    double target = rng.nextDouble() * places(templateLength, high);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (places(templateLength, middle) < target) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double places(int templateLength, int upToLength) {
    return (templateLength + 1.0) * mass[upToLength] - moment[upToLength];
  }
}
