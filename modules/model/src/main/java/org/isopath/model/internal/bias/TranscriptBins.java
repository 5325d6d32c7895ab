package org.isopath.model.internal.bias;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.isopath.counts.internal.Bins;
import org.isopath.counts.internal.Coverage;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.model.FragmentModel;
import org.isopath.stats.internal.FastMath;

/**
 * The bins of an island along one isoform, from 5' to 3', and what their sequence means for a
 * fragment that starts at a position of it.
 */
public final class TranscriptBins {
  private static final int STRIDE = 32;

  private final int[] bins;
  private final int[] lasts;

  /** By position over the stride: the first bin that it may lie in. This spares a search. */
  private final int[] firstBins;

  private final double meanLength;
  private final double spread;

  /** Running sums over bases, up to the start of each bin. */
  private final double[] gcSums;

  private final double[] startSums;
  private final double[] endSums;

  public TranscriptBins(Coverage coverage, Isoform isoform, FragmentModel.Summary fragments) {
    Bins layout = coverage.bins();
    boolean minus = isoform.strand() == Strand.MINUS;
    IntArrayList indices = new IntArrayList();
    IntArrayList lengths = new IntArrayList();
    for (int i = 0; i < isoform.size(); i++) {
      int segment = isoform.segment(i);
      int left = layout.island().length(segment);
      for (int bin = layout.segmentFrom(segment); left > 0; left -= layout.segmentWidth(segment)) {
        indices.add(bin++);
        lengths.add(Math.min(left, layout.segmentWidth(segment)));
      }
    }
    meanLength = fragments.meanLength();
    spread = Math.max(1, fragments.sdLength());
    bins = new int[indices.size()];
    lasts = new int[bins.length];
    gcSums = new double[bins.length + 1];
    startSums = new double[bins.length + 1];
    endSums = new double[bins.length + 1];
    for (int i = 0; i < bins.length; i++) {
      int from = minus ? bins.length - 1 - i : i;
      int length = lengths.getInt(from);
      bins[i] = indices.getInt(from);
      lasts[i] = before(i) + length;
      gcSums[i + 1] = gcSums[i] + length * coverage.gc(bins[i]);
      startSums[i + 1] = startSums[i] + length * coverage.priming(bins[i], !minus);
      endSums[i + 1] = endSums[i] + length * coverage.priming(bins[i], minus);
    }
    firstBins = new int[length() / STRIDE + 1];
    for (int step = 0, i = 0; step < firstBins.length; step++) {
      while (lasts[i] < step * STRIDE) {
        i++;
      }
      firstBins[step] = i;
    }
  }

  public int size() {
    return bins.length;
  }

  /** The island's index of the isoform's bin {@code i}. */
  public int bin(int i) {
    return bins[i];
  }

  /** The last position of each bin; shared. */
  public int[] lasts() {
    return lasts;
  }

  /** The last position before bin {@code i}. */
  public int before(int i) {
    return i == 0 ? 0 : lasts[i - 1];
  }

  public int length() {
    return lasts[lasts.length - 1];
  }

  /** The GC content of a fragment of the mean length that starts at {@code position}. */
  public double gc(double position) {
    return mean(gcSums, position - 1, meanLength);
  }

  /** The logarithm of the preference for that start, and for the places where it may end. */
  public double logPriming(double position) {
    double end = mean(endSums, position + meanLength - 1.5 * spread, 3 * spread);
    return FastMath.log(mean(startSums, position - 1, 1) * end);
  }

  /** The mean over {@code width} bases behind {@code from}, moved so that they fit. */
  private double mean(double[] sums, double from, double width) {
    double fitting = Math.min(width, length());
    double start = Math.max(0, Math.min(from, length() - fitting));
    return (sumUpTo(sums, start + fitting) - sumUpTo(sums, start)) / fitting;
  }

  private double sumUpTo(double[] sums, double position) {
    int i = firstBins[(int) position / STRIDE];
    while (i + 1 < lasts.length && lasts[i] < position) {
      i++;
    }
    return sums[i] + (sums[i + 1] - sums[i]) * (position - before(i)) / (lasts[i] - before(i));
  }
}
