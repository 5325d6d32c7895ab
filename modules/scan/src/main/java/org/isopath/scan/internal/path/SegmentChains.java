package org.isopath.scan.internal.path;

import org.isopath.scan.internal.index.SegmentIndex;
import org.isopath.scan.internal.read.Blocks;

/**
 * Gives each chain of segments that a read visits a number, without making an object. The chains
 * form a tree, in which a chain's parent lacks its last segment; a chain of one segment has that
 * segment's number.
 */
final class SegmentChains {
  /** The chain of a read that is not there. */
  static final int EMPTY = -1;

  /** Stands for a read that does not lie on segments of one island. */
  static final int OFF_GRAPH = -2;

  // The fields of a node.
  private static final int LAST_SEGMENT = 0;
  private static final int PARENT = 1;
  private static final int FIRST_CHILD = 2;
  private static final int NEXT_SIBLING = 3;

  private final SegmentIndex index;
  private final IntTable nodes = new IntTable(NEXT_SIBLING + 1);

  SegmentChains(SegmentIndex index) {
    this.index = index;
    for (int segment = 0; segment < index.size(); segment++) {
      add(segment, EMPTY, EMPTY);
    }
  }

  /**
   * The chain of {@code read}, whose blocks have their places: it must lie on segments and splice
   * only at their bounds.
   */
  int of(Blocks read, SegmentIndex.OnContig contig) {
    if (read.isEmpty()) {
      return EMPTY;
    }
    if (read.end() > contig.end()) {
      return OFF_GRAPH;
    }
    int segment = contig.firstFrom(read, 0, read.start());
    int chain = index.start(segment) <= read.start() ? segment : OFF_GRAPH;
    for (int block = 0; chain != OFF_GRAPH; ) {
      int reached = index.end(segment);
      int next;
      if (reached < read.end(block)) {
        next = reached + 1;
        segment++;
      } else if (++block == read.size()) {
        return chain;
      } else if (reached == read.end(block - 1)) {
        next = read.start(block);
        segment = contig.firstFrom(read, block, next);
      } else {
        return OFF_GRAPH;
      }
      chain = index.start(segment) == next ? extend(chain, segment) : OFF_GRAPH;
    }
    return OFF_GRAPH;
  }

  int firstSegment(int chain) {
    int node = chain;
    while (node >= index.size()) {
      node = nodes.get(node, PARENT);
    }
    return node;
  }

  /**
   * The transcripts that have the segments of {@code chain} and none between them, as bits.
   *
   * @param owners the transcripts that have each segment of the island
   */
  long followers(int chain, long[] owners) {
    int local = index.local(lastSegment(chain));
    long bits = owners[local];
    for (int node = chain; node >= index.size(); bits &= owners[local]) {
      node = nodes.get(node, PARENT);
      int previous = index.local(lastSegment(node));
      while (--local > previous) {
        bits &= ~owners[local];
      }
    }
    return bits;
  }

  int lastSegment(int chain) {
    return chain < index.size() ? chain : nodes.get(chain, LAST_SEGMENT);
  }

  /** The segments of {@code chain}, by their index in their island. */
  int[] localSegments(int chain) {
    int length = 0;
    for (int node = chain; node != EMPTY; node = nodes.get(node, PARENT)) {
      length++;
    }
    int[] locals = new int[length];
    for (int node = chain; node != EMPTY; node = nodes.get(node, PARENT)) {
      locals[--length] = index.local(lastSegment(node));
    }
    return locals;
  }

  private int extend(int chain, int segment) {
    int firstChild = nodes.get(chain, FIRST_CHILD);
    for (int child = firstChild; child != EMPTY; child = nodes.get(child, NEXT_SIBLING)) {
      if (nodes.get(child, LAST_SEGMENT) == segment) {
        return child;
      }
    }
    if (index.islandIndex(segment) != index.islandIndex(lastSegment(chain))) {
      return OFF_GRAPH;
    }
    int child = add(segment, chain, firstChild);
    nodes.set(chain, FIRST_CHILD, child);
    return child;
  }

  private int add(int segment, int parent, int sibling) {
    int node = nodes.addRow();
    nodes.set(node, LAST_SEGMENT, segment);
    nodes.set(node, PARENT, parent);
    nodes.set(node, FIRST_CHILD, EMPTY);
    nodes.set(node, NEXT_SIBLING, sibling);
    return node;
  }
}
