package org.isopath.tools.simulatereads.internal.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.isopath.graph.Interval;
import org.isopath.stats.Rng;

/**
 * Gives a long read the faults of a spliced aligner: misplaced junctions and missed micro-exons.
 *
 * @param misplaced the share of junctions and of micro-exons that it gets wrong
 */
public record LongReadAligner(double misplaced) {
  private static final int MATCH = 0;
  private static final int INSERTION = 1;
  private static final int DELETION = 2;
  private static final int SKIP = 3;
  private static final int MICRO_EXON = 30;
  private static final double MEAN_SHIFT = 3;

  /** The CIGAR of a read that has these blocks, in BAM's encoding. */
  int[] cigar(Interval[] blocks, Rng rng) {
    IntArrayList cigar = new IntArrayList();
    int start = blocks[0].start();
    int block = 0;
    while (block + 1 < blocks.length) {
      boolean missed =
          block + 2 < blocks.length
              && blocks[block + 1].length() <= MICRO_EXON
              && rng.nextDouble() < misplaced;
      Interval next = blocks[block + (missed ? 2 : 1)];
      int end = blocks[block].end();
      // Each side may gain bases of the intron, or lose bases of its exon.
      int room = Math.min((next.start() - end) / 4, Math.min(end - start, next.length()) / 3);
      boolean shifted = !missed && rng.nextDouble() < misplaced;
      int left = shifted ? shift(room, rng) : 0;
      int right = shifted ? (rng.nextDouble() < 0.5 ? -left : shift(room, rng)) : 0;
      int inserted = (missed ? blocks[block + 1].length() : 0) - left - right;
      int matched = end + left - start + 1 + Math.min(0, inserted);
      int beside = Math.min(2, matched / 2);
      add(cigar, matched - beside, MATCH);
      add(cigar, Math.abs(inserted), inserted > 0 ? INSERTION : DELETION);
      add(cigar, beside, MATCH);
      start = next.start() - right;
      add(cigar, start - end - left - 1, SKIP);
      block += missed ? 2 : 1;
    }
    add(cigar, blocks[block].end() - start + 1, MATCH);
    return cigar.toIntArray();
  }

  private static int shift(int room, Rng rng) {
    int bases = (int) Math.min(room, 1 + MEAN_SHIFT * rng.nextExponential());
    return rng.nextDouble() < 0.5 ? bases : -bases;
  }

  private static void add(IntArrayList cigar, int length, int operator) {
    if (!cigar.isEmpty() && (cigar.topInt() & 0xf) == operator) {
      cigar.add(cigar.popInt() + (length << 4));
    } else if (length > 0) {
      cigar.add(length << 4 | operator);
    }
  }
}
