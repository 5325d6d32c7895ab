package org.isopath.tools.quantify;

import org.isopath.model.Mixture;
import org.isopath.stats.Rng;
import org.isopath.stats.internal.FastMath;

/**
 * Moves abundance between two isoforms of one group, with the fragments' origins summed out.
 * Between isoforms that the data hardly tells apart, a Gibbs sampler takes steps that shrink with
 * depth, and this takes the whole distance at once.
 *
 * <p>Each move is a few rounds of slice sampling by shrinkage (Neal 2003), on a scale on which the
 * prior of the pair's split is close to uniform. If the smaller of the two has the share p of their
 * sum, the split lies 1 - (2p)^s to the side of the larger, where s is the concentration, or 1 if
 * that is less.
 */
final class Exchanges {
  /** No abundance falls below this, so that each has a logarithm. */
  static final double TINY = 1e-200;

  private static final int ROUNDS = 2;
  private static final double MOVES_PER_ISOFORM = 0.5;

  private final int from;
  private final int to;
  private final Transfer transfer;
  private final Rng rng;

  /** Prepares for the isoforms from {@code from} up to {@code to}, which are two or more. */
  Exchanges(Mixture mixture, int from, int to, Rng rng) {
    this.from = from;
    this.to = to;
    this.transfer = new Transfer(mixture, from, to);
    this.rng = rng;
  }

  void tryAll(double[] abundances, double concentration) {
    transfer.startAt(abundances);
    double total = 0;
    for (int d = from; d < to; d++) {
      total += abundances[d];
    }
    for (int move = 0; move < MOVES_PER_ISOFORM * (to - from); move++) {
      // A pair is chosen in proportion to its sum, which the move keeps.
      int first = from;
      double left = rng.nextDouble() * total;
      for (int d = from; d < to - 1; d++) {
        left -= abundances[d];
        first += (int) (~Double.doubleToRawLongBits(left) >>> 63);
      }
      int second = from + rng.nextInt(to - from - 1);
      move(first, second < first ? second : second + 1, abundances, concentration);
    }
  }

  private void move(int one, int other, double[] abundances, double concentration) {
    int small = abundances[one] < abundances[other] ? one : other;
    int large = one + other - small;
    double x = abundances[small];
    double y = abundances[large];
    double sum = x + y;
    double stretch = Math.min(1, concentration);
    double logTwice = FastMath.log(2 * x / sum);
    double here = FastMath.exp(stretch * logTwice) - 1;
    double level = logPrior(x / sum, logTwice, concentration) - rng.nextExponential();
    transfer.aim(small, large);
    double low = -1;
    double high = 1;
    for (int round = 0; round < ROUNDS; round++) {
      double there = low + rng.nextDouble() * (high - low);
      double newLogTwice = FastMath.log(1 - Math.abs(there)) / stretch;
      double share = FastMath.exp(newLogTwice) / 2;
      double less = Math.max(TINY, share * sum);
      double newX = there < 0 ? less : sum - less;
      double growth = newX > x ? (newX - x) / x : (x - newX) / y;
      if (transfer.gainsMore(
          newX - x, growth, level - logPrior(share, newLogTwice, concentration))) {
        transfer.make(newX - x);
        abundances[small] = newX;
        abundances[large] = there < 0 ? sum - less : less;
        return;
      }
      if (there < here) {
        low = there;
      } else {
        high = there;
      }
    }
  }

  /** The log density of a beta(a, a) split, given its smaller share and the log of twice that. */
  private static double logPrior(double share, double logTwice, double concentration) {
    return (concentration - 1) * (FastMath.log(1 - share) + (concentration > 1 ? logTwice : 0));
  }
}
