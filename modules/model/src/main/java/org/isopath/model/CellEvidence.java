package org.isopath.model;

import org.isopath.model.internal.inference.TwoFormLikelihood;

/**
 * What the fragments of a cell say about the two forms of an event.
 *
 * @param inclusion the fragments that fit only the inclusion form
 * @param ambiguous those that fit both forms
 * @param lengthShare the inclusion form's share of the two effective lengths
 * @param ambiguousShare the same for the ambiguous fragments alone
 * @param reliability the power of the likelihood, as in {@link LocalCounts}
 */
public record CellEvidence(
    double inclusion,
    double skipping,
    double ambiguous,
    double lengthShare,
    double ambiguousShare,
    double reliability) {
  /** That of a cell without fragments. */
  public static final CellEvidence NONE = new CellEvidence(0, 0, 0, 0.5, 0.5, 1);

  private static final double MAX_FRAGMENTS = 1e12;

  public CellEvidence {
    if (!(inclusion >= 0
        && skipping >= 0
        && ambiguous >= 0
        && inclusion + skipping + ambiguous < MAX_FRAGMENTS)) {
      throw new IllegalArgumentException("a count is missing or out of range");
    }
    if (!(lengthShare > 0 && lengthShare < 1 && isShare(ambiguousShare) && isShare(reliability))) {
      throw new IllegalArgumentException("a share or the reliability is missing or out of range");
    }
  }

  public double fragments() {
    return inclusion + skipping + ambiguous;
  }

  TwoFormLikelihood likelihood() {
    return new TwoFormLikelihood(
        reliability * inclusion,
        reliability * skipping,
        reliability * ambiguous,
        lengthShare,
        ambiguousShare);
  }

  private static boolean isShare(double value) {
    return value >= 0 && value <= 1;
  }
}
