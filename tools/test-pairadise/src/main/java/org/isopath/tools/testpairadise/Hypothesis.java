package org.isopath.tools.testpairadise;

import org.isopath.core.Words;

/**
 * What a small p-value claims: that psi differs in the stated direction, by more than {@code
 * leastDifference}.
 */
record Hypothesis(Alternative alternative, double leastDifference) {
  /** How psi in the test group may differ from psi in the reference group. */
  enum Alternative {
    TWO_SIDED,
    GREATER,
    LESS;

    @Override
    public String toString() {
      return Words.hyphenated(this);
    }
  }

  double pValue(Inference inference) {
    double p = againstNoDifference(inference);
    if (leastDifference > 0) {
      // The wider null holds the narrower one, so it cannot be the easier to reject.
      p = Math.max(p, againstLeastDifference(inference));
    }
    return Math.min(1, p);
  }

  private double againstNoDifference(Inference inference) {
    return switch (alternative) {
      case GREATER -> inference.tail(Fit::root);
      case LESS -> inference.tail(fit -> -fit.root());
      case TWO_SIDED -> 2 * Math.min(inference.tail(Fit::root), inference.tail(fit -> -fit.root()));
    };
  }

  /** The chance of an estimate so far out if the true difference is just the least one. */
  private double againstLeastDifference(Inference inference) {
    return switch (alternative) {
      case GREATER -> inference.tail(fit -> fit.excess(leastDifference));
      case LESS -> inference.tail(fit -> -fit.excess(-leastDifference));
      case TWO_SIDED -> {
        double sign = Math.copySign(1, inference.mean().deltaPsi());
        yield inference.tail(fit -> sign * fit.excess(leastDifference))
            + inference.tail(fit -> sign * fit.excess(-leastDifference));
      }
    };
  }
}
