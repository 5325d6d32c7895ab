package org.isopath.tools.simulatereads.internal.library;

import java.util.Arrays;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.isopath.tools.simulatereads.internal.reference.Bases;

/**
 * A preference for certain bases at both ends of a fragment, as random priming has. An end is read
 * inwards, so the right one is on the other strand. Its weight is 1 on average over all hexamers.
 */
final class PrimingBias {
  static final int WIDTH = 6;

  /** For each of the first four places from the end: +1 or -1 for A, C, G and T. */
  private static final int[][] PREFERENCES = {
    {-1, 1, 1, -1}, {-1, 1, -1, 1}, {1, -1, 1, -1}, {1, -1, -1, 1}
  };

  /** Either shape gives scores with a standard deviation of 1. */
  enum Shape {
    /** The effects of the first four bases add up. */
    BASES,
    /** Half of the hexamers are preferred, at random: no base has an effect of its own. */
    HEXAMERS;

    double score(int hexamer) {
      if (this == HEXAMERS) {
        return 2 * new Rng(hexamer).nextInt(2) - 1;
      }
      int sum = 0;
      for (int i = 0; i < PREFERENCES.length; i++) {
        sum += PREFERENCES[i][(hexamer >> (2 * i)) & 3];
      }
      return sum / 2.0;
    }
  }

  private final double[] weights = new double[1 << (2 * WIDTH)];
  private final double highest;

  /** The log weight of an end has the standard deviation {@code strength}. */
  PrimingBias(Shape shape, double strength) {
    Arrays.setAll(weights, hexamer -> Math.exp(strength * shape.score(hexamer)));
    double mean = Vectors.sum(weights) / weights.length;
    Arrays.setAll(weights, hexamer -> weights[hexamer] / mean);
    highest = Vectors.max(weights);
  }

  /** No end has a higher weight. */
  double highest() {
    return highest;
  }

  double leftWeight(byte[] bases, int first) {
    int hexamer = 0;
    for (int i = 0; i < WIDTH; i++) {
      hexamer |= bases[first + i] << (2 * i);
    }
    return weights[hexamer];
  }

  double rightWeight(byte[] bases, int last) {
    int hexamer = 0;
    for (int i = 0; i < WIDTH; i++) {
      hexamer |= Bases.complement(bases[last - i]) << (2 * i);
    }
    return weights[hexamer];
  }
}
