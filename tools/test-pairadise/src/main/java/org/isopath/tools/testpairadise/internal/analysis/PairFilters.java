package org.isopath.tools.testpairadise.internal.analysis;

import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.stats.Vectors;
import org.isopath.tools.testpairadise.internal.input.Pairs;

/**
 * Which events are worth a test.
 *
 * @param minPairs the least informative pairs; 0 to let {@link #forDesignOf} decide
 * @param minReads the least reads on each side, over all informative pairs
 * @param minMeanReads the least reads per informative pair on each side
 * @param minPsi how far from 0 and 1 the mean psi of at least one side must be
 */
public record PairFilters(int minPairs, double minReads, double minMeanReads, double minPsi) {
  /** These filters for an event of a design with {@code pairs} pairs, where one pair may be all. */
  public PairFilters forDesignOf(int pairs) {
    return minPairs > 0
        ? this
        : new PairFilters(Math.max(1, Math.min(2, pairs)), minReads, minMeanReads, minPsi);
  }

  public TestStatus judge(Pairs pairs) {
    if (pairs.size() < minPairs) {
      return pairs.size() == 0 ? TestStatus.NO_PAIRS : TestStatus.FEW_PAIRS;
    }
    double reads = Math.min(pairs.sideReads(Pairs.REFERENCE), pairs.sideReads(Pairs.TEST));
    if (reads < minReads || reads < minMeanReads * pairs.size()) {
      return TestStatus.LOW_COVERAGE;
    }
    if (Vectors.sum(pairs.inclusion()) == 0 || Vectors.sum(pairs.skipping()) == 0) {
      return TestStatus.ONE_FORM;
    }
    double reference = pairs.meanPsi(Pairs.REFERENCE);
    double test = pairs.meanPsi(Pairs.TEST);
    boolean extreme = Math.max(reference, test) < minPsi || Math.min(reference, test) > 1 - minPsi;
    return extreme ? TestStatus.EXTREME_PSI : TestStatus.OK;
  }
}
