package org.isopath.counts;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How often each whole number was seen; the values ascend, and each has a count above 0. */
public record Histogram(int[] values, long[] counts) {
  /** No length in a histogram is larger. */
  public static final int MAX_VALUE = 20_000;

  /** Far above any library, and a million such counts can be added. */
  static final long MAX_COUNT = 1L << 42;

  public Histogram {
    if (values.length != counts.length) {
      throw new IllegalArgumentException("a histogram has unequal numbers of values and counts");
    }
    for (int i = 0; i < values.length; i++) {
      if (values[i] <= (i == 0 ? 0 : values[i - 1])
          || values[i] > MAX_VALUE
          || counts[i] < 1
          || counts[i] > MAX_COUNT) {
        throw new IllegalArgumentException("a histogram has a value or a count out of range");
      }
    }
  }

  /** The histogram in which {@code value} was seen {@code dense[value]} times. */
  public static Histogram of(long[] dense) {
    int[] values = IntStream.range(0, dense.length).filter(value -> dense[value] > 0).toArray();
    return new Histogram(values, Arrays.stream(values).mapToLong(value -> dense[value]).toArray());
  }

  public long total() {
    return Arrays.stream(counts).sum();
  }

  /** The smallest value that {@code share} of the counts do not exceed; 0 if there are none. */
  public int quantile(double share) {
    double wanted = share * total();
    long seen = 0;
    for (int i = 0; i < values.length; i++) {
      seen += counts[i];
      if (seen >= wanted) {
        return values[i];
      }
    }
    return 0;
  }
}
