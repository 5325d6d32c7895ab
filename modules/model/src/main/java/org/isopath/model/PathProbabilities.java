package org.isopath.model;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Reads;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.model.internal.library.PathDistribution;
import org.isopath.model.internal.library.RunAction;
import org.jspecify.annotations.Nullable;

/**
 * The probability of each exon path under one isoform (Rossell et al. 2014, eq. 1).
 *
 * <p>A read is as long as it was sequenced or as its fragment, whichever is less, and its path is
 * that of its core: all but a margin at each end. Counting uses the same rule.
 */
public final class PathProbabilities implements PathDistribution {
  private static final int ABSENT = -1;

  /** What paths are looked up in. Most isoforms that stand for a form never need it. */
  private record Lookup(int[] positions, ReadRuns runs) {}

  private final PathModel model;
  private final Isoform isoform;
  private final boolean minus;
  private final Placements placements;
  private final double effectiveLength;

  /** By position in the chain: the bases left of that segment. The last entry is the length. */
  private final int[] offsets;

  private @Nullable Lookup lookup;

  PathProbabilities(
      PathModel model,
      Island island,
      Isoform isoform,
      Placements placements,
      double effectiveLength) {
    this.model = model;
    this.isoform = isoform;
    minus = isoform.strand() == Strand.MINUS;
    offsets = new int[isoform.size() + 1];
    for (int i = 0; i < isoform.size(); i++) {
      offsets[i + 1] = offsets[i] + island.length(isoform.segment(i));
    }
    this.placements = placements;
    this.effectiveLength = effectiveLength;
  }

  public int length() {
    return offsets[isoform.size()];
  }

  @Override
  public double effectiveLength() {
    return effectiveLength;
  }

  @Override
  public double of(ExonPath path) {
    Lookup known = lookup();
    int left = position(known.positions, path.left());
    int right = left == ABSENT ? ABSENT : position(known.positions, path.right());
    if (right == ABSENT || path.isLongRead()) {
      return 0;
    }
    int size = isoform.size();
    int leftLast = left + path.left().length - 1;
    int rightLast = right + path.right().length - 1;
    double probability =
        of(known.runs, size, left, leftLast, right, rightLast, model.readLengths());
    if (probability == 0 && model.omitsReadLengths()) {
      // The path needs a read of a rare length.
      probability = of(known.runs, size, left, leftLast, right, rightLast, model.allReadLengths());
    }
    return probability
        * model.layoutProbability(
            path.strand(), leftLast >= left, rightLast >= right, isoform.strand());
  }

  @Override
  public double rateAt(int segment) {
    int position = isoform.positionOf(segment);
    int ends = offsets[position] + offsets[position + 1];
    return placements.rate(((minus ? 2 * length() - ends : ends) + 1) / 2);
  }

  /** Shows {@code action} each path that the isoform can give. Their probabilities sum to 1. */
  public void forEachPath(ObjDoubleConsumer<ExonPath> action) {
    forEachPath(0, Integer.MAX_VALUE, action);
  }

  /**
   * Shows {@code action} the paths that neither end before segment {@code from} nor start behind
   * segment {@code to}, each with its probability.
   */
  public void forEachPath(int from, int to, ObjDoubleConsumer<ExonPath> action) {
    int[] segments = isoform.segments();
    int first = isoform.positionOf(from);
    int last = to >= isoform.last() ? segments.length - 1 : isoform.positionOf(to);
    Map<ExonPath, Double> sums = new TreeMap<>();
    forEachPath(
        offsets,
        first < 0 ? -first - 1 : first,
        last < 0 ? -last - 2 : last,
        model.fragments().lengths().longest(),
        RunAction.ofPaths(segments, (path, part) -> sums.merge(path, part, Double::sum)));
    sums.forEach(action::accept);
  }

  @Override
  public void forEachPath(int[] cuts, int from, int to, RunAction action) {
    int[] bases = new int[cuts.length];
    for (int piece = 0; piece < cuts.length; piece++) {
      bases[piece] = offsets[cuts[piece]];
    }
    forEachPath(bases, from, to, model.longestUsual(), action);
  }

  private void forEachPath(int[] bases, int from, int to, int longest, RunAction action) {
    Reads reads = model.fragments().reads();
    int[] before = fromFivePrime(bases);
    if (reads.pairs() > 0) {
      new PairSweep(model, placements, before, isoform.strand())
          .run(from, to, model.readLengths(), longest, action);
    }
    if (reads.pairedShare() < 1) {
      ReadRuns runs = new ReadRuns(placements, reads.margin(), before);
      int size = bases.length - 1;
      int core = model.readLengths().longest() - 2 * reads.margin();
      for (int first = 0; first < size && first <= to; first++) {
        for (int last = Math.max(first, from); fitsCore(bases, first, last, core); last++) {
          emit(runs, size, first, last, 0, -1, action);
          emit(runs, size, 0, -1, first, last, action);
        }
      }
    }
  }

  private static boolean fitsCore(int[] bases, int first, int last, int core) {
    return last + 1 < bases.length && (last == first || bases[last] - bases[first + 1] + 2 <= core);
  }

  private void emit(
      ReadRuns runs, int size, int left, int leftLast, int right, int rightLast, RunAction action) {
    double probability = of(runs, size, left, leftLast, right, rightLast, model.readLengths());
    if (probability > 0) {
      for (Strand strand : model.pathStrands()) {
        double layout =
            model.layoutProbability(strand, leftLast >= left, rightLast >= right, isoform.strand());
        if (layout > 0) {
          action.accept(strand, left, leftLast, right, rightLast, probability * layout);
        }
      }
    }
  }

  /** Turns runs in genomic order, of which one may be empty, into runs from the 5' end. */
  private double of(
      ReadRuns runs,
      int size,
      int left,
      int leftLast,
      int right,
      int rightLast,
      ReadLengths reads) {
    int first = minus ? size - 1 - rightLast : left;
    int inner5 = minus ? size - 1 - right : leftLast;
    int inner3 = minus ? size - 1 - leftLast : right;
    int last = minus ? size - 1 - left : rightLast;
    if (last < inner3) {
      return runs.fivePrime(first, inner5, reads);
    }
    return inner5 < first
        ? runs.threePrime(inner3, last, reads)
        : runs.pair(first, inner5, inner3, last, reads);
  }

  /** Where in the chain the segments of a read start; 0 for no read. */
  private int position(int[] positions, int[] read) {
    int start = 0;
    for (int i = 0; i < read.length; i++) {
      int index = read[i] - isoform.first();
      int position = index >= 0 && index < positions.length ? positions[index] : ABSENT;
      start = i == 0 ? position : start;
      if (position == ABSENT || position != start + i) {
        return ABSENT;
      }
    }
    return start;
  }

  private Lookup lookup() {
    Lookup known = lookup;
    if (known == null) {
      int[] positions = new int[isoform.last() - isoform.first() + 1];
      Arrays.fill(positions, ABSENT);
      for (int i = 0; i < isoform.size(); i++) {
        positions[isoform.segment(i) - isoform.first()] = i;
      }
      known =
          new Lookup(
              positions,
              new ReadRuns(placements, model.fragments().reads().margin(), fromFivePrime(offsets)));
      lookup = known;
    }
    return known;
  }

  private int[] fromFivePrime(int[] bases) {
    int[] before = minus ? new int[bases.length] : bases;
    for (int i = 0; minus && i < bases.length; i++) {
      before[i] = length() - bases[bases.length - 1 - i];
    }
    return before;
  }
}
