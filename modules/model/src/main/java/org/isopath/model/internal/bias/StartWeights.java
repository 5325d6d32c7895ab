package org.isopath.model.internal.bias;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.stats.internal.FastMath;

/**
 * The relative rate at which fragments start along one transcript, constant within each of some
 * stretches. Positions count from 1 at the 5' end.
 *
 * @param lasts the last position of each stretch, ascending
 */
public record StartWeights(int[] lasts, double[] weights) {
  /** Neighbours whose logarithms differ by less are one stretch, which saves time. */
  private static final double ALIKE = 0.02;

  /** No start is impossible, however steeply a curve falls. */
  private static final double LEAST_LOG = -12;

  private static final int STEP = 25;
  private static final int POINTS = 16;

  /** The same weight at every start. */
  public static StartWeights even(int length) {
    return new StartWeights(new int[] {length}, new double[] {1});
  }

  /** The weights of a transcript of unknown sequence. */
  public static StartWeights of(LibraryBias bias, int length, double meanFragment) {
    double offset = logMeanRelative(bias, length, meanFragment);
    int[] lasts = new int[(length - 1) / STEP + 1];
    Arrays.setAll(lasts, i -> length - STEP * (lasts.length - 1 - i));
    return joined(lasts, position -> bias.logWeight(position, length) - offset);
  }

  /** The weights of a transcript whose sequence is known. */
  public static StartWeights of(LibraryBias bias, TranscriptBins bins, double meanFragment) {
    double offset = logMeanRelative(bias, bins.length(), meanFragment);
    return joined(
        bins.lasts(),
        position ->
            bias.logWeight(position, bins.length())
                + bias.gc().at(bins.gc(position))
                + bins.logPriming(position)
                - offset);
  }

  /** The stretch that holds {@code position}. */
  public int stretchOf(int position) {
    // A binary search without branches on the data, since this runs for every path and isoform.
    int low = 0;
    for (int range = lasts.length; range > 1; range -= range / 2) {
      low += (range / 2) & ((lasts[low + range / 2 - 1] - position) >> 31);
    }
    return low;
  }

  /** The last position before {@code stretch}. */
  public int before(int stretch) {
    return stretch == 0 ? 0 : lasts[stretch - 1];
  }

  /**
   * The relative curve only moves fragments along a transcript, as casper's start distribution
   * does.
   */
  private static double logMeanRelative(LibraryBias bias, int length, double meanFragment) {
    double reach = Math.max(0, 1 - meanFragment / length);
    double sum = 0;
    for (int point = 0; point < POINTS; point++) {
      sum += Math.exp(bias.relative().at(reach * (point + 0.5) / POINTS));
    }
    return Math.log(sum / POINTS);
  }

  private static StartWeights joined(int[] lasts, DoubleUnaryOperator logWeight) {
    IntArrayList joined = new IntArrayList();
    DoubleArrayList sums = new DoubleArrayList();
    double first = Double.NaN;
    for (int i = 0, before = 0; i < lasts.length; before = lasts[i++]) {
      double log = Math.max(LEAST_LOG, logWeight.applyAsDouble((before + 1 + lasts[i]) / 2.0));
      double sum = FastMath.exp(log) * (lasts[i] - before);
      if (Math.abs(log - first) < ALIKE) {
        joined.popInt();
        sum += sums.popDouble();
      } else {
        first = log;
      }
      joined.add(lasts[i]);
      sums.add(sum);
    }
    int[] ends = joined.toIntArray();
    double[] weights = new double[ends.length];
    Arrays.setAll(weights, i -> sums.getDouble(i) / (ends[i] - (i == 0 ? 0 : ends[i - 1])));
    return new StartWeights(ends, weights);
  }
}
