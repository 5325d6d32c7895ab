package org.isopath.tools.splicereport.internal.sashimi;

import org.isopath.graph.Island;
import org.isopath.stats.Vectors;

/** Lays the segments of a region along a line, with introns and long exons shortened. */
final class Axis {
  /** The share of the line that introns get, if there are any: arcs need the room. */
  private static final double INTRON_SHARE = 0.45;

  /** A segment is drawn in proportion up to this many bases, and by their square root beyond. */
  private static final double LONG_SEGMENT = 200;

  /** So that a choice of splice sites three bases apart can be seen. */
  private static final double SHORT_SEGMENT = 12;

  private final Region region;
  private final double[] starts;
  private final double[] ends;

  Axis(Region region, double left, double right) {
    this.region = region;
    Island island = region.island();
    int[] segments = region.segments();
    double[] exons = new double[segments.length];
    double[] introns = new double[segments.length];
    double[] gaps = new double[segments.length];
    for (int i = 0; i < segments.length; i++) {
      int gap = i == 0 ? 0 : island.start(segments[i]) - island.end(segments[i - 1]) - 1;
      gaps[i] = StrictMath.log1p(gap);
      double length = Math.max(SHORT_SEGMENT, island.length(segments[i]));
      if (region.isIntron(segments[i])) {
        introns[i] = StrictMath.log1p(length);
      } else {
        exons[i] = Math.min(length, Math.sqrt(length * LONG_SEGMENT));
      }
    }
    double intronSum = Vectors.sum(introns) + Vectors.sum(gaps);
    double intronWidth = intronSum > 0 ? INTRON_SHARE * (right - left) : 0;
    double intronScale = intronSum > 0 ? intronWidth / intronSum : 0;
    double exonScale = (right - left - intronWidth) / Vectors.sum(exons);
    starts = new double[segments.length];
    ends = new double[segments.length];
    for (int i = 0; i < segments.length; i++) {
      starts[i] = (i == 0 ? left : ends[i - 1]) + intronScale * gaps[i];
      ends[i] = starts[i] + exonScale * exons[i] + intronScale * introns[i];
    }
  }

  /** Where a segment of the island starts on the line. */
  double start(int segment) {
    return starts[region.indexOf(segment)];
  }

  double end(int segment) {
    return ends[region.indexOf(segment)];
  }
}
