package org.isopath.tools.testrmatsiso;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The indices of the two groups between which an isoform's difference is taken. */
record Pair(int reference, int test) {
  /**
   * The groups in which {@code isoform} has its least and its greatest share, the earlier as the
   * reference. Groups without a share are passed over while there are others.
   */
  static Pair extremes(double[][] groupShares, int isoform) {
    int[] ascending =
        IntStream.range(0, groupShares.length)
            .filter(group -> !Double.isNaN(groupShares[group][isoform]))
            .boxed()
            .sorted(Comparator.comparingDouble(group -> groupShares[group][isoform]))
            .mapToInt(Integer::intValue)
            .toArray();
    if (ascending.length < 2) {
      return new Pair(0, 1);
    }
    int least = ascending[0];
    int greatest = ascending[ascending.length - 1];
    return new Pair(Math.min(least, greatest), Math.max(least, greatest));
  }

  double difference(double[][] groupShares, int isoform) {
    return groupShares[test][isoform] - groupShares[reference][isoform];
  }
}
