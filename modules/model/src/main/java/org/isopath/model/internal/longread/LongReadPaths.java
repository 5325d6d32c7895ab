package org.isopath.model.internal.longread;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Reads;
import org.isopath.counts.internal.EndDistribution;
import org.isopath.counts.internal.LongReads;
import org.isopath.counts.internal.ReadEnds;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.model.internal.library.PathDistribution;
import org.isopath.model.internal.library.RunAction;

/**
 * The paths of the long reads of one isoform. A molecule gives one read, whatever its length. The
 * read's 3' end is drawn first, and then its 5' end on what is left of the molecule.
 */
public final class LongReadPaths implements PathDistribution {
  /** A read must have about this many bases beyond a junction for an aligner to find it. */
  private static final int JUNCTION_OVERHANG = 10;

  /** The parts that a segment is cut into, to sum over the 3' ends in it. */
  private static final int STEPS = 4;

  private final LongReads reads;
  private final Isoform isoform;
  private final boolean reversed;

  /** The bases left of each segment, and last the length. */
  private final int[] offsets;

  /** How far a read must run over the left edge of each segment for its path to show that. */
  private final int[] overhangs;

  private final int length;

  private LongReadPaths(LongReads reads, Isoform isoform, int[] offsets, int[] overhangs) {
    this.reads = reads;
    this.isoform = isoform;
    this.offsets = offsets;
    this.overhangs = overhangs;
    reversed = isoform.strand() == Strand.MINUS;
    length = offsets[isoform.size()];
  }

  public static LongReadPaths of(LongReads reads, Island island, Isoform isoform) {
    int[] offsets = new int[isoform.size() + 1];
    int[] overhangs = new int[isoform.size()];
    for (int i = 0; i < isoform.size(); i++) {
      offsets[i + 1] = offsets[i] + island.length(isoform.segment(i));
      boolean touches = i > 0 && island.touch(isoform.segment(i - 1), isoform.segment(i));
      overhangs[i] = touches ? ReadEnds.OVERHANG : JUNCTION_OVERHANG;
    }
    return new LongReadPaths(reads, isoform, offsets, overhangs);
  }

  @Override
  public double effectiveLength() {
    return 1;
  }

  /**
   * For a path with its ends, this is a density: the size of the ends' bins is the same under all
   * isoforms.
   */
  @Override
  public double of(ExonPath path) {
    ReadEnds ends = path.ends();
    int first = ends == null ? -1 : ExonPath.positionIn(isoform, path.left());
    if (ends == null || first < 0) {
      return 0;
    }
    int last = first + path.left().length - 1;
    if (ends.equals(ReadEnds.ANY)) {
      return strandShare(path.strand()) * spanning(first, last);
    }
    Distances distances = distances(first, last, ends);
    return strandShare(path.strand())
        * reads.threePrime().density(distances.threePrime, length)
        * reads.fivePrime().density(distances.fivePrime, leftBy(distances.threePrime));
  }

  @Override
  public void forEachPath(int[] cuts, int from, int to, RunAction action) {
    LongReadPaths pieces = inPieces(cuts);
    List<Strand> strands =
        reads.strandError() < Reads.UNSTRANDED
            ? List.of(Strand.PLUS, Strand.MINUS)
            : List.of(Strand.UNKNOWN);
    for (int first = 0; first < cuts.length - 1 && first <= to; first++) {
      for (int last = Math.max(first, from); last < cuts.length - 1; last++) {
        double probability = pieces.spanning(first, last);
        if (probability > 0) {
          for (Strand strand : strands) {
            action.accept(strand, first, last, 0, -1, probability * strandShare(strand));
          }
        }
      }
    }
  }

  /** The share of the reads that cover the middle of the segment. */
  @Override
  public double rateAt(int segment) {
    int position = isoform.positionOf(segment);
    int middle = (offsets[position] + offsets[position + 1] + 1) / 2;
    return covering(middle, middle);
  }

  private LongReadPaths inPieces(int[] cuts) {
    int pieces = cuts.length - 1;
    return new LongReadPaths(
        reads,
        new Isoform(isoform.strand(), IntStream.range(0, pieces).toArray()),
        Arrays.stream(cuts).map(cut -> offsets[cut]).toArray(),
        Arrays.stream(cuts, 0, pieces).map(cut -> overhangs[cut]).toArray());
  }

  /**
   * The probability that a read starts at or before base {@code from}, and ends at or after base
   * {@code to}.
   */
  public double covering(int from, int to) {
    double fivePrime = reversed ? length - to : from - 1;
    double threePrime = reversed ? from - 1 : length - to;
    return within(Double.NEGATIVE_INFINITY, fivePrime, Double.NEGATIVE_INFINITY, threePrime);
  }

  /** Adds {@code count} reads on a path of this isoform to the counts of their ends. */
  void addEnds(
      ExonPath path,
      double count,
      EndDistribution.Counts fivePrime,
      EndDistribution.Counts threePrime) {
    int first = ExonPath.positionIn(isoform, path.left());
    Distances distances =
        distances(first, first + path.left().length - 1, Objects.requireNonNull(path.ends()));
    threePrime.add(distances.threePrime, length, count);
    fivePrime.add(distances.fivePrime, leftBy(distances.threePrime), count);
  }

  /** The bases between each end of a read and that of the molecule. */
  private record Distances(int fivePrime, int threePrime) {}

  private Distances distances(int first, int last, ReadEnds ends) {
    int left = offsets[first] + ends.left();
    int right = length - offsets[last + 1] + ends.right();
    return reversed ? new Distances(right, left) : new Distances(left, right);
  }

  /** The probability that a read's path runs from one position in the chain to another. */
  private double spanning(int first, int last) {
    double leftFrom = first == 0 ? Double.NEGATIVE_INFINITY : offsets[first] - overhangs[first];
    double leftTo =
        first + 1 == isoform.size() ? length : offsets[first + 1] - overhangs[first + 1];
    double rightFrom =
        last + 1 == isoform.size()
            ? Double.NEGATIVE_INFINITY
            : length - offsets[last + 1] - overhangs[last + 1];
    double rightTo = last == 0 ? length : length - offsets[last] - overhangs[last];
    return reversed
        ? within(rightFrom, rightTo, leftFrom, leftTo)
        : within(leftFrom, leftTo, rightFrom, rightTo);
  }

  /** The probability that the distances of both ends lie in these ranges. */
  private double within(double fiveFrom, double fiveTo, double threeFrom, double threeTo) {
    double sum = 0;
    double near = Math.max(threeFrom, Math.min(threeTo, EndDistribution.NEAR));
    double from = threeFrom;
    for (int step = 0; step <= STEPS && from < threeTo; step++) {
      double to = near + (threeTo - near) * step / STEPS;
      double rest = step == 0 ? length : leftBy((from + to) / 2);
      sum +=
          (reads.threePrime().upTo(to, length) - reads.threePrime().upTo(from, length))
              * Math.max(
                  0, reads.fivePrime().upTo(fiveTo, rest) - reads.fivePrime().upTo(fiveFrom, rest));
      from = to;
    }
    return sum;
  }

  /** What is left of the molecule for a read whose 3' end lies at this distance. */
  private double leftBy(double threePrime) {
    return threePrime > EndDistribution.NEAR ? length - threePrime : length;
  }

  private double strandShare(Strand strand) {
    if (strand == Strand.UNKNOWN) {
      return 1;
    }
    double error = isoform.strand() == Strand.UNKNOWN ? Reads.UNSTRANDED : reads.strandError();
    return isoform.strand().opposes(strand) ? error : 1 - error;
  }
}
