package org.isopath.model;

/**
 * What the fragments of a cell say about the two forms of an event: the likelihood of {@link
 * Mixture} for two isoforms (Huang's thesis, eq. 5.1), as a function of the logit of psi.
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

  /** The log-likelihood up to a constant; {@code odds} is the exponential of {@code logit}. */
  double logLikelihood(double logit, double odds) {
    double sum = inclusion * logit - fragments() * Math.log(blend(lengthShare, odds));
    return reliability
        * (ambiguous > 0 ? sum + ambiguous * Math.log(blend(ambiguousShare, odds)) : sum);
  }

  /** The derivative of the log-likelihood by the logit. */
  double slope(double odds) {
    return reliability
        * (inclusion
            + ambiguous * included(ambiguousShare, odds)
            - fragments() * included(lengthShare, odds));
  }

  /** Minus its second derivative. */
  double curvature(double odds) {
    double all = included(lengthShare, odds);
    double both = included(ambiguousShare, odds);
    return reliability * (fragments() * all * (1 - all) - ambiguous * both * (1 - both));
  }

  /** The share of a kind of fragments that come from the inclusion form. */
  private static double included(double share, double odds) {
    return share * odds / blend(share, odds);
  }

  private static double blend(double share, double odds) {
    return share * odds + (1 - share);
  }

  private static boolean isShare(double value) {
    return value >= 0 && value <= 1;
  }
}
