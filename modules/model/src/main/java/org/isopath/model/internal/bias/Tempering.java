package org.isopath.model.internal.bias;

import java.util.Arrays;
import org.isopath.counts.internal.LibraryBias.Scatter;
import org.isopath.model.LocalCounts;
import org.isopath.model.Mixture;

/**
 * Widens posteriors for the scatter that the model leaves, as a quasi-likelihood does: each count
 * is worth that many fragments fewer as its variance exceeds Poisson's.
 */
public final class Tempering {
  private static final double PRIOR_FRAGMENTS = 0.5;

  private Tempering() {}

  /** The power for the likelihood of two forms that gives their log odds its true variance. */
  public static double power(LocalCounts counts, Scatter scatter) {
    double poisson = 0;
    double uneven = 0;
    for (int form = 0; form < counts.uniqueCounts().length; form++) {
      poisson += 1 / (counts.reliability() * counts.uniqueCounts()[form] + PRIOR_FRAGMENTS);
      uneven +=
          Math.pow(scatter.unevenness(), 2)
              * Math.min(1, Scatter.WINDOW / counts.uniqueLengths()[form]);
    }
    return poisson / (scatter.factor() * poisson + uneven);
  }

  /**
   * A likelihood of whole counts with the same mode as {@code mixture}, and less information.
   *
   * @param abundances those at the mode
   * @param lengths the bases of each transcript; a further column of the mixture is unspliced RNA
   * @param levelVariance the relative variance of the level of that RNA
   */
  public static Mixture of(
      Mixture mixture, double[] abundances, int[] lengths, Scatter scatter, double levelVariance) {
    int size = mixture.isoformCount();

    double[] rates = new double[size];
    Arrays.setAll(
        rates,
        d -> d < lengths.length ? abundances[d] * mixture.effectiveLength(d) / lengths[d] : 0);

    // By isoform: the part of its effective length that the seen classes stand for, and its worth.
    double[] seen = new double[size];
    double[] worth = new double[size];
    double[] counts = new double[mixture.classCount()];
    for (int c = 0; c < counts.length; c++) {
      double expected = mixture.expected(c, abundances);
      double rate = 0;
      double unspliced = 0;
      for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
        int d = mixture.isoform(entry);
        rate += rates[d];
        unspliced += d < lengths.length ? 0 : mixture.weight(entry) * abundances[d] / expected;
      }
      double inflation =
          rate == 0
              ? 1
              : scatter.inflation(rate) + levelVariance * mixture.count(c) * unspliced * unspliced;
      counts[c] = Math.min(mixture.count(c), Math.max(1, Math.rint(mixture.count(c) / inflation)));
      for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
        seen[mixture.isoform(entry)] += mixture.count(c) * mixture.weight(entry) / expected;
        worth[mixture.isoform(entry)] += counts[c] * mixture.weight(entry) / expected;
      }
    }
    for (int d = 0; d < size; d++) {
      double unseen = mixture.effectiveLength(d) - seen[d];
      worth[d] += unseen * (unseen > 0 ? 1 / scatter.inflation(rates[d]) : worth[d] / seen[d]);
    }
    return mixture.withCounts(counts).withEffectiveLengths(worth);
  }
}
