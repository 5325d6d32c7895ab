package org.isopath.tools.splicereport.internal.sashimi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.graph.Interval;
import org.isopath.stats.Vectors;

/** Maps the positions of a region onto a line, with introns and long exons shortened. */
final class Axis {
  /** The share of the line that introns get, if there are any: arcs need the room. */
  private static final double INTRON_SHARE = 0.45;

  /** An exon is drawn in proportion up to this many bases, and by their square root beyond. */
  private static final double LONG_EXON = 200;

  /** So that a choice of splice sites three bases apart can be seen. */
  private static final double SHORT_EXON = 12;

  /**
   * The last base before each exon part and the part's own last base, and where they end on the
   * line.
   */
  private final int[] bounds;

  private final double[] places;

  Axis(Region region, double left, double right) {
    List<Interval> parts = region.exonParts();
    bounds =
        parts.stream().flatMapToInt(part -> IntStream.of(part.start() - 1, part.end())).toArray();
    double[] exons = new double[bounds.length];
    double[] introns = new double[bounds.length];
    for (int i = 1; i < bounds.length; i++) {
      double length = (double) bounds[i] - bounds[i - 1];
      if (i % 2 == 0) {
        introns[i] = StrictMath.log1p(length);
      } else {
        exons[i] = Math.max(SHORT_EXON, Math.min(length, Math.sqrt(length * LONG_EXON)));
      }
    }
    double intronSum = Vectors.sum(introns);
    double intronWidth = intronSum > 0 ? INTRON_SHARE * (right - left) : 0;
    double intronScale = intronSum > 0 ? intronWidth / intronSum : 0;
    double exonScale = (right - left - intronWidth) / Vectors.sum(exons);
    places = new double[bounds.length];
    places[0] = left;
    for (int i = 1; i < bounds.length; i++) {
      places[i] = places[i - 1] + exonScale * exons[i] + intronScale * introns[i];
    }
  }

  /** The left edge of the base at {@code position}. */
  double before(int position) {
    return after(position - 1);
  }

  /** Its right edge. A position outside the region is at the nearer end of the line. */
  double after(int position) {
    int found = Arrays.binarySearch(bounds, position);
    if (found >= 0) {
      return places[found];
    }
    int next = -found - 1;
    if (next == 0 || next == bounds.length) {
      return places[Math.min(next, places.length - 1)];
    }
    double part = ((double) position - bounds[next - 1]) / (bounds[next] - bounds[next - 1]);
    return places[next - 1] + part * (places[next] - places[next - 1]);
  }
}
