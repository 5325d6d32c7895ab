package org.isopath.model.internal.bias.learn;

import java.util.Arrays;

/**
 * How much the bases around a position make it likelier to be one end of a fragment: the ratio of
 * two variable-length Markov models over 21 bases, after Roberts et al. (2011). Sequences are read
 * from the end into the fragment, so a 3' end is seen on the other strand.
 */
final class EndPreference {
  /** The bases of the window that lie outside the fragment. */
  private static final int OUTSIDE = 8;

  /** For each base of the window, on how many earlier ones it depends. */
  private static final int[] ORDERS = {
    0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 1, 0, 0
  };

  /** Positions near an end, which stand for those where it could have been instead. */
  private static final int[] BACKGROUND_OFFSETS = {-121, -98, -75, -52, -29, 29, 52, 75, 98, 121};

  /** Each context starts with this many ends that show no preference. */
  private static final double PRIOR_ENDS = 200;

  /** The number of words of three bases. */
  private static final int WORDS = 64;

  private final double[][] observed = new double[ORDERS.length][WORDS];
  private final double[][] background = new double[ORDERS.length][WORDS];
  private int ends;

  /** Records a fragment end at {@code position} of {@code bases}, counted from 0. */
  void observe(byte[] bases, int position) {
    if (tally(observed, bases, position)) {
      ends++;
      for (int offset : BACKGROUND_OFFSETS) {
        tally(background, bases, position + offset);
      }
    }
  }

  int ends() {
    return ends;
  }

  Weights fit() {
    double[][] ratios = new double[ORDERS.length][WORDS];
    for (int slot = 0; slot < ORDERS.length; slot++) {
      for (int word = 0; word < WORDS; word++) {
        int own = word & mask(slot);
        double expected = (background[slot][own] + 1) / (contextSum(background[slot], own) + 4);
        double seen =
            (observed[slot][own] + PRIOR_ENDS * expected)
                / (contextSum(observed[slot], own) + PRIOR_ENDS);
        ratios[slot][word] = seen / expected;
      }
    }
    return new Weights(ratios);
  }

  /**
   * The weight of a position is the product of a ratio for each base of its window. The ratios of
   * neighbouring bases are multiplied in advance, for each word of six bases.
   */
  static final class Weights {
    private static final int LONG_WORDS = 1 << 12;

    /** The last base of the window in each group. A group depends on six bases at most. */
    private static final int[] LAST_SLOTS = {5, 9, 13, 17, 20};

    private final double[] products = new double[LAST_SLOTS.length * LONG_WORDS];

    private Weights(double[][] ratios) {
      Arrays.fill(products, 1);
      for (int slot = 0, group = 0; slot < ORDERS.length; slot++) {
        group += slot > LAST_SLOTS[group] ? 1 : 0;
        for (int word = 0; word < LONG_WORDS; word++) {
          products[group * LONG_WORDS + word] *=
              ratios[slot][(word >> (2 * (LAST_SLOTS[group] - slot))) & (WORDS - 1)];
        }
      }
    }

    /** The mean weight of the positions {@code from} up to {@code to}, whose windows must fit. */
    double mean(byte[] bases, int from, int to) {
      int ahead = ORDERS.length - 1 - OUTSIDE;
      long window = 0;
      for (int i = from - OUTSIDE; i < from + ahead; i++) {
        window = window << 2 | code(bases[i]);
      }
      double sum = 0;
      for (int i = from + ahead; i < to + ahead; i++) {
        window = window << 2 | code(bases[i]);
        sum +=
            product(0, window >> 30)
                * product(1, window >> 22)
                * product(2, window >> 14)
                * product(3, window >> 6)
                * product(4, window);
      }
      return sum / (to - from);
    }

    private double product(int group, long word) {
      return products[group * LONG_WORDS + ((int) word & (LONG_WORDS - 1))];
    }
  }

  private static boolean tally(double[][] counts, byte[] bases, int position) {
    int first = position - OUTSIDE;
    if (first < 0 || first > bases.length - ORDERS.length) {
      return false;
    }
    for (int slot = 0, word = 0; slot < ORDERS.length; slot++) {
      word = extend(word, bases[first + slot]);
      counts[slot][word & mask(slot)]++;
    }
    return true;
  }

  private static int extend(int word, byte base) {
    return ((word << 2) | code(base)) & (WORDS - 1);
  }

  /** Two bits of a letter's code tell A, C, G and T apart; N, which is rare in exons, acts as G. */
  private static int code(byte base) {
    return (base >> 1) & 3;
  }

  private static int mask(int slot) {
    return (4 << (2 * ORDERS[slot])) - 1;
  }

  /** The counts of the four words that differ from {@code word} only in their last base. */
  private static double contextSum(double[] counts, int word) {
    int first = word & ~3;
    return counts[first] + counts[first + 1] + counts[first + 2] + counts[first + 3];
  }
}
