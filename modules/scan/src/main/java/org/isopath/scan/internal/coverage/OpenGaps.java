package org.isopath.scan.internal.coverage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.isopath.scan.internal.index.SegmentIndex;

/**
 * For each segment, the gaps of islands that span the base after it. A gap is named by the segment
 * on its left. All but the segment's own gap span the segment too.
 */
final class OpenGaps {
  /** By segment plus 1, so that the place before the first segment has an empty list. */
  private final int[] firsts;

  private final int[] segments;

  OpenGaps(SegmentIndex index) {
    firsts = new int[index.size() + 2];
    IntArrayList all = new IntArrayList();
    IntArrayList open = new IntArrayList();
    for (int segment = 0; segment < index.size(); segment++) {
      int island = index.islandIndex(segment);
      open.removeIf((int gap) -> index.islandIndex(gap) == island);
      if (index.local(segment) + 1 < index.island(segment).segmentCount()) {
        open.add(segment);
      }
      all.addAll(open);
      firsts[segment + 2] = all.size();
    }
    segments = all.toIntArray();
  }

  /** Where the list of {@code segment} starts. */
  int from(int segment) {
    return firsts[segment + 1];
  }

  /** Where it ends, exclusive. */
  int to(int segment) {
    return firsts[segment + 2];
  }

  /** The segment left of the gap at a place in the lists. */
  int segment(int place) {
    return segments[place];
  }
}
