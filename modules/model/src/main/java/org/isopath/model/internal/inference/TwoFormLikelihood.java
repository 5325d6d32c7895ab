package org.isopath.model.internal.inference;

import org.isopath.model.Mixture;
import org.isopath.stats.Vectors;
import org.isopath.stats.internal.FastMath;

/**
 * The likelihood of a {@link Mixture} of two forms, in closed form (Huang's thesis, eq. 5.1).
 * Single cells need it millions of times; it is tested to equal the general one.
 *
 * @param inclusion the fragments that fit only the inclusion form
 * @param ambiguous those that fit both forms
 * @param lengthShare the inclusion form's share of the two effective lengths
 * @param ambiguousShare the same for the ambiguous fragments alone
 */
public record TwoFormLikelihood(
    double inclusion, double skipping, double ambiguous, double lengthShare, double ambiguousShare)
    implements LogitDensity {
  /** Takes a mixture of two forms with at most one class that fits both. */
  public static TwoFormLikelihood of(Mixture mixture) {
    double[] unique = new double[2];
    double ambiguous = 0;
    double ambiguousShare = 0.5;
    for (int c = 0; c < mixture.classCount(); c++) {
      int entry = mixture.from(c);
      if (mixture.to(c) == entry + 1) {
        unique[mixture.isoform(entry)] += mixture.count(c);
      } else {
        ambiguous = mixture.count(c);
        ambiguousShare =
            mixture.weight(entry) / (mixture.weight(entry) + mixture.weight(entry + 1));
      }
    }
    double lengthShare = Vectors.normalised(mixture.effectiveLengths())[0];
    return new TwoFormLikelihood(unique[0], unique[1], ambiguous, lengthShare, ambiguousShare);
  }

  @Override
  public double logarithm(double logit, double odds) {
    double sum = inclusion * logit - fragments() * FastMath.log(blend(lengthShare, odds));
    return ambiguous > 0 ? sum + ambiguous * FastMath.log(blend(ambiguousShare, odds)) : sum;
  }

  @Override
  public double slope(double logit, double odds) {
    return inclusion
        + ambiguous * included(ambiguousShare, odds)
        - fragments() * included(lengthShare, odds);
  }

  @Override
  public double curvature(double odds) {
    double all = included(lengthShare, odds);
    double both = included(ambiguousShare, odds);
    return fragments() * all * (1 - all) - ambiguous * both * (1 - both);
  }

  private double fragments() {
    return inclusion + skipping + ambiguous;
  }

  /** The share of a kind of fragments that come from the inclusion form. */
  private static double included(double share, double odds) {
    return share * odds / blend(share, odds);
  }

  private static double blend(double share, double odds) {
    return share * odds + (1 - share);
  }
}
