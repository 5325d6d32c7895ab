package org.isopath.dist;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isopath.stats.Rng;
import org.isopath.testkit.Sam;

/** Lays pairs on molecules of the plus strand base by base, with nothing of the model in it. */
final class LaidReads {
  static final int FRAGMENT = 200;
  private static final int READ = 75;

  final Sam sam = new Sam("chr1");
  private final Rng rng = new Rng(1);

  /** Lays this many fragments per base on the exons with these bounds. */
  LaidReads even(double rate, int... bounds) {
    return lay(rate, distance -> 1, bounds);
  }

  /** The same, times a weight by the distance of a fragment's start from the 3' end. */
  LaidReads lay(double rate, IntToDoubleFunction weight, int... bounds) {
    int[] bases =
        IntStream.range(0, bounds.length / 2)
            .flatMap(exon -> IntStream.rangeClosed(bounds[2 * exon], bounds[2 * exon + 1]))
            .toArray();
    for (int start = 0; start < bases.length; start++) {
      for (int n = rng.nextPoisson(rate * weight.applyAsDouble(bases.length - start)); n > 0; n--) {
        int right = start + FRAGMENT - READ + (int) Math.round(15 * rng.nextGaussian());
        if (right + READ <= bases.length) {
          sam.pair(bases[start], cigar(bases, start), bases[right], cigar(bases, right));
        }
      }
    }
    return this;
  }

  private static String cigar(int[] bases, int from) {
    StringBuilder cigar = new StringBuilder();
    int matched = 1;
    for (int i = from + 1; i < from + READ; i++, matched++) {
      if (bases[i] > bases[i - 1] + 1) {
        cigar.append(matched).append('M').append(bases[i] - bases[i - 1] - 1).append('N');
        matched = 0;
      }
    }
    return cigar.append(matched).append('M').toString();
  }
}
