package org.isopath.scan.internal.coverage;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.isopath.counts.internal.BinnedEnds;
import org.isopath.counts.internal.Bins;
import org.isopath.counts.internal.Coverage;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.scan.internal.index.SegmentIndex;

/**
 * The counts by bin and by segment, while the reads are counted. Those of all islands lie one after
 * the other in a few arrays. A gap is named by the segment on its left.
 */
final class BinCounts {
  /** The largest number that a file holds. */
  private static final int MAX_BASES = Integer.MAX_VALUE - 1;

  private static final int[] ZEROS = {};

  // The fields of a segment in the layout. The bins of its gap follow its own.
  private static final int FIRST_BIN = 0;
  private static final int WIDTH = 1;
  private static final int FIRST_GAP_BIN = 2;
  private static final int GAP_WIDTH = 3;
  private static final int FIELDS = 4;

  private final SegmentIndex index;
  private final int[] layout;
  private final int[] bases;

  /**
   * Two counts for each bin. In a segment: the left and the right ends of fragments. In a gap: the
   * unspliced fragments with read 1 on the plus and on the minus strand.
   */
  private final int[] fragments;

  /** Four counts for each segment: its two edges, by the two directions of read 1. */
  private final int[] crossing;

  private final int[] multimapped;

  BinCounts(SpliceGraph graph, SegmentIndex index) {
    this.index = index;
    layout = new int[FIELDS * index.size()];
    int bins = 0;
    for (Island island : graph.islands()) {
      bins = Math.addExact(bins, lay(Bins.of(island), bins));
    }
    bases = new int[bins];
    fragments = new int[Math.multiplyExact(2, bins)];
    crossing = new int[4 * index.size()];
    multimapped = new int[index.size()];
  }

  /** Adds {@code length} bases of {@code segment}, from {@code offset} behind its first one. */
  void addToSegment(int segment, int offset, int length) {
    add(FIELDS * segment + FIRST_BIN, offset, length);
  }

  /** Adds the bases from {@code start} to {@code end}, all of which lie in {@code gap}. */
  void addToGap(int gap, int start, int end) {
    add(FIELDS * gap + FIRST_GAP_BIN, start - index.end(gap) - 1, end - start + 1);
  }

  void addEnd(int segment, int position, boolean left) {
    int at = FIELDS * segment;
    int bin = layout[at + FIRST_BIN] + (position - index.start(segment)) / layout[at + WIDTH];
    fragments[2 * bin + (left ? 0 : 1)]++;
  }

  void addUnspliced(int gap, int position, boolean forward) {
    int at = FIELDS * gap;
    int bin = layout[at + FIRST_GAP_BIN] + (position - index.end(gap) - 1) / layout[at + GAP_WIDTH];
    fragments[2 * bin + (forward ? 0 : 1)]++;
  }

  void addCrossing(int segment, boolean rightEdge, boolean forward) {
    crossing[4 * segment + (rightEdge ? 2 : 0) + (forward ? 0 : 1)]++;
  }

  void addMultimapped(int segment) {
    multimapped[segment]++;
  }

  /**
   * The counts of an island.
   *
   * @param forward the strand of the fragments whose read 1 is on the plus strand
   */
  Coverage coverage(Island island, Strand forward) {
    Bins bins = Bins.of(island);
    int first = firstBin(island);
    int[] unspliced = new int[2 * bins.size()];
    int[] edges = new int[4 * island.segmentCount()];
    int[] dropped = new int[island.segmentCount()];
    for (int local = 0; local < dropped.length; local++) {
      int segment = index.number(island, local);
      int from = bins.gapFrom(local);
      System.arraycopy(
          fragments, 2 * (first + from), unspliced, 2 * from, 2 * (bins.gapTo(local) - from));
      System.arraycopy(crossing, 4 * segment, edges, 4 * local, 4);
      dropped[local] = multimapped[segment];
    }
    Map<Coverage.Track, int[]> tracks = new EnumMap<>(Coverage.Track.class);
    tracks.put(Coverage.Track.BASES, Arrays.copyOfRange(bases, first, first + bins.size()));
    tracks.put(Coverage.Track.UNSPLICED_PLUS, onStrand(unspliced, forward, Strand.PLUS));
    tracks.put(Coverage.Track.UNSPLICED_MINUS, onStrand(unspliced, forward, Strand.MINUS));
    tracks.put(Coverage.Track.SHARED, shared(bins));
    tracks.put(Coverage.Track.CROSSING_PLUS, onStrand(edges, forward, Strand.PLUS));
    tracks.put(Coverage.Track.CROSSING_MINUS, onStrand(edges, forward, Strand.MINUS));
    tracks.put(Coverage.Track.MULTIMAPPED, dropped);
    return new Coverage(bins, forward != Strand.UNKNOWN, tracks);
  }

  BinnedEnds ends(Island island) {
    Bins bins = Bins.of(island);
    int first = firstBin(island);
    BinnedEnds ends = new BinnedEnds(bins, new int[bins.size()], new int[bins.size()]);
    for (int local = 0; local < island.segmentCount(); local++) {
      for (int bin = bins.segmentFrom(local); bin < bins.segmentTo(local); bin++) {
        ends.leftmost()[bin] = fragments[2 * (first + bin)];
        ends.rightmost()[bin] = fragments[2 * (first + bin) + 1];
      }
    }
    return ends;
  }

  /** Puts the bins of an island at {@code first}, and returns their number. */
  private int lay(Bins bins, int first) {
    for (int local = 0; local < bins.island().segmentCount(); local++) {
      int at = FIELDS * index.number(bins.island(), local);
      layout[at + FIRST_BIN] = first + bins.segmentFrom(local);
      layout[at + WIDTH] = bins.segmentWidth(local);
      layout[at + FIRST_GAP_BIN] = first + bins.gapFrom(local);
      layout[at + GAP_WIDTH] = bins.gapWidth(local);
    }
    return bins.size();
  }

  private int firstBin(Island island) {
    return layout[FIELDS * index.number(island, 0) + FIRST_BIN];
  }

  /** Adds bases to the bins whose first one and width are at {@code field} of the layout. */
  private void add(int field, int offset, int length) {
    int width = layout[field + 1];
    int passed = offset / width;
    int bin = layout[field] + passed;
    int room = width - (offset - passed * width);
    for (int left = length; left > 0; left -= room, room = width, bin++) {
      int added = Math.min(left, room);
      bases[bin] = Math.min(bases[bin], MAX_BASES - added) + added;
    }
  }

  /** Marks the bins of gaps in which other islands have segments. */
  private int[] shared(Bins bins) {
    Island island = bins.island();
    int last = index.number(island, island.segmentCount() - 1);
    int first = index.number(island, 0);
    int[] shared = last - first < island.segmentCount() ? ZEROS : new int[bins.size()];
    for (int segment = first, gap = 0; segment < last; segment++) {
      if (index.islandIndex(segment) == island.index()) {
        gap = index.local(segment);
      } else {
        int from = bins.inGap(gap, index.start(segment));
        Arrays.fill(shared, from, bins.inGap(gap, index.end(segment)) + 1, 1);
      }
    }
    return shared;
  }

  /** One strand's share of counts that alternate by direction. Unstranded, all count as plus. */
  private static int[] onStrand(int[] byDirection, Strand forward, Strand wanted) {
    if (forward == Strand.UNKNOWN && wanted == Strand.MINUS) {
      return ZEROS;
    }
    int ofForward = forward.opposes(wanted) ? 0 : 1;
    int ofReverse = forward == wanted ? 0 : 1;
    int[] counts = new int[byDirection.length / 2];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = ofForward * byDirection[2 * i] + ofReverse * byDirection[2 * i + 1];
    }
    return counts;
  }
}
