package org.isopath.tools.simulatereads.internal.library;

import org.isopath.stats.internal.FastMath;
import org.isopath.tools.simulatereads.internal.reference.Bases;

/** The loss of fragments in PCR by their GC content. Weights are at most 1. */
record GcBias(Shape shape, double strength) {
  private static final double BEST_GC = 0.45;
  private static final double GC_UNIT = 0.1;

  /** A stretch is a window of this many bases, of which {@link #STRETCH_GC} or more are G or C. */
  private static final int WINDOW = 20;

  private static final int STRETCH_GC = 16;
  private static final double STRETCH_UNIT = 15;

  enum Shape {
    /** A bell curve over the GC content of the whole fragment. */
    FRAGMENT,
    /** Each GC-rich stretch within the fragment lowers its weight (Love et al. 2016). */
    STRETCHES
  }

  /** For each number of leading bases, the G and C among them, or the stretches that end there. */
  int[] runningCounts(byte[] bases) {
    int[] gc = new int[bases.length + 1];
    for (int i = 0; i < bases.length; i++) {
      gc[i + 1] = gc[i] + Bases.gcCount(bases[i]);
    }
    if (shape == Shape.FRAGMENT) {
      return gc;
    }
    int[] stretches = new int[gc.length];
    for (int end = WINDOW; end < gc.length; end++) {
      stretches[end] = stretches[end - 1] + (gc[end] - gc[end - WINDOW] >= STRETCH_GC ? 1 : 0);
    }
    return stretches;
  }

  /** The weight of the fragment at {@code start} in a sequence with these running counts. */
  double weight(int[] counts, int start, int length) {
    if (shape == Shape.STRETCHES) {
      int stretches = counts[start + length] - counts[start + WINDOW - 1];
      return FastMath.exp(-strength * stretches / STRETCH_UNIT);
    }
    double z = ((double) (counts[start + length] - counts[start]) / length - BEST_GC) / GC_UNIT;
    return FastMath.exp(-strength * z * z / 2);
  }
}
