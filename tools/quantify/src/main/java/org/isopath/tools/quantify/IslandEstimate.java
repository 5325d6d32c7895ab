package org.isopath.tools.quantify;

import java.util.Arrays;
import java.util.List;

/**
 * The fit of one island.
 *
 * @param geneFragments the fragments of each gene
 * @param psi each isoform's share of its gene's molecules
 * @param draws posterior draws of each isoform's fragments, where they were asked for
 */
record IslandEstimate(
    double[] geneFragments, double[] psi, Uncertainty uncertainty, List<float[]> draws) {

  /**
   * How sure each isoform's share is.
   *
   * @param effectiveDraws for each gene, what its chain is worth in independent draws; NaN if none
   *     ran
   */
  record Uncertainty(
      double[] sd, double[] low, double[] high, double[] effectiveDraws, Status[] status) {

    /** Bounds that equal {@code value}, which is 1 where there is no choice and NaN for none. */
    static Uncertainty constant(IslandData data, double value, Status status) {
      int isoforms = data.mixture().isoformCount();
      Status[] statuses = new Status[data.genes().count()];
      Arrays.fill(statuses, status);
      return new Uncertainty(
          filled(isoforms, 0 * value),
          filled(isoforms, value),
          filled(isoforms, value),
          filled(statuses.length, Double.NaN),
          statuses);
    }
  }

  /** The fit of an island with no fragment or with one isoform, which needs no fitting. */
  static IslandEstimate trivial(IslandData data) {
    return new IslandEstimate(
        filled(data.genes().count(), data.mixture().total()),
        filled(data.mixture().isoformCount(), 1),
        Uncertainty.constant(data, 1, Status.OK),
        List.of());
  }

  private static double[] filled(int size, double value) {
    double[] values = new double[size];
    Arrays.fill(values, value);
    return values;
  }
}
