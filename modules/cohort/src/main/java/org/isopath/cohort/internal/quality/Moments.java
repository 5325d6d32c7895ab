package org.isopath.cohort.internal.quality;

/** The mean and variance of the values that are not NaN, by Welford's method. */
final class Moments {
  private int count;
  private double mean;
  private double squares;

  void add(double value) {
    if (!Double.isNaN(value)) {
      double step = value - mean;
      count++;
      mean += step / count;
      squares += step * (value - mean);
    }
  }

  int count() {
    return count;
  }

  double mean() {
    return mean;
  }

  /** 0 for fewer than two values. */
  double variance() {
    return count < 2 ? 0 : squares / (count - 1);
  }

  double varianceOfMean() {
    return variance() / Math.max(1, count);
  }
}
