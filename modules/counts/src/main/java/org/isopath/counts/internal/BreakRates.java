package org.isopath.counts.internal;

import java.util.Arrays;

/**
 * The rate per base at which long reads break off, by how long they already are. It is the same on
 * all transcripts, as it is if molecules degrade or the enzyme falls off at random.
 */
final class BreakRates {
  private static final double[] EDGES = {
    0, 100, 200, 300, 450, 700, 1000, 1500, 2200, 3300, 5000, 7500, Double.POSITIVE_INFINITY
  };

  /** Without data, a read breaks off after this many bases on average. */
  private static final double USUAL_LENGTH = 3000;

  /** The weight, in breaks, of the rate over all lengths in that of each range. */
  private static final double PRIOR_BREAKS = 2;

  private final double[] breaks = new double[EDGES.length - 1];
  private final double[] bases = new double[breaks.length];

  /** Adds reads that ran for {@code length} bases, and then broke off or reached the end. */
  void add(double length, boolean broke, double reads) {
    for (int range = 0; range < breaks.length && EDGES[range] <= length; range++) {
      bases[range] += reads * (Math.min(length, EDGES[range + 1]) - EDGES[range]);
      breaks[range] += broke && length < EDGES[range + 1] ? reads : 0;
    }
  }

  /** The probability that a read runs for {@code length} bases at least. */
  double survival(double length) {
    double meanLength =
        (Arrays.stream(bases).sum() + PRIOR_BREAKS * USUAL_LENGTH)
            / (Arrays.stream(breaks).sum() + PRIOR_BREAKS);
    double expected = 0;
    for (int range = 0; range < breaks.length && EDGES[range] < length; range++) {
      double rate = (breaks[range] + PRIOR_BREAKS) / (bases[range] + PRIOR_BREAKS * meanLength);
      expected += rate * (Math.min(length, EDGES[range + 1]) - EDGES[range]);
    }
    return Math.exp(-expected);
  }
}
