package org.isopath.model;

import org.isopath.counts.Histogram;
import org.isopath.stats.Vectors;

/**
 * The distribution of fragment lengths, where the transcript is long enough not to matter.
 *
 * @param probabilities by length, from 0; shared, and not to be changed
 */
public record LengthDistribution(double[] probabilities) {
  private static final int NORMAL_RANGE = 6;

  public LengthDistribution {
    if (probabilities.length < 2 || probabilities.length > Histogram.MAX_VALUE + 1) {
      throw new IllegalArgumentException("the fragment lengths are out of range");
    }
    for (double probability : probabilities) {
      if (!(probability >= 0)) {
        throw new IllegalArgumentException("a fragment length has a negative probability");
      }
    }
    if (probabilities[0] > 0 || !(Math.abs(Vectors.sum(probabilities) - 1) < 1e-4)) {
      throw new IllegalArgumentException("the probabilities of fragment lengths do not sum to 1");
    }
  }

  /** A normal distribution on the lengths from {@code shortest} on. */
  public static LengthDistribution normal(double mean, double sd, int shortest) {
    int longest = (int) Math.ceil(Math.max(mean, shortest) + NORMAL_RANGE * sd);
    double[] logs = new double[Math.min(longest, Histogram.MAX_VALUE) + 1];
    for (int length = 0; length < logs.length; length++) {
      double z = (length - mean) / sd;
      logs[length] = length < Math.max(1, shortest) ? Double.NEGATIVE_INFINITY : -z * z / 2;
    }
    return new LengthDistribution(Vectors.softmax(logs));
  }

  public int longest() {
    return probabilities.length - 1;
  }

  public double mean() {
    return moment(0, 1);
  }

  public double sd() {
    return Math.sqrt(moment(mean(), 2));
  }

  private double moment(double centre, int power) {
    double sum = 0;
    for (int length = 1; length < probabilities.length; length++) {
      sum += probabilities[length] * Math.pow(length - centre, power);
    }
    return sum;
  }
}
