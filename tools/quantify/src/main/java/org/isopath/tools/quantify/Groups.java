package org.isopath.tools.quantify;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isopath.model.Mixture;

/** Cuts the isoforms of a mixture into consecutive groups, such as the genes of an island. */
final class Groups {
  private final int[] firsts;
  private final int[] groupOf;

  Groups(int... sizes) {
    firsts = new int[sizes.length + 1];
    groupOf = new int[Arrays.stream(sizes).sum()];
    for (int group = 0; group < sizes.length; group++) {
      firsts[group + 1] = firsts[group] + sizes[group];
      Arrays.fill(groupOf, firsts[group], firsts[group + 1], group);
    }
  }

  /** These groups, and behind them one of a single isoform. */
  Groups withOneMore() {
    return new Groups(
        IntStream.rangeClosed(0, count())
            .map(group -> group < count() ? size(group) : 1)
            .toArray());
  }

  int count() {
    return firsts.length - 1;
  }

  /** The first isoform of a group. */
  int from(int group) {
    return firsts[group];
  }

  /** The isoform behind the last of a group. */
  int to(int group) {
    return firsts[group + 1];
  }

  int size(int group) {
    return to(group) - from(group);
  }

  int of(int isoform) {
    return groupOf[isoform];
  }

  /** The sum of a group's values. */
  double sum(int group, double[] values) {
    double sum = 0;
    for (int isoform = from(group); isoform < to(group); isoform++) {
      sum += values[isoform];
    }
    return sum;
  }

  double[] sums(double[] values) {
    double[] sums = new double[count()];
    Arrays.setAll(sums, group -> sum(group, values));
    return sums;
  }

  /** Each value as a share of its group's; equal shares in a group of zeros. */
  double[] shares(double[] values) {
    double[] shares = new double[values.length];
    for (int group = 0; group < count(); group++) {
      double sum = sum(group, values);
      for (int isoform = from(group); isoform < to(group); isoform++) {
        shares[isoform] = sum > 0 ? values[isoform] / sum : 1.0 / size(group);
      }
    }
    return shares;
  }

  /** For each group, whether any fragment of {@code mixture} may come from it. */
  boolean[] observedIn(Mixture mixture) {
    boolean[] observed = new boolean[count()];
    for (int c = 0; c < mixture.classCount(); c++) {
      for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
        observed[of(mixture.isoform(entry))] = true;
      }
    }
    return observed;
  }
}
