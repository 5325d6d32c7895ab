package org.isopath.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Control of the false discovery rate. */
public final class Fdr {
  private Fdr() {}

  /**
   * The adjusted p-values of Benjamini and Hochberg (1995), in the order of {@code pValues}. NaN
   * marks a test that was not made: it stays NaN and does not count towards the family.
   */
  public static double[] benjaminiHochberg(double[] pValues) {
    return benjaminiHochberg(pValues, 0);
  }

  /** The same in a family of at least {@code tests} tests, of which those not given have p = 1. */
  public static double[] benjaminiHochberg(double[] pValues, int tests) {
    int[] family =
        IntStream.range(0, pValues.length)
            .filter(index -> !Double.isNaN(pValues[index]))
            .boxed()
            .sorted(Comparator.comparingDouble(index -> pValues[index]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] adjusted = new double[pValues.length];
    Arrays.fill(adjusted, Double.NaN);
    double least = 1;
    for (int rank = family.length; rank >= 1; rank--) {
      int index = family[rank - 1];
      least = Math.min(least, pValues[index] * ((double) Math.max(tests, family.length) / rank));
      adjusted[index] = least;
    }
    return adjusted;
  }
}
