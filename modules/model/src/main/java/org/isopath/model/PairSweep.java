package org.isopath.model;

import org.isopath.graph.Strand;
import org.isopath.model.internal.bias.StartWeights;
import org.isopath.model.internal.library.RunAction;

/**
 * Lists the paths of read pairs on a molecule, by the rule of {@link ReadRuns}. It walks over the
 * ranges of starts in which the 5' read keeps its run, and for each over the like ranges of ends.
 * One path may be listed in several parts. Pieces and bases are counted from the 5' end here.
 */
final class PairSweep {
  /** A smaller part of a running sum is its rounding error. */
  private static final double ROUNDING = 1e-13;

  private final Placements placements;
  private final int margin;
  private final int[] before;
  private final int lastPiece;
  private final boolean minus;
  private final Strand[] strands;

  /** For each of the strands: the probability that a fragment is read as a pair, and put there. */
  private final double[] layouts;

  /** For each range of ends: its last base, and the inner and outer piece of the 3' read. */
  private final int[] ends;

  private final int[] inners;
  private final int[] outers;
  private int ranges;

  /** Takes the bases {@code before} each piece, and last the length. */
  PairSweep(PathModel model, Placements placements, int[] before, Strand strand) {
    this.placements = placements;
    this.before = before;
    margin = model.fragments().reads().margin();
    lastPiece = before.length - 2;
    minus = strand == Strand.MINUS;
    strands = model.pathStrands();
    layouts = new double[strands.length];
    for (int i = 0; i < layouts.length; i++) {
      layouts[i] = model.layoutProbability(strands[i], true, true, strand);
    }
    ends = new int[2 * before.length];
    inners = new int[ends.length];
    outers = new int[ends.length];
  }

  /**
   * Lists the paths that neither end left of piece {@code from} nor start right of piece {@code
   * to}, in genomic order, and that a fragment of at most {@code longest} bases can have.
   */
  void run(int from, int to, ReadLengths reads, int longest, RunAction action) {
    int lowest = minus ? lastPiece - to : from;
    int highest = Math.min(lastPiece, minus ? lastPiece - from : to);
    for (int three = 0; three < reads.count() && lowest <= lastPiece; three++) {
      findEnds(reads.span(three, margin));
      for (int five = 0; five < reads.count(); five++) {
        double share = reads.shares()[three] * reads.shares()[five];
        overStarts(lowest, highest, reads.span(five, margin), longest, share, action);
      }
    }
  }

  private void findEnds(int span) {
    int length = before[lastPiece + 1];
    ranges = 0;
    for (int end = margin, inner = 0, outer = 0; end < length; ranges++) {
      end = Math.min(length, Math.min(before[outer + 1], before[inner + 1] + span) + margin);
      ends[ranges] = end;
      inners[ranges] = inner;
      outers[ranges] = outer;
      outer += end == before[outer + 1] + margin ? 1 : 0;
      inner += end == before[inner + 1] + span + margin ? 1 : 0;
    }
  }

  private void overStarts(
      int lowest, int highest, int span, int longest, double share, RunAction action) {
    StartWeights weights = placements.starts();
    int start = Math.max(1, before[lowest] + margin + 2 - longest);
    int lastStart = highest < 0 ? 0 : before[highest + 1] - margin;
    int stretch = weights.stretchOf(start);
    for (int outer = 0, inner = 0, nearest = 0; start <= lastStart; ) {
      while (before[outer + 1] < start + margin) {
        outer++;
      }
      while (inner < lastPiece && before[inner + 1] < start + margin + span) {
        inner++;
      }
      while (nearest < ranges && ends[nearest] < start) {
        nearest++;
      }
      int last = Math.min(weights.lasts()[stretch], before[outer + 1] - margin);
      last = inner < lastPiece ? Math.min(last, before[inner + 1] - margin - span) : last;
      double scale = share * weights.weights()[stretch] * placements.scale();
      double shorter = 0;
      for (int range = nearest; range < ranges; range++) {
        double upTo = placements.endingBy(ends[range], start, last);
        if (outers[range] >= lowest && upTo - shorter > ROUNDING * upTo) {
          emit(outer, inner, inners[range], outers[range], scale * (upTo - shorter), action);
        }
        shorter = upTo;
        if (ends[range] - last + 1 >= longest) {
          break;
        }
      }
      stretch += last == weights.lasts()[stretch] ? 1 : 0;
      start = last + 1;
    }
  }

  /** A fragment that is shorter than a read cuts that read off. */
  private void emit(
      int first, int inner5, int inner3, int last, double probability, RunAction action) {
    int leftLast = minus ? lastPiece - Math.max(first, inner3) : Math.min(inner5, last);
    int right = minus ? lastPiece - Math.min(inner5, last) : Math.max(first, inner3);
    int left = minus ? lastPiece - last : first;
    int rightLast = minus ? lastPiece - first : last;
    for (int i = 0; i < strands.length; i++) {
      if (layouts[i] > 0) {
        action.accept(strands[i], left, leftLast, right, rightLast, layouts[i] * probability);
      }
    }
  }
}
