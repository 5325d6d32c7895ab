package org.isopath.scan.internal.longread;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.isopath.counts.internal.ReadEnds;
import org.isopath.scan.internal.index.SegmentIndex;
import org.isopath.scan.internal.read.Blocks;
import org.isopath.scan.internal.read.Fragment;
import org.isopath.scan.internal.read.Read;
import org.isopath.scan.internal.read.Splices;
import org.jspecify.annotations.Nullable;

/**
 * Moves the junctions of a long read to those of the graph, and cuts off what hangs over its exons.
 */
public final class ReadCorrector {
  /** An outer block of up to this length may be misaligned, as a poly(A) tail or an adapter is. */
  private static final int DOUBTFUL_BLOCK = 40;

  /** An annotated junction further from that of a read is another junction. */
  private static final int SEARCHED = 30;

  private static final int MIN_TOLERANCE = 2;
  private static final int DEFAULT_TOLERANCE = 10;
  private static final int MAX_TOLERANCE = 15;
  private static final int ENOUGH_JUNCTIONS = 200;

  /** The tolerance covers this share of the junctions that are near an annotated one. */
  private static final double COVERED = 0.99;

  private final SegmentIndex index;
  private final TranscriptExons transcripts;
  private final int minOverhang;
  private final IntArrayList moves = new IntArrayList();
  private int tolerance = DEFAULT_TOLERANCE;
  private TranscriptMatch match = new TranscriptMatch(DEFAULT_TOLERANCE);

  public ReadCorrector(SegmentIndex index, int islands, int minOverhang) {
    this.index = index;
    this.transcripts = new TranscriptExons(index, islands);
    this.minOverhang = minOverhang;
  }

  /** The bases by which a junction may be misplaced. */
  public int tolerance() {
    return tolerance;
  }

  /**
   * For each splice site of the last read, if no transcript fits it: where the aligner had put it,
   * less where it is now.
   */
  public IntList moves() {
    return moves;
  }

  /**
   * Learns the tolerance from how far the junctions of some reads lie from annotated ones.
   *
   * @param contigs the segments of each contig of their file; null where the graph has none
   */
  public void learnTolerance(List<Read> reads, SegmentIndex.@Nullable OnContig[] contigs) {
    IntArrayList shifts = new IntArrayList();
    for (Read read : reads) {
      SegmentIndex.OnContig contig = contigs[read.contig];
      List<int[]> near = contig == null ? List.of() : transcripts.near(read.blocks, contig);
      Splices splices = read.splices();
      for (int gap = 0; gap < splices.size(); gap++) {
        int left = Math.abs(shift(near, splices.before(gap), true, SEARCHED + 1, SEARCHED + 1));
        int right = Math.abs(shift(near, splices.after(gap), false, SEARCHED + 1, SEARCHED + 1));
        if (!splices.isDoubtful(gap) && Math.max(left, right) <= SEARCHED) {
          shifts.add(Math.max(left, right));
        }
      }
    }
    shifts.sort(null);
    tolerance =
        shifts.size() < ENOUGH_JUNCTIONS
            ? DEFAULT_TOLERANCE
            : Math.max(
                MIN_TOLERANCE,
                Math.min(MAX_TOLERANCE, shifts.getInt((int) (COVERED * shifts.size()))));
    match = new TranscriptMatch(tolerance);
  }

  /**
   * Makes {@code fragment} the corrected long read.
   *
   * @return whether a transcript of the graph explains it from end to end
   */
  public boolean correct(Read read, SegmentIndex.@Nullable OnContig contig, Fragment fragment) {

    fragment.rightCore.clear();
    moves.clear();
    List<int[]> near = contig == null ? List.of() : transcripts.near(read.blocks, contig);
    // The whole read, then without a short block at its left end, at its right end, and at both.
    for (int trial = 0; trial < 4; trial++) {
      if (matches(near, read, (trial & 1) != 0, (trial & 2) != 0, fragment)) {
        match.copyTo(fragment.leftCore);
        return match.overhang() <= TranscriptMatch.PAST_END;
      }
    }
    correctSites(near, read, fragment);
    if (contig != null) {
      cutOverhangs(fragment.leftCore, contig);
    }
    return false;
  }

  private boolean matches(
      List<int[]> near, Read read, boolean dropLeft, boolean dropRight, Fragment fragment) {
    Splices splices = read.splices();
    int from = 0;
    int to = splices.size();
    int start = read.blocks.start();
    int end = read.blocks.end();
    if (from < to && splices.before(from) - start + 1 < (dropLeft ? DOUBTFUL_BLOCK : minOverhang)) {
      start = splices.after(from++);
    } else if (dropLeft) {
      return false;
    }
    if (from < to && end - splices.after(to - 1) + 1 < (dropRight ? DOUBTFUL_BLOCK : minOverhang)) {
      end = splices.before(--to);
    } else if (dropRight) {
      return false;
    }
    fragment.longStart = start;
    fragment.longEnd = end;
    return match.find(near, splices, from, to, start, end);
  }

  /** For a read that fits no transcript: moves each splice site to an annotated one nearby. */
  private void correctSites(List<int[]> near, Read read, Fragment fragment) {
    Splices splices = read.splices();
    Blocks core = fragment.leftCore;
    core.clear();
    int start = read.blocks.start();
    int end = read.blocks.end();
    for (int gap = 0; gap < splices.size(); gap++) {
      int before = splices.before(gap) + shift(near, splices.before(gap), true, tolerance, 0);
      int after = splices.after(gap) + shift(near, splices.after(gap), false, tolerance, 0);
      if (splices.isDoubtful(gap) || after <= before + 1) {
        continue;
      }
      if (end - after + 1 < minOverhang) {
        end = Math.max(start, before);
        break;
      }
      if (before - start + 1 >= (core.isEmpty() ? minOverhang : 1)) {
        core.add(start, before);
        moves.add(splices.before(gap) - before);
        moves.add(splices.after(gap) - after);
      }
      start = Math.max(start, after);
    }
    core.add(start, end);
    fragment.longStart = core.start();
    fragment.longEnd = core.end();
  }

  private void cutOverhangs(Blocks core, SegmentIndex.OnContig contig) {
    int first =
        contig.firstIn(core.start(), Math.min(core.end(0), core.start() + ReadEnds.OVERHANG));
    int last =
        contig.firstIn(
            Math.max(core.start(core.size() - 1), core.end() - ReadEnds.OVERHANG), core.end());
    while (last != SegmentIndex.NONE && contig.nextUpTo(last, core.end()) != SegmentIndex.NONE) {
      last++;
    }
    if (first != SegmentIndex.NONE && last != SegmentIndex.NONE && first <= last) {
      core.clip(index.start(first), index.end(last));
    }
  }

  /**
   * How far the nearest splice site within {@code limit} lies from {@code position}.
   *
   * @param exonEnd whether the site is the last base of an exon, and not the first
   */
  private static int shift(
      List<int[]> transcripts, int position, boolean exonEnd, int limit, int otherwise) {
    int nearest = Integer.MAX_VALUE;
    for (int t = 0; t < transcripts.size() && nearest != 0; t++) {
      int[] exons = transcripts.get(t);
      for (int i = exonEnd ? 1 : 2; i < exons.length - 1; i += 2) {
        nearest = Math.abs(exons[i] - position) < Math.abs(nearest) ? exons[i] - position : nearest;
      }
    }
    return Math.abs(nearest) <= limit ? nearest : otherwise;
  }
}
