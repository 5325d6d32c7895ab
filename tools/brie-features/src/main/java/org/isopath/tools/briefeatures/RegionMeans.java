package org.isopath.tools.briefeatures;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.isopath.graph.Interval;

/** The mean score of each of some intervals of one contig, from scores that come in any order. */
final class RegionMeans {
  private static final Comparator<Interval> ORDER =
      Comparator.comparingInt(Interval::start).thenComparingInt(Interval::end);

  private final List<Interval> intervals;
  private final int[] starts;

  /** By interval: the last base of it or of any before it. */
  private final int[] reach;

  private final double[] sums;
  private final long[] bases;

  RegionMeans(Collection<Interval> wanted) {
    intervals = wanted.stream().distinct().sorted(ORDER).toList();
    starts = intervals.stream().mapToInt(Interval::start).toArray();
    reach = intervals.stream().mapToInt(Interval::end).toArray();
    Arrays.parallelPrefix(reach, Math::max);
    sums = new double[starts.length];
    bases = new long[starts.length];
  }

  /** Whether any interval has a base from {@code start} to {@code end}, 1-based and closed. */
  boolean wants(long start, long end) {
    int last = lastStartingBy(end);
    return last >= 0 && reach[last] >= start;
  }

  /** Gives a score to the bases from {@code start} to {@code end}; NaN is no score. */
  void add(long start, long end, double score) {
    for (int i = lastStartingBy(end); i >= 0 && reach[i] >= start; i--) {
      long shared = Math.min(end, intervals.get(i).end()) - Math.max(start, starts[i]) + 1;
      if (shared > 0 && Double.isFinite(score)) {
        sums[i] += score * (double) shared;
        bases[i] += shared;
      }
    }
  }

  /** The mean over the interval's bases that have a score; NaN if none has. */
  double mean(Interval interval) {
    int index = Collections.binarySearch(intervals, interval, ORDER);
    return sums[index] / (double) bases[index];
  }

  private int lastStartingBy(long position) {
    int low = 0;
    int high = starts.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (starts[middle] <= position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }
}
