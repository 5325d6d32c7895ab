package org.isopath.tools.findoutliers.internal.call;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.core.Words;
import org.isopath.stats.Tails;
import org.isopath.tools.findoutliers.internal.fit.Counts;
import org.isopath.tools.findoutliers.internal.fit.Expectation;
import org.isopath.tools.findoutliers.internal.input.ModuleCounts;

/** Tests each sample in a module, isoform by isoform, against what is expected of it. */
public record ModuleTest(double minDelta, double minFragments, double maxPValue) {
  private static final int DECILES = 10;

  /**
   * Tests one module.
   *
   * @param expectations one for each of the module's distinct isoforms
   * @param inCohort whether the samples are each other's cohort
   */
  Findings.InModule run(ModuleCounts module, List<Expectation> expectations, boolean inCohort) {
    BitSet tested = new BitSet();
    List<Finding> found = new ArrayList<>();
    double[][] sorted = new double[module.isoforms().size()][];
    for (int sample = 0; sample < module.samples(); sample++) {
      if (module.fragments(sample) < minFragments) {
        continue;
      }
      tested.set(sample);
      int best = 0;
      double lowest = 1;
      for (int f = 0; f < expectations.size(); f++) {
        double p = pValue(module.isoforms().get(f), expectations.get(f), sample);
        best = p < lowest ? f : best;
        lowest = Math.min(lowest, p);
      }
      double p = Math.max(Tails.SMALLEST, Math.min(1, lowest * expectations.size()));
      // A module of one isoform has no row, but counts in the FDR: it could have shown a second.
      if (p <= maxPValue && !expectations.isEmpty()) {
        found.add(
            describe(module, expectations, sample, best, p, inCohort ? sorted : new double[0][]));
      }
    }
    return new Findings.InModule(module.unit(), tested, List.copyOf(found));
  }

  /** Whether any sample could depart by enough, so that the isoform is worth a fit. */
  boolean varies(Counts isoform) {
    double low = 1;
    double high = 0;
    for (int i = 0; i < isoform.shares().length; i++) {
      if (isoform.fragments()[i] > 0) {
        low = Math.min(low, isoform.shares()[i]);
        high = Math.max(high, isoform.shares()[i]);
      }
    }
    return high - low >= minDelta;
  }

  /**
   * The test is two-sided unless the share has no room to move by enough in the other direction.
   */
  private double pValue(Counts isoform, Expectation expectation, int sample) {
    double expected = expectation.share(sample);
    if (isoform.fragments()[sample] < minFragments
        || Math.abs(isoform.shares()[sample] - expected) < minDelta) {
      return 1;
    }
    int sides = Math.min(expected, 1 - expected) < minDelta ? 1 : 2;
    return sides * expectation.tail(sample);
  }

  /** Takes a cache of each isoform's sorted shares, which is empty if there is no cohort. */
  private Finding describe(
      ModuleCounts module,
      List<Expectation> expectations,
      int sample,
      int best,
      double p,
      double[][] sorted) {
    double[] expected = new double[module.isoforms().size()];
    Arrays.setAll(
        expected,
        f -> f < expectations.size() ? expectations.get(f).share(sample) : 1 - expected[0]);
    double[] deltas = new double[expected.length];
    Arrays.setAll(deltas, f -> module.isoforms().get(f).shares()[sample] - expected[f]);
    int isoform = expected.length == 2 && deltas[0] < 0 ? 1 : best;
    boolean rises = deltas[isoform] >= 0;
    int other = furthest(deltas, isoform, rises ? -1 : 1);
    int gained = rises ? isoform : other;
    Counts counts = module.isoforms().get(isoform);
    if (sorted.length > 0 && sorted[isoform] == null) {
      sorted[isoform] = sortedShares(counts);
    }
    return new Finding(
        sample,
        isoform,
        other,
        Change.of(module.unit(), deltas, expected, gained, rises ? other : isoform)
            .map(Words::underscored)
            .orElse(""),
        counts.fragments()[sample],
        counts.shares()[sample],
        expected[isoform],
        p,
        sorted.length > 0
            ? deciles(sorted[isoform], counts.shares()[sample])
            : new double[] {Double.NaN},
        module.unit().novelIsoformIds().contains(module.unit().isoformIds().get(gained)),
        module.flags().get(sample));
  }

  private static int furthest(double[] deltas, int except, int side) {
    int furthest = except == 0 ? 1 : 0;
    for (int f = 0; f < deltas.length; f++) {
      furthest = f != except && side * deltas[f] > side * deltas[furthest] ? f : furthest;
    }
    return furthest;
  }

  private double[] sortedShares(Counts counts) {
    return IntStream.range(0, counts.shares().length)
        .filter(i -> counts.fragments()[i] >= minFragments)
        .mapToDouble(i -> counts.shares()[i])
        .sorted()
        .toArray();
  }

  /** The deciles of {@code sorted} without {@code own}, from the lowest value to the highest. */
  private static double[] deciles(double[] sorted, double own) {
    int place = Arrays.binarySearch(sorted, own);
    int others = sorted.length - (place < 0 ? 0 : 1);
    double[] deciles = new double[others == 0 ? 0 : DECILES + 1];
    for (int d = 0; d < deciles.length; d++) {
      int rank = (int) Math.round((others - 1.0) * d / DECILES);
      deciles[d] = sorted[place >= 0 && rank >= place ? rank + 1 : rank];
    }
    return deciles;
  }
}
