package org.isopath.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.isopath.counts.ExonPath;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.model.internal.library.PathDistribution;

/**
 * The probability of each exon path under one isoform (Rossell et al. 2014, eq. 1).
 *
 * <p>A read is as long as it was sequenced or as its fragment, whichever is less, and its path is
 * that of its core: all but a margin at each end. Counting uses the same rule.
 */
public final class PathProbabilities implements PathDistribution {
  /** Consecutive segments of the isoform, by their positions in its chain. */
  private record Run(int first, int last) {
    static final Run NO_READ = new Run(-1, -2);

    boolean isRead() {
      return first >= 0;
    }
  }

  /** The fragments in which a read of one length has a run, and the share of that length. */
  private record Option(Box box, double share) {}

  private final PathModel model;
  private final Isoform isoform;
  private final boolean minus;
  private final int margin;
  private final Placements placements;
  private final double effectiveLength;

  /** By position in the chain: the bases left of that segment. The last entry is the length. */
  private final int[] offsets;

  PathProbabilities(
      PathModel model,
      Island island,
      Isoform isoform,
      Placements placements,
      double effectiveLength) {
    this.model = model;
    this.isoform = isoform;
    minus = isoform.strand() == Strand.MINUS;
    margin = model.fragments().reads().margin();
    offsets = new int[isoform.size() + 1];
    for (int i = 0; i < isoform.size(); i++) {
      offsets[i + 1] = offsets[i] + island.length(isoform.segment(i));
    }
    this.placements = placements;
    this.effectiveLength = effectiveLength;
  }

  private PathProbabilities(PathProbabilities fine, int[] cuts) {
    model = fine.model;
    minus = fine.minus;
    margin = fine.margin;
    placements = fine.placements;
    effectiveLength = fine.effectiveLength;
    int[] pieces = new int[cuts.length - 1];
    offsets = new int[cuts.length];
    for (int i = 0; i < pieces.length; i++) {
      pieces[i] = i;
      offsets[i + 1] = fine.offsets[cuts[i + 1]];
    }
    isoform = new Isoform(fine.isoform.strand(), pieces);
  }

  @Override
  public PathProbabilities inPieces(int[] cuts) {
    return new PathProbabilities(this, cuts);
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
    if (path.isLongRead()) {
      return 0;
    }
    int left = path.left().length == 0 ? 0 : ExonPath.positionIn(isoform, path.left());
    int right =
        left < 0 || path.right().length == 0 ? left : ExonPath.positionIn(isoform, path.right());
    if (right < 0) {
      return 0;
    }
    Run leftRun = run(left, path.left().length);
    Run rightRun = run(right, path.right().length);
    double probability = of(leftRun, rightRun, model.readLengths());
    if (probability == 0 && model.omitsReadLengths()) {
      // The path needs a read of a rare length.
      probability = of(leftRun, rightRun, model.allReadLengths());
    }
    return probability * model.layoutProbability(path, isoform.strand());
  }

  @Override
  public double rateAt(int segment) {
    int position = isoform.positionOf(segment);
    return placements.rate((firstBase(position) + lastBase(position)) / 2);
  }

  /** Shows {@code action} each path that the isoform can give. Their probabilities sum to 1. */
  public void forEachPath(ObjDoubleConsumer<ExonPath> action) {
    forEachPath(0, Integer.MAX_VALUE, action);
  }

  @Override
  public void forEachPath(int from, int to, ObjDoubleConsumer<ExonPath> action) {
    List<Run> runs = readRuns();
    double paired = model.fragments().reads().pairedShare();
    int longest = placements.all().maxLength();
    for (int i = 0, earliest = 0; i < runs.size(); i++) {
      Run left = runs.get(i);
      if (isoform.segment(left.first()) > to) {
        break;
      }
      if (paired < 1 && isoform.segment(left.last()) >= from) {
        emit(left, Run.NO_READ, action);
        emit(Run.NO_READ, left, action);
      }
      earliest = runs.get(earliest).first() < left.first() ? i : earliest;
      for (int j = earliest; paired > 0 && j < runs.size(); j++) {
        Run right = runs.get(j);
        if (offsets[right.first()] - offsets[left.first() + 1] > longest) {
          break;
        }
        if (right.last() >= left.last() && isoform.segment(right.last()) >= from) {
          emit(left, right, action);
        }
      }
    }
  }

  private static Run run(int first, int segments) {
    return segments == 0 ? Run.NO_READ : new Run(first, first + segments - 1);
  }

  /** The runs that are not too long for a core, in order. */
  private List<Run> readRuns() {
    int core = model.readLengths().longest() - 2 * margin;
    List<Run> runs = new ArrayList<>();
    for (int first = 0; first < isoform.size(); first++) {
      runs.add(new Run(first, first));
      for (int last = first + 1;
          last < isoform.size() && offsets[last] - offsets[first + 1] + 2 <= core;
          last++) {
        runs.add(new Run(first, last));
      }
    }
    return runs;
  }

  private void emit(Run left, Run right, ObjDoubleConsumer<ExonPath> action) {
    double probability = of(left, right, model.readLengths());
    if (probability == 0) {
      return;
    }
    boolean stranded = model.fragments().reads().isStranded();
    for (Strand strand : stranded ? List.of(Strand.PLUS, Strand.MINUS) : List.of(Strand.UNKNOWN)) {
      ExonPath path = new ExonPath(strand, segments(left), segments(right));
      double layout = model.layoutProbability(path, isoform.strand());
      if (layout > 0) {
        action.accept(path, probability * layout);
      }
    }
  }

  private int[] segments(Run run) {
    int[] segments = new int[run.last() - run.first() + 1];
    for (int i = 0; i < segments.length; i++) {
      segments[i] = isoform.segment(run.first() + i);
    }
    return segments;
  }

  private double of(Run left, Run right, ReadLengths reads) {
    Run fivePrime = minus ? right : left;
    Run threePrime = minus ? left : right;
    Box box = placements.all();
    if (fivePrime.isRead()) {
      box = coreStartsIn(box, upstream(fivePrime), 0);
    }
    if (threePrime.isRead()) {
      box = coreEndsIn(box, downstream(threePrime), 0);
    }
    if (box.isEmpty()) {
      return 0;
    }
    List<Option> fiveOptions = options(box, fivePrime, true, reads);
    List<Option> threeOptions = options(box, threePrime, false, reads);
    double sum = 0;
    for (Option five : fiveOptions) {
      for (Option three : threeOptions) {
        sum +=
            five.share()
                * three.share()
                * placements.probability(five.box().intersect(three.box()));
      }
    }
    return sum;
  }

  /** The ways in which the inner end of a read comes to lie in the inner segment of its run. */
  private List<Option> options(Box box, Run run, boolean fivePrime, ReadLengths reads) {
    if (!run.isRead()) {
      return List.of(new Option(box, 1));
    }
    int inner = fivePrime ? downstream(run) : upstream(run);
    Box cutByFragment = fivePrime ? coreEndsIn(box, inner, 0) : coreStartsIn(box, inner, 0);
    List<Option> options = new ArrayList<>(4);
    for (int i = 0; i < reads.lengths().length; i++) {
      int length = reads.lengths()[i];
      int span = length - 2 * margin - 1;
      Box whole = fivePrime ? coreStartsIn(box, inner, span) : coreEndsIn(box, inner, span);
      addIfPossible(options, whole.ofLength(length, Integer.MAX_VALUE), reads.shares()[i]);
      addIfPossible(options, cutByFragment.ofLength(0, length - 1), reads.shares()[i]);
    }
    return options;
  }

  private static void addIfPossible(List<Option> options, Box box, double share) {
    if (!box.isEmpty()) {
      options.add(new Option(box, share));
    }
  }

  /** The fragments whose base {@code inset} behind the start of their cores is in a segment. */
  private Box coreStartsIn(Box box, int position, int inset) {
    return box.startingIn(
        firstBase(position) - margin - inset, lastBase(position) - margin - inset);
  }

  /** The fragments whose base {@code inset} before the end of their cores is in a segment. */
  private Box coreEndsIn(Box box, int position, int inset) {
    return box.endingIn(firstBase(position) + margin + inset, lastBase(position) + margin + inset);
  }

  private int upstream(Run run) {
    return minus ? run.last() : run.first();
  }

  private int downstream(Run run) {
    return minus ? run.first() : run.last();
  }

  /** The first base of the segment at {@code position}, counted from the 5' end. */
  private int firstBase(int position) {
    return minus ? length() - offsets[position + 1] + 1 : offsets[position] + 1;
  }

  private int lastBase(int position) {
    return minus ? length() - offsets[position] : offsets[position + 1];
  }
}
