package org.isopath.scan.internal.coverage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.isopath.scan.internal.index.SegmentIndex;

/**
 * For each segment, the gaps of islands that span the base after it. A gap is named by the segment
 * on its left. All but the segment's own gap, which comes last, span the segment too.
 */
final class OpenGaps {
  /** By segment plus 1, so that the place before the first segment has an empty list. */
  private final int[] firsts;

  private final boolean[] spanned;
  private final int[] segments;

  OpenGaps(SegmentIndex index) {
    firsts = new int[index.size() + 2];
    spanned = new boolean[index.size()];
    IntArrayList all = new IntArrayList(index.size());
    for (int segment = 0; segment < index.size(); segment++) {
      addList(index, segment, all);
    }
    segments = all.toIntArray();
  }

  /** Whether {@code segment} lies in a gap of another island. */
  boolean isSpanned(int segment) {
    return spanned[segment];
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

  private void addList(SegmentIndex index, int segment, IntArrayList all) {
    for (int place = from(segment - 1); place < to(segment - 1); place++) {
      if (index.islandIndex(all.getInt(place)) != index.islandIndex(segment)) {
        all.add(all.getInt(place));
        spanned[segment] = true;
      }
    }
    if (index.local(segment) + 1 < index.island(segment).segmentCount()) {
      all.add(segment);
    }
    firsts[segment + 2] = all.size();
  }
}
