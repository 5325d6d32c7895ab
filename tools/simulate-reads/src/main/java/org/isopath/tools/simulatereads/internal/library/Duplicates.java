package org.isopath.tools.simulatereads.internal.library;

import org.isopath.stats.Rng;

/**
 * PCR copies of fragments.
 *
 * @param share the share of the sequenced fragments that are copies of another
 */
public record Duplicates(Shape shape, double share) {
  /** The standard deviation of the log rate of copying, in {@link Shape#JACKPOTS}. */
  private static final double JACKPOT_SD = 1.5;

  private static final double HIGHEST_RATE = 2000;

  enum Shape {
    EVEN,
    JACKPOTS
  }

  /** The mean number of further copies of a fragment. */
  public double rate() {
    return share / (1 - share);
  }

  int drawCopies(Rng rng) {
    if (share == 0) {
      return 0;
    }
    double sd = shape == Shape.JACKPOTS ? JACKPOT_SD : 0;
    double own = rate() * Math.exp(sd * rng.nextGaussian() - sd * sd / 2);
    return rng.nextPoisson(Math.min(HIGHEST_RATE, own));
  }
}
