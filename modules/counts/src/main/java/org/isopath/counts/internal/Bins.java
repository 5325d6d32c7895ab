package org.isopath.counts.internal;

import java.util.Arrays;
import org.isopath.graph.Island;

/**
 * Cuts an island into bins, from its first base to its last. No bin crosses the edge of a segment.
 * A segment has bins of up to 50 bases, and a gap between two segments has bins of 200 or more if
 * it is that long. Very long ones have wider bins. Stored files depend on this layout.
 */
public final class Bins {
  private static final int SEGMENT_BIN = 50;
  private static final int MAX_SEGMENT_BINS = 128;
  private static final int GAP_BIN = 200;
  private static final int MAX_GAP_BINS = 32;

  private final Island island;

  /** The first bin of each part. Part 2s is segment s, and part 2s + 1 the gap right of it. */
  private final int[] firstBins;

  private final int[] widths;

  private Bins(Island island) {
    this.island = island;
    widths = new int[2 * island.segmentCount()];
    firstBins = new int[widths.length + 1];
    for (int part = 0; part < widths.length; part++) {
      int length = partEnd(part) - partStart(part) + 1;
      int bins =
          part % 2 == 0
              ? Math.min(MAX_SEGMENT_BINS, (length - 1) / SEGMENT_BIN + 1)
              : Math.min(length, Math.max(1, Math.min(MAX_GAP_BINS, length / GAP_BIN)));
      widths[part] = bins == 0 ? 1 : (length - 1) / bins + 1;
      firstBins[part + 1] = firstBins[part] + (bins == 0 ? 0 : (length - 1) / widths[part] + 1);
    }
  }

  public static Bins of(Island island) {
    return new Bins(island);
  }

  public Island island() {
    return island;
  }

  public int size() {
    return firstBins[widths.length];
  }

  /** The first bin of {@code segment}. */
  public int segmentFrom(int segment) {
    return firstBins[2 * segment];
  }

  /** The bin after the last one of {@code segment}. */
  public int segmentTo(int segment) {
    return firstBins[2 * segment + 1];
  }

  /** The first bin of the gap right of {@code segment}; {@link #gapTo} if there is no gap. */
  public int gapFrom(int segment) {
    return firstBins[2 * segment + 1];
  }

  /** The bin after the last one of that gap. */
  public int gapTo(int segment) {
    return firstBins[2 * segment + 2];
  }

  /** The length of the bins of {@code segment}; its last one may be shorter. */
  public int segmentWidth(int segment) {
    return widths[2 * segment];
  }

  /** The same for the gap right of {@code segment}. */
  public int gapWidth(int segment) {
    return widths[2 * segment + 1];
  }

  /** The bin of a base of {@code segment}. */
  public int inSegment(int segment, int position) {
    return segmentFrom(segment) + (position - island.start(segment)) / segmentWidth(segment);
  }

  /** The bin of a base of the gap right of {@code segment}. */
  public int inGap(int segment, int position) {
    return gapFrom(segment) + (position - island.end(segment) - 1) / gapWidth(segment);
  }

  public boolean isGap(int bin) {
    return partOf(bin) % 2 == 1;
  }

  /** The first base of {@code bin} in the genome. */
  public int start(int bin) {
    int part = partOf(bin);
    return partStart(part) + (bin - firstBins[part]) * widths[part];
  }

  /** Its last base. */
  public int end(int bin) {
    return bin + 1 < size() ? start(bin + 1) - 1 : island.end(island.segmentCount() - 1);
  }

  public int length(int bin) {
    return end(bin) - start(bin) + 1;
  }

  private int partOf(int bin) {
    int found = Arrays.binarySearch(firstBins, bin);
    if (found < 0) {
      return -found - 2;
    }
    // Only a gap can be empty, and it then has the first bin of the next segment.
    return firstBins[found + 1] == bin ? found + 1 : found;
  }

  private int partStart(int part) {
    return part % 2 == 0 ? island.start(part / 2) : island.end(part / 2) + 1;
  }

  private int partEnd(int part) {
    boolean gap = part % 2 == 1 && part / 2 + 1 < island.segmentCount();
    return gap ? island.start(part / 2 + 1) - 1 : island.end(part / 2);
  }
}
