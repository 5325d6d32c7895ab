package org.isopath.cohort.internal.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isopath.stats.Vectors;

/**
 * A module's likelihoods, reduced once to a few numbers for each isoform and sample: a share, and
 * the number of binomial trials that would measure it as well. For multinomial counts these are the
 * plain share and the total. The matrices are by isoform and then by sample.
 *
 * @param shares one scoring step from the pooled shares. They are linear in the counts, so their
 *     mean does not depend on the depth, which a test needs; they may lie outside 0 to 1
 * @param fragments the effective number of fragments; 0 where the sample tells nothing
 * @param ownShares the shares of {@link SampleShares}, which are the ones to report
 * @param corrections what the sample's own library model adds to {@code shares}, against the mean
 *     model of all samples
 * @param identified the part of a change in each isoform's share that all fragments together can
 *     pin on that isoform; below 1 where they cannot tell it from another
 */
public record EffectiveCounts(
    double[][] shares,
    double[][] fragments,
    double[][] ownShares,
    double[][] corrections,
    double[] identified) {
  public static EffectiveCounts of(List<Fragments> samples) {
    int[] all = IntStream.range(0, samples.get(0).isoforms()).toArray();
    return of(samples, SampleShares.of(samples), all);
  }

  /** The counts as if there were only the {@code kept} isoforms, which ascend. */
  public static EffectiveCounts of(List<Fragments> all, SampleShares own, int[] kept) {
    List<Fragments> samples = all.stream().map(sample -> sample.restrictedTo(kept)).toList();
    double[][] ownShares = new double[kept.length][samples.size()];
    double[] totals = samples.stream().mapToDouble(Fragments::total).toArray();
    for (int k = 0; k < totals.length; k++) {
      double[] shares = Vectors.select(own.shares()[k], kept);
      Arrays.setAll(shares, f -> shares[f] > 0 ? shares[f] : 0);
      double sum = Vectors.sum(shares);
      for (int f = 0; f < kept.length && sum > 0; f++) {
        ownShares[f][k] = shares[f] / sum;
      }
    }
    if (samples.stream()
        .allMatch(sample -> sample.total() == 0 || sample.multinomial().isPresent())) {
      double[] ones = DoubleStream.generate(() -> 1).limit(kept.length).toArray();
      return new EffectiveCounts(
          ownShares,
          Collections.nCopies(kept.length, totals).toArray(double[][]::new),
          ownShares,
          new double[kept.length][totals.length],
          ones);
    }
    return new ScoringStep(samples, Vectors.times(ownShares, totals)).counts(ownShares);
  }

  public int isoforms() {
    return shares.length;
  }

  /** Whether the sample tells anything of any isoform. */
  public boolean has(int sample) {
    return Arrays.stream(fragments).anyMatch(isoform -> isoform[sample] > 0);
  }
}
