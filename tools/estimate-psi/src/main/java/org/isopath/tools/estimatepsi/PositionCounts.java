package org.isopath.tools.estimatepsi;

import java.util.Arrays;
import java.util.List;
import org.isopath.stats.LogGamma;

/**
 * How many positions of a form's junctions have each number of reads, and the likelihood of that
 * under the three components of the robust model: empty, Poisson and stack.
 */
final class PositionCounts {
  static final int EMPTY = 0;
  static final int POISSON = 1;
  static final int STACK = 2;

  private final int[] values;
  private final int[] positions;
  private final double[] logFactorials;

  PositionCounts(List<double[]> profiles) {
    int[] sorted =
        profiles.stream()
            .flatMapToDouble(Arrays::stream)
            .mapToInt(count -> (int) Math.round(count))
            .sorted()
            .toArray();
    int[] distinct = new int[sorted.length];
    int[] times = new int[sorted.length];
    int size = 0;
    for (int value : sorted) {
      if (size == 0 || value != distinct[size - 1]) {
        distinct[size++] = value;
      }
      times[size - 1]++;
    }
    values = Arrays.copyOf(distinct, size);
    positions = Arrays.copyOf(times, size);
    logFactorials =
        Arrays.stream(values).mapToDouble(value -> LogGamma.value(value + 1.0)).toArray();
  }

  int most() {
    return values.length == 0 ? 0 : values[values.length - 1];
  }

  /** The log-likelihood of a Poisson rate, if stacks are uniform from 1 to {@code tallest}. */
  double logLikelihood(double logRate, double[] weights, int tallest) {
    double rate = Math.exp(logRate);
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum +=
          positions[i] * Math.log(signal(i, rate, logRate, weights) + noise(i, weights, tallest));
    }
    return sum;
  }

  /** Adds {@code scale} times the expected positions of each component to {@code sums}. */
  void allocate(double logRate, double[] weights, int tallest, double scale, double[] sums) {
    double rate = Math.exp(logRate);
    for (int i = 0; i < values.length; i++) {
      double signal = signal(i, rate, logRate, weights);
      double share = signal / (signal + noise(i, weights, tallest));
      sums[POISSON] += scale * positions[i] * share;
      sums[values[i] == 0 ? EMPTY : STACK] += scale * positions[i] * (1 - share);
    }
  }

  private double signal(int index, double rate, double logRate, double[] weights) {
    return weights[POISSON] * Math.exp(values[index] * logRate - rate - logFactorials[index]);
  }

  private double noise(int index, double[] weights, int tallest) {
    return values[index] == 0 ? weights[EMPTY] : weights[STACK] / tallest;
  }
}
