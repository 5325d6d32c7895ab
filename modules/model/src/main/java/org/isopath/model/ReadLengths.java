package org.isopath.model;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isopath.counts.Histogram;

/** The lengths that reads may have, ascending, and the share of each. */
record ReadLengths(int[] lengths, double[] shares) {
  static ReadLengths of(Histogram histogram) {
    double total = (double) histogram.total();
    return new ReadLengths(
        histogram.values(),
        Arrays.stream(histogram.counts()).mapToDouble(n -> n / total).toArray());
  }

  int count() {
    return lengths.length;
  }

  /** The distance from the first base of a whole read's core to its last. */
  int span(int index, int margin) {
    return lengths[index] - 2 * margin - 1;
  }

  int longest() {
    return lengths[lengths.length - 1];
  }

  /** At most {@code most} lengths: the means of that many slices of equal share. */
  ReadLengths thinned(int most) {
    if (lengths.length <= most) {
      return this;
    }
    SortedMap<Integer, Double> merged = new TreeMap<>();
    for (int slice = 0; slice < most; slice++) {
      double from = (double) slice / most;
      double to = (slice + 1.0) / most;
      double sum = 0;
      double below = 0;
      for (int i = 0; i < lengths.length; i++) {
        sum += lengths[i] * Math.max(0, Math.min(to, below + shares[i]) - Math.max(from, below));
        below += shares[i];
      }
      merged.merge((int) Math.round(sum * most), 1.0 / most, Double::sum);
    }
    return of(merged);
  }

  /** Joins the lengths that are within {@code share} of the longest among them, at their mean. */
  ReadLengths joined(double share) {
    SortedMap<Integer, Double> merged = new TreeMap<>();
    for (int i = lengths.length - 1; i >= 0; ) {
      double least = (1 - share) * lengths[i];
      double sum = 0;
      double total = 0;
      for (; i >= 0 && lengths[i] >= least; i--) {
        sum += shares[i] * lengths[i];
        total += shares[i];
      }
      merged.put((int) Math.round(sum / total), total);
    }
    return of(merged);
  }

  private static ReadLengths of(SortedMap<Integer, Double> shares) {
    return new ReadLengths(
        shares.keySet().stream().mapToInt(Integer::intValue).toArray(),
        shares.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
