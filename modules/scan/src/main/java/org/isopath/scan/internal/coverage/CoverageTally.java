package org.isopath.scan.internal.coverage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.isopath.counts.internal.BinnedEnds;
import org.isopath.counts.internal.Coverage;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.scan.internal.index.SegmentIndex;
import org.isopath.scan.internal.library.StrandCall;
import org.isopath.scan.internal.read.Blocks;
import org.isopath.scan.internal.read.Fragment;
import org.jspecify.annotations.Nullable;

/**
 * Collects the {@link Coverage} of every island. Islands may lie in each other's introns, so a base
 * counts for the segment that it lies in, and for every gap that spans it.
 */
public final class CoverageTally {
  private final SpliceGraph graph;
  private final SegmentIndex index;
  private final OpenGaps gaps;
  private final @Nullable IslandDepth[] islands;

  /** The segments or edges that the current fragment has been counted for. */
  private final IntArrayList seen = new IntArrayList();

  private long inGenes;
  private long intronic;

  public CoverageTally(SpliceGraph graph, SegmentIndex index) {
    this.graph = graph;
    this.index = index;
    gaps = new OpenGaps(index);
    islands = new IslandDepth[graph.islands().size()];
  }

  /** Adds the bases of a read that passed the filters. */
  public void addDepth(Blocks read, SegmentIndex.OnContig contig) {
    for (int block = 0; block < read.size(); block++) {
      int start = read.start(block);
      int end = Math.min(read.end(block), contig.end());
      int segment = contig.firstFrom(start);
      for (; start <= end; segment++) {
        if (start < index.start(segment)) {
          addToGaps(segment - 1, SegmentIndex.NONE, start, Math.min(end, index.start(segment) - 1));
          start = index.start(segment);
        }
        int last = Math.min(end, index.end(segment));
        if (start <= last) {
          of(segment).addToSegment(index.local(segment), start, last);
          addToGaps(segment, segment, start, last);
        }
        start = last + 1;
      }
    }
  }

  /** Counts a short-read fragment that passed the filters, by the middle of its first read. */
  public void addUnspliced(Fragment fragment, SegmentIndex.OnContig contig) {
    if (fragment.left.size() > 1 || fragment.right.size() > 1) {
      inGenes += contig.firstIn(fragment.firstRead()) == SegmentIndex.NONE ? 0 : 1;
      return;
    }
    int middle = (fragment.firstRead().start() + fragment.firstRead().end()) >>> 1;
    int next = contig.firstFrom(middle);
    if (next == SegmentIndex.NONE) {
      return;
    }
    boolean exonic = index.start(next) <= middle;
    int before = exonic ? next : next - 1;
    for (int i = gaps.from(before); i < gaps.to(before); i++) {
      int gap = gaps.segment(i);
      if (gap != next) {
        of(gap).addUnspliced(index.local(gap), middle, fragment.forward);
      }
    }
    boolean inIntron = !exonic && gaps.from(before) < gaps.to(before);
    inGenes += exonic || inIntron ? 1 : 0;
    intronic += inIntron ? 1 : 0;
  }

  /** Counts the edges between a segment and a gap that the cores of a fragment run over. */
  public void addCrossings(Fragment fragment, SegmentIndex.OnContig contig) {
    seen.clear();
    addCrossings(fragment.leftCore, fragment.forward, contig);
    addCrossings(fragment.rightCore, fragment.forward, contig);
  }

  /** Counts the ends of a fragment that a transcript explains. */
  public void addEnds(Fragment fragment, SegmentIndex.OnContig contig) {
    if (!fragment.leftCore.isEmpty()) {
      addEnd(fragment.left.start(), fragment.leftCore.start(), true, contig);
    }
    if (!fragment.rightCore.isEmpty()) {
      addEnd(fragment.right.end(), fragment.rightCore.end(), false, contig);
    }
  }

  /** Counts a fragment that was dropped as multi-mapped for each segment that it touches. */
  public void addMultimapped(Fragment fragment, SegmentIndex.OnContig contig) {
    seen.clear();
    addMultimapped(fragment.leftCore, contig);
    addMultimapped(fragment.rightCore, contig);
  }

  /** The share of the short-read fragments in genes that are unspliced and in no exon. */
  public double intronicShare() {
    return (double) intronic / inGenes;
  }

  public Coverage coverage(Island island, StrandCall call) {
    return finished(island).coverage(call.strandOf(true), index.on(island.contig()));
  }

  public BinnedEnds ends(Island island) {
    return finished(island).ends();
  }

  private void addToGaps(int after, int except, int start, int end) {
    for (int i = gaps.from(after); i < gaps.to(after); i++) {
      int gap = gaps.segment(i);
      if (gap != except) {
        of(gap).addToGap(index.local(gap), start, end);
      }
    }
  }

  private void addCrossings(Blocks core, boolean forward, SegmentIndex.OnContig contig) {
    for (int block = 0; block < core.size(); block++) {
      int start = core.start(block);
      int end = core.end(block);
      for (int segment = contig.firstIn(start, end);
          segment != SegmentIndex.NONE;
          segment = contig.nextUpTo(segment, end)) {
        if (start < index.start(segment) && !index.continues(segment - 1) && isNew(2 * segment)) {
          of(segment).addCrossing(index.local(segment), false, forward);
        }
        if (end > index.end(segment) && !index.continues(segment) && isNew(2 * segment + 1)) {
          of(segment).addCrossing(index.local(segment), true, forward);
        }
      }
    }
  }

  private void addMultimapped(Blocks core, SegmentIndex.OnContig contig) {
    for (int block = 0; block < core.size(); block++) {
      int end = core.end(block);
      for (int segment = contig.firstIn(core.start(block), end);
          segment != SegmentIndex.NONE;
          segment = contig.nextUpTo(segment, end)) {
        if (isNew(segment)) {
          of(segment).addMultimapped(index.local(segment));
        }
      }
    }
  }

  /** An end that hangs over into a gap counts where the core of its read ends. */
  private void addEnd(int end, int coreEnd, boolean left, SegmentIndex.OnContig contig) {
    int own = contig.firstIn(end, end);
    int segment = own == SegmentIndex.NONE ? contig.firstIn(coreEnd, coreEnd) : own;
    of(segment).addEnd(index.local(segment), own == SegmentIndex.NONE ? coreEnd : end, left);
  }

  private boolean isNew(int key) {
    return !seen.contains(key) && seen.add(key);
  }

  private IslandDepth of(int segment) {
    int island = index.islandIndex(segment);
    IslandDepth depth = islands[island];
    if (depth == null) {
      depth = new IslandDepth(graph.islands().get(island));
      islands[island] = depth;
    }
    return depth;
  }

  private IslandDepth finished(Island island) {
    IslandDepth depth = islands[island.index()];
    return depth == null ? new IslandDepth(island) : depth;
  }
}
