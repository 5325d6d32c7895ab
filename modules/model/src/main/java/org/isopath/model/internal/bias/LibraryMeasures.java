package org.isopath.model.internal.bias;

import java.util.Arrays;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.model.FragmentModel;

/**
 * A sample's library in a few numbers, by which samples and groups are compared. One that is not
 * known is NaN.
 *
 * @param coverageAt2kb the coverage 2,000 bases from the 3' end over that near the end; near 1 for
 *     intact RNA
 * @param threePrimeTag whether nearly all fragments lie near the 3' end
 * @param unsplicedShare the depth in introns over that in exons, in the median gene
 * @param gcBias the binary logarithm of the yield of fragments at 60% GC over that at 40%
 * @param unevenness the coefficient of variation of the coverage that the model does not explain
 */
public record LibraryMeasures(
    double coverageAt2kb,
    boolean threePrimeTag,
    double unsplicedShare,
    double gcBias,
    double unevenness,
    double splicedShare,
    double expectedSplicedShare,
    double duplicateShare) {
  private static final int TRANSCRIPT = 3000;

  /** The starts near the end are the last ones at which a fragment of the mean length fits. */
  private static final int NEAR_STARTS = 300;

  private static final int FAR = 2000;

  /**
   * A library is of 3' tags if this share of a transcript's fragments start in these last bases.
   */
  private static final double TAG_SHARE = 0.8;

  private static final int TAG_BASES = 800;

  public static LibraryMeasures of(FragmentModel model) {
    LibraryBias bias = model.bias();
    double known = bias.fragments() > 0 ? 1 : Double.NaN;
    int last = TRANSCRIPT - (int) Math.min(FAR, model.summary().meanLength());
    double[] weights = new double[last];
    Arrays.setAll(weights, position -> Math.exp(bias.logWeight(position, TRANSCRIPT)));
    return new LibraryMeasures(
        known * weights[TRANSCRIPT - FAR - 1] * NEAR_STARTS / sumFrom(weights, last - NEAR_STARTS),
        sumFrom(weights, TRANSCRIPT - TAG_BASES) > TAG_SHARE * sumFrom(weights, 0),
        bias.unspliced().genes() > 0 ? bias.unspliced().ratio() : Double.NaN,
        bias.gc().isFlat() ? Double.NaN : (bias.gc().at(0.6) - bias.gc().at(0.4)) / Math.log(2),
        known * bias.scatter().unevenness(),
        model.quality().splicedShare(),
        model.quality().expectedSplicedShare(),
        model.quality().duplicateShare());
  }

  private static double sumFrom(double[] weights, int from) {
    return Arrays.stream(weights).skip(from).sum();
  }
}
