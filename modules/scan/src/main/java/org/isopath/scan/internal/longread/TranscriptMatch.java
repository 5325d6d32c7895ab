package org.isopath.scan.internal.longread;

import java.util.List;
import org.isopath.counts.internal.ReadEnds;
import org.isopath.scan.internal.read.Blocks;
import org.isopath.scan.internal.read.Splices;

/** Lays a long read on one transcript after another, and keeps the best. Instances are reused. */
final class TranscriptMatch {
  private static final int NO_MATCH = 1 << 20;

  /** An aligner may miss an exon of up to this length. */
  private static final int MICRO_EXON = 50;

  /** If nothing fits better, a read may run this far into an intron. */
  private static final int INTO_INTRON = 40;

  /** And this far past the end of the transcript, since annotated ends are inexact. */
  static final int PAST_END = 100;

  /** The same for a spliced read, whose junctions say which transcript it is of. */
  private static final int SPLICED_PAST_END = 500;

  private final int tolerance;

  private Splices splices = new Splices();
  private int firstGap;
  private int endGap;
  private int start;
  private int end;

  /** The places in the current transcript of the start of the read's first and last exon. */
  private int first;

  private int last;

  private int bestCost;
  private int[] best = {};
  private int bestFirst;
  private int bestLast;
  private int keptStart;
  private int keptEnd;

  /** Allows junctions to be misplaced by {@code tolerance} bases. */
  TranscriptMatch(int tolerance) {
    this.tolerance = tolerance;
  }

  /**
   * Tells whether a transcript fits the part of a read from {@code start} to {@code end}, which has
   * the gaps from {@code firstGap} up to {@code endGap}.
   */
  boolean find(
      List<int[]> transcripts, Splices splices, int firstGap, int endGap, int start, int end) {
    this.splices = splices;
    this.firstGap = firstGap;
    this.endGap = endGap;
    this.start = start;
    this.end = end;
    bestCost = NO_MATCH;
    for (int i = 0; i < transcripts.size(); i++) {
      int[] exons = transcripts.get(i);
      int cost = cost(exons);
      if (cost < bestCost) {
        bestCost = cost;
        best = exons;
        bestFirst = first;
        bestLast = last;
        keptStart = start;
        keptEnd = end;
      }
      // Cutting the read to all transcripts that fit equally well lets its path fit them all.
      if (cost == bestCost && cost < NO_MATCH) {
        keptStart =
            exons[first] <= Math.min(keptEnd, best[bestFirst + 1])
                ? Math.max(keptStart, exons[first])
                : keptStart;
        keptEnd =
            exons[last + 1] >= Math.max(keptStart, best[bestLast])
                ? Math.min(keptEnd, exons[last + 1])
                : keptEnd;
      }
    }
    return bestCost < NO_MATCH;
  }

  /** Sets {@code blocks} to the read as it lies on the best transcript. */
  void copyTo(Blocks blocks) {
    blocks.clear();
    for (int exon = bestFirst; exon <= bestLast; exon += 2) {
      blocks.add(Math.max(keptStart, best[exon]), Math.min(keptEnd, best[exon + 1]));
    }
  }

  /** The most bases that the read has beyond the best transcript at either end. */
  int overhang() {
    return Math.max(keptStart - start, end - keptEnd);
  }

  private int cost(int[] exons) {
    int firstEnd = firstGap < endGap ? splices.before(firstGap) : end;
    int anchor =
        start + Math.min(PAST_END, Math.min((firstEnd - start) / 2, firstEnd - start - tolerance));
    first = 0;
    while (first < exons.length && exons[first + 1] < Math.max(start, anchor)) {
      first += 2;
    }
    if (first == exons.length) {
      return NO_MATCH;
    }
    last = first;
    int cost = 0;
    for (int gap = firstGap; gap < endGap && cost <= bestCost && cost < NO_MATCH; gap++) {
      cost += step(exons, gap);
    }
    if (cost > bestCost || end < exons[last]) {
      return NO_MATCH;
    }
    int pastEnd = last > first ? SPLICED_PAST_END : PAST_END;
    return cost
        + overhangCost(exons[first] - start, first == 0 ? pastEnd : INTO_INTRON)
        + overhangCost(end - exons[last + 1], last + 2 == exons.length ? pastEnd : INTO_INTRON);
  }

  /**
   * Moves on over a gap of the read, to the next exon or past a micro-exon, and returns the cost.
   */
  private int step(int[] exons, int gap) {
    int direct = last + 2 < exons.length ? junctionCost(exons, gap) : NO_MATCH;
    int missed = direct > 0 && last + 4 < exons.length ? missedExonCost(exons, gap) : NO_MATCH;
    if (Math.min(direct, missed) == NO_MATCH) {
      return splices.isDoubtful(gap) ? 4 * tolerance : NO_MATCH;
    }
    last += direct <= missed ? 2 : 4;
    return Math.min(direct, missed);
  }

  /**
   * The exact site costs least. A junction may be twice as far off if the read has the right number
   * of bases around it, as when the aligner made up for the shift with an insertion.
   */
  private int junctionCost(int[] exons, int gap) {
    int left = splices.before(gap) - exons[last + 1];
    int right = exons[last + 2] - splices.after(gap);
    int extra = Math.abs(left + right + splices.inserted(gap));
    int allowed = 2 * extra <= tolerance ? 2 * tolerance : tolerance;
    return Math.max(Math.abs(left), Math.abs(right)) > allowed
        ? NO_MATCH
        : Math.abs(left) + Math.abs(right) + 2 * Math.max(0, extra - tolerance / 3);
  }

  /** A missed exon shows as extra bases of the read at the junction that skips it. */
  private int missedExonCost(int[] exons, int gap) {
    int length = exons[last + 3] - exons[last + 2] + 1;
    int left = splices.before(gap) - exons[last + 1];
    int right = exons[last + 4] - splices.after(gap);
    int error = Math.abs(left + right + splices.inserted(gap) - length);
    return length > MICRO_EXON
            || Math.min(left, right) < -tolerance
            || Math.max(left, right) > length + tolerance
            || error > Math.max(tolerance, length / 2)
        ? NO_MATCH
        : 2 + 2 * error;
  }

  private static int overhangCost(int bases, int limit) {
    return bases <= ReadEnds.OVERHANG ? 0 : bases <= limit ? bases / 3 : NO_MATCH;
  }
}
