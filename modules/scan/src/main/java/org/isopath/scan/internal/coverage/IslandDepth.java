package org.isopath.scan.internal.coverage;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.isopath.counts.internal.BinnedEnds;
import org.isopath.counts.internal.Bins;
import org.isopath.counts.internal.Coverage;
import org.isopath.graph.Island;
import org.isopath.graph.Strand;
import org.isopath.scan.internal.index.SegmentIndex;

/** The counts by bin and by segment of one island, while the reads are counted. */
public final class IslandDepth {
  /** The largest number that a file holds. */
  private static final int MAX_BASES = Integer.MAX_VALUE - 1;

  private final Bins bins;
  private final int[] bases;

  /**
   * Two counts for each bin. In a segment: the left and the right ends of fragments. In a gap: the
   * unspliced fragments with read 1 on the plus and on the minus strand.
   */
  private final int[] fragments;

  /** Four counts for each segment: its two edges, by the two directions of read 1. */
  private final int[] crossing;

  private final int[] multimapped;

  public IslandDepth(Island island) {
    bins = Bins.of(island);
    bases = new int[bins.size()];
    fragments = new int[2 * bins.size()];
    crossing = new int[4 * island.segmentCount()];
    multimapped = new int[island.segmentCount()];
  }

  /** Adds the bases from {@code start} to {@code end}, all of which lie in {@code segment}. */
  void addToSegment(int segment, int start, int end) {
    int first = bins.island().start(segment);
    add(bins.segmentFrom(segment), bins.segmentWidth(segment), start - first, end - start + 1);
  }

  /** The same for the gap right of {@code segment}. */
  void addToGap(int segment, int start, int end) {
    int first = bins.island().end(segment) + 1;
    add(bins.gapFrom(segment), bins.gapWidth(segment), start - first, end - start + 1);
  }

  void addEnd(int segment, int position, boolean left) {
    fragments[2 * bins.inSegment(segment, position) + (left ? 0 : 1)]++;
  }

  public void addUnspliced(int segment, int position, boolean forward) {
    fragments[2 * bins.inGap(segment, position) + (forward ? 0 : 1)]++;
  }

  void addCrossing(int segment, boolean rightEdge, boolean forward) {
    crossing[4 * segment + (rightEdge ? 2 : 0) + (forward ? 0 : 1)]++;
  }

  public void addMultimapped(int segment) {
    multimapped[segment]++;
  }

  /**
   * The counts as a coverage.
   *
   * @param forward the strand of the fragments whose read 1 is on the plus strand
   * @param contig all segments of the island's contig
   */
  public Coverage coverage(Strand forward, SegmentIndex.OnContig contig) {
    int[] unspliced = new int[fragments.length];
    int[] shared = new int[bases.length];
    Island island = bins.island();
    for (int segment = 0; segment + 1 < island.segmentCount(); segment++) {
      long start = island.end(segment) + 1L;
      for (int bin = bins.gapFrom(segment); bin < bins.gapTo(segment); bin++) {
        int end = (int) Math.min(start + bins.gapWidth(segment), island.start(segment + 1)) - 1;
        shared[bin] = contig.firstIn((int) start, end) == SegmentIndex.NONE ? 0 : 1;
        System.arraycopy(fragments, 2 * bin, unspliced, 2 * bin, 2);
        start = end + 1L;
      }
    }
    Map<Coverage.Track, int[]> tracks = new EnumMap<>(Coverage.Track.class);
    tracks.put(Coverage.Track.BASES, bases);
    tracks.put(Coverage.Track.UNSPLICED_PLUS, onStrand(unspliced, forward, Strand.PLUS));
    tracks.put(Coverage.Track.UNSPLICED_MINUS, onStrand(unspliced, forward, Strand.MINUS));
    tracks.put(Coverage.Track.SHARED, shared);
    tracks.put(Coverage.Track.CROSSING_PLUS, onStrand(crossing, forward, Strand.PLUS));
    tracks.put(Coverage.Track.CROSSING_MINUS, onStrand(crossing, forward, Strand.MINUS));
    tracks.put(Coverage.Track.MULTIMAPPED, multimapped);
    return new Coverage(bins, forward != Strand.UNKNOWN, tracks);
  }

  public BinnedEnds ends() {
    BinnedEnds ends = new BinnedEnds(bins, new int[bins.size()], new int[bins.size()]);
    for (int segment = 0; segment < multimapped.length; segment++) {
      for (int bin = bins.segmentFrom(segment); bin < bins.segmentTo(segment); bin++) {
        ends.leftmost()[bin] = fragments[2 * bin];
        ends.rightmost()[bin] = fragments[2 * bin + 1];
      }
    }
    return ends;
  }

  private void add(int firstBin, int width, int offset, int length) {
    int bin = firstBin + offset / width;
    for (int left = length, room = width - offset % width; left > 0; left -= room, room = width) {
      int added = Math.min(left, room);
      bases[bin] = Math.min(bases[bin], MAX_BASES - added) + added;
      bin++;
    }
  }

  /** One strand's share of counts that alternate by direction. Unstranded, all count as plus. */
  private static int[] onStrand(int[] byDirection, Strand forward, Strand wanted) {
    int[] counts = new int[byDirection.length / 2];
    if (forward != Strand.UNKNOWN) {
      Arrays.setAll(counts, i -> byDirection[2 * i + (forward == wanted ? 0 : 1)]);
    } else if (wanted == Strand.PLUS) {
      Arrays.setAll(counts, i -> byDirection[2 * i] + byDirection[2 * i + 1]);
    }
    return counts;
  }
}
