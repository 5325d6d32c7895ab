package org.isopath.model.internal.bias.learn;

import java.util.Arrays;
import java.util.function.Function;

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

  /** Gives each position of a sequence its weight, which is 1 where the window does not fit. */
  Function<byte[], double[]> fit() {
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
    return bases -> weights(bases, ratios);
  }

  private static double[] weights(byte[] bases, double[][] ratios) {
    byte[] words = new byte[bases.length];
    for (int i = 0, word = 0; i < bases.length; i++) {
      word = extend(word, bases[i]);
      words[i] = (byte) word;
    }
    double[] weights = new double[bases.length];
    Arrays.fill(weights, 1);
    for (int slot = 0; slot < ORDERS.length; slot++) {
      for (int first = 0; first + ORDERS.length <= bases.length; first++) {
        weights[first + OUTSIDE] *= ratios[slot][words[first + slot]];
      }
    }
    return weights;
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

  /** Two bits of a letter's code tell A, C, G and T apart; N, which is rare in exons, acts as G. */
  private static int extend(int word, byte base) {
    return ((word << 2) | ((base >> 1) & 3)) & (WORDS - 1);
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
