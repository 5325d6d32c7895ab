package org.isopath.stats;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The draws of a Markov chain, kept as one series for each parameter. */
public final class Trace {
  /** Added to a series' spread, so that a nearly constant one does not demand a longer chain. */
  private static final double NEGLIGIBLE_SD = 0.005;

  private static final int BATCHES = 10;

  private final float[][] series;
  private int length;

  public Trace(int dimensions) {
    series = new float[dimensions][256];
  }

  public int length() {
    return length;
  }

  public void add(double[] state) {
    for (int d = 0; d < series.length; d++) {
      if (length == series[d].length) {
        series[d] = Arrays.copyOf(series[d], 2 * length);
      }
      series[d][length] = (float) state[d];
    }
    length++;
  }

  public double[] state(int step) {
    return each(d -> series[d][step]);
  }

  public double[] means() {
    return each(d -> mean(d, 0, length));
  }

  public double[] sds() {
    return each(d -> Math.sqrt(variance(d)));
  }

  /** Quantiles near 0 or 1, such that a further draw falls below with that probability. */
  public double[] quantiles(double probability) {
    return each(d -> probability < 0.5 ? tail(d, probability, 1) : -tail(d, 1 - probability, -1));
  }

  /**
   * How many independent draws would give as precise a mean, from the variance of batch means. A
   * chain that drifts, or that changes state only a few times, gets a small number.
   */
  public double effectiveDraws(int d) {
    double mean = mean(d, 0, length);
    double squares = 0;
    for (int batch = 0; batch < BATCHES; batch++) {
      double gap = mean(d, batch * length / BATCHES, (batch + 1) * length / BATCHES) - mean;
      squares += gap * gap;
    }
    double spread = variance(d) + NEGLIGIBLE_SD * NEGLIGIBLE_SD;
    return Math.min(length, spread * BATCHES * (BATCHES - 1) / squares);
  }

  private double[] each(IntToDoubleFunction value) {
    double[] values = new double[series.length];
    Arrays.setAll(values, value);
    return values;
  }

  private double mean(int d, int from, int to) {
    double sum = 0;
    for (int step = from; step < to; step++) {
      sum += series[d][step];
    }
    return sum / (to - from);
  }

  private double variance(int d) {
    double mean = mean(d, 0, length);
    double squares = 0;
    for (int step = 0; step < length; step++) {
      squares += (series[d][step] - mean) * (series[d][step] - mean);
    }
    return squares / (length - 1);
  }

  /** A low quantile of {@code sign} times a series, found by keeping its few smallest values. */
  private double tail(int d, double probability, int sign) {
    double rank = Math.max(0, probability * (length + 1) - 1);
    int below = (int) rank;
    float[] smallest = new float[below + 2];
    Arrays.fill(smallest, Float.POSITIVE_INFINITY);
    for (int step = 0; step < length; step++) {
      float value = sign * series[d][step];
      int at = below + 1;
      if (value < smallest[at]) {
        for (; at > 0 && smallest[at - 1] > value; at--) {
          smallest[at] = smallest[at - 1];
        }
        smallest[at] = value;
      }
    }
    return smallest[below] + (rank - below) * ((double) smallest[below + 1] - smallest[below]);
  }
}
