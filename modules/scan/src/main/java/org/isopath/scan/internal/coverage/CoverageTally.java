package org.isopath.scan.internal.coverage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.isopath.counts.internal.BinnedEnds;
import org.isopath.counts.internal.Coverage;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.scan.internal.index.SegmentIndex;
import org.isopath.scan.internal.library.Strands;
import org.isopath.scan.internal.read.Blocks;
import org.isopath.scan.internal.read.Fragment;

/**
 * Collects the {@link Coverage} of every island. Islands may lie in each other's introns, so a base
 * counts for the segment that it lies in, and for every gap that spans it. All blocks must have
 * their {@link SegmentIndex.OnContig#place}.
 */
public final class CoverageTally {

  private final SegmentIndex index;
  private final OpenGaps gaps;
  private final BinCounts counts;

  /** The segments or edges that the current fragment has been counted for. */
  private final IntArrayList seen = new IntArrayList();

  private long inGenes;
  private long intronic;

  public CoverageTally(SpliceGraph graph, SegmentIndex index) {

    this.index = index;
    gaps = new OpenGaps(index);
    counts = new BinCounts(graph, index);
  }

  /** Adds the bases of a read that passed the filters. */
  public void addDepth(Blocks read, SegmentIndex.OnContig contig) {
    for (int block = 0; block < read.size(); block++) {
      int start = read.start(block);
      int end = Math.min(read.end(block), contig.end());
      for (int segment = read.segment(block); start <= end; segment++) {
        int first = index.start(segment);
        if (start < first) {
          addToGaps(segment - 1, SegmentIndex.NONE, start, Math.min(end, first - 1));
          start = first;
        }
        int last = Math.min(end, index.end(segment));
        if (start <= last) {
          counts.addToSegment(segment, start - first, last - start + 1);
          if (gaps.isSpanned(segment)) {
            addToGaps(segment, segment, start, last);
          }
          start = last + 1;
        }
      }
    }
  }

  /** Counts a short-read fragment that passed the filters, by the middle of its first read. */
  public void addUnspliced(Fragment fragment, SegmentIndex.OnContig contig) {
    Blocks read = fragment.firstRead();
    if (fragment.left.size() > 1 || fragment.right.size() > 1) {
      inGenes += contig.firstIn(read) == SegmentIndex.NONE ? 0 : 1;
      return;
    }
    int middle = (read.start() + read.end()) >>> 1;
    int next = contig.firstFrom(read, 0, middle);
    if (next == SegmentIndex.NONE) {
      return;
    }
    boolean exonic = index.start(next) <= middle;
    if (exonic && !gaps.isSpanned(next)) {
      inGenes++;
      return;
    }
    int before = exonic ? next : next - 1;
    for (int i = gaps.from(before); i < gaps.to(before); i++) {
      int gap = gaps.segment(i);
      if (gap != next) {
        counts.addUnspliced(gap, middle, fragment.forward);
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
      addEnd(fragment.left, 0, fragment.left.start(), fragment.leftCore.start(), true, contig);
    }
    if (!fragment.rightCore.isEmpty()) {
      Blocks right = fragment.right;
      addEnd(right, right.size() - 1, right.end(), fragment.rightCore.end(), false, contig);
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

  public Coverage coverage(Island island, Strands strands) {
    return counts.coverage(island, strands.forward(false));
  }

  public BinnedEnds ends(Island island) {
    return counts.ends(island);
  }

  private void addToGaps(int after, int except, int start, int end) {
    for (int i = gaps.from(after); i < gaps.to(after); i++) {
      int gap = gaps.segment(i);
      if (gap != except) {
        counts.addToGap(gap, start, end);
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
          counts.addCrossing(segment, false, forward);
        }
        if (end > index.end(segment) && !index.continues(segment) && isNew(2 * segment + 1)) {
          counts.addCrossing(segment, true, forward);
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
          counts.addMultimapped(segment);
        }
      }
    }
  }

  /** An end that hangs over into a gap counts where the core of its read ends. */
  private void addEnd(
      Blocks read, int block, int end, int coreEnd, boolean left, SegmentIndex.OnContig contig) {
    int segment = contig.firstFrom(read, block, end);
    if (segment != SegmentIndex.NONE && index.start(segment) <= end) {
      counts.addEnd(segment, end, left);
    } else {
      counts.addEnd(contig.firstFrom(coreEnd), coreEnd, left);
    }
  }

  private boolean isNew(int key) {
    return !seen.contains(key) && seen.add(key);
  }
}
