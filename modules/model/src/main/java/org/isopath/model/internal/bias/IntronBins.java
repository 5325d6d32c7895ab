package org.isopath.model.internal.bias;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.isopath.counts.Reads;
import org.isopath.counts.internal.Bins;
import org.isopath.counts.internal.Coverage;
import org.isopath.counts.internal.LogCurve;
import org.isopath.graph.Island;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.model.FragmentModel;
import org.isopath.stats.internal.FastMath;

/** The unspliced fragments along the introns of a gene, in stretches that no exon overlaps. */
public final class IntronBins {
  /** A stretch counts as a pile, or an intron as retained, at this many times the level. */
  private static final double EXCESS = 2.5;

  /** It must also exceed that by this many Poisson errors. */
  private static final double ERRORS = 2;

  private static final int LEAST_LENGTH = 200;
  private static final int ROUNDS = 4;

  /** No intron weighs more than this many bases in the level that finds the retained ones. */
  private static final double MOST_WEIGHT = 2000;

  /**
   * A stretch of an intron.
   *
   * @param intron the same number for all stretches between two neighbouring exons
   * @param exposure its bases, times the library's preference for their GC content
   */
  public record Stretch(int intron, int start, int end, double fragments, double exposure) {
    Stretch plus(Stretch next) {
      return new Stretch(
          intron, start, next.end, fragments + next.fragments, exposure + next.exposure);
    }

    double rate() {
      return fragments / exposure;
    }

    boolean fallsShortOf(double level) {
      double allowed = level * exposure / EXCESS;
      return fragments < allowed - ERRORS * Math.sqrt(allowed);
    }

    boolean exceeds(double level) {
      double allowed = EXCESS * level * exposure;
      return fragments > allowed && fragments > allowed + ERRORS * Math.sqrt(allowed + 1);
    }
  }

  private final Coverage coverage;
  private final LogCurve gc;
  private final double basesPerFragment;
  private final boolean[] exonic;

  public IntronBins(Coverage coverage, FragmentModel fragments) {
    this.coverage = coverage;
    gc = coverage.hasSequence() ? fragments.bias().gc() : LogCurve.FLAT;
    Reads reads = fragments.reads();
    basesPerFragment = (1 + reads.pairedShare()) * reads.lengths().quantile(0.5);
    Island island = coverage.bins().island();
    exonic = new boolean[island.segmentCount()];
    for (Transcript transcript : island.transcripts()) {
      for (int i = 0;
          transcript.origin() != Transcript.Origin.PRE_MRNA && i < transcript.isoform().size();
          i++) {
        exonic[transcript.isoform().segment(i)] = true;
      }
    }
  }

  /** All stretches between two segments, in genomic order. */
  public List<Stretch> between(int first, int last, Strand strand) {
    // In a graph with every intron, an intron is a segment that no transcript has.
    return between(first, last, strand, segment -> !exonic[segment]);
  }

  /** The same, where the segments that are {@code intronic} count too. */
  List<Stretch> between(int first, int last, Strand strand, IntPredicate intronic) {
    Bins bins = coverage.bins();
    Island island = bins.island();
    List<Stretch> stretches = new ArrayList<>();
    for (int segment = first, intron = 0; segment < last; segment++) {
      boolean exon = segment == first || !intronic.test(segment);
      intron += exon ? 1 : 0;
      if (!exon) {
        for (int bin = bins.segmentFrom(segment), start = island.start(segment);
            bin < bins.segmentTo(segment);
            bin++) {
          int end = Math.min(island.end(segment), start + bins.segmentWidth(segment) - 1);
          append(stretches, intron, bin, start, end, fragments(bin));
          start = end + 1;
        }
      }
      for (int bin = bins.gapFrom(segment), start = island.end(segment) + 1;
          bin < bins.gapTo(segment);
          bin++) {
        int end = Math.min(island.start(segment + 1), start + bins.gapWidth(segment)) - 1;
        append(stretches, intron, bin, start, end, coverage.unspliced(bin, strand));
        start = end + 1;
      }
    }
    return stretches;
  }

  /** The fragments per base where a typical exonic read between two segments lies. */
  public double exonicRate(int first, int last) {
    Bins bins = coverage.bins();
    double fragments = 0;
    double weighted = 0;
    for (int segment = first; segment <= last; segment++) {
      double inSegment = 0;
      for (int bin = bins.segmentFrom(segment);
          exonic[segment] && bin < bins.segmentTo(segment);
          bin++) {
        inSegment += coverage.bases(bin) / basesPerFragment;
      }
      fragments += inSegment;
      weighted += inSegment * inSegment / bins.island().length(segment);
    }
    return fragments > 0 ? weighted / fragments : 0;
  }

  /** Leaves out piles, as small RNAs and repeats give, and introns that are retained. */
  public static List<Stretch> typical(List<Stretch> stretches) {
    List<List<Stretch>> introns = new ArrayList<>();
    List<Stretch> wholes = new ArrayList<>();
    for (int from = 0, to = 1; to <= stretches.size(); to++) {
      if (to == stretches.size() || stretches.get(to).intron != stretches.get(from).intron) {
        List<Stretch> own = withoutPiles(stretches.subList(from, to));
        introns.add(own);
        wholes.add(sum(own));
        from = to;
      }
    }
    List<Stretch> kept = new ArrayList<>(stretches.size());
    int intron = 0;
    for (Stretch whole : withoutPiles(wholes)) {
      while (wholes.get(intron).intron != whole.intron) {
        intron++;
      }
      kept.addAll(introns.get(intron));
    }
    return kept;
  }

  /** Leaves out the stretches that far exceed the level of the others. */
  public static List<Stretch> withoutPiles(List<Stretch> stretches) {
    List<Stretch> kept = stretches;
    for (int round = 0; round < ROUNDS && kept.size() > 1; round++) {
      double level = levelWithoutHighest(kept);
      if (!anyExceeds(kept, level)) {
        break;
      }
      kept = new ArrayList<>(kept);
      kept.removeIf(one -> one.exceeds(level));
    }
    return kept;
  }

  /** One stretch with the fragments and exposure of all, of which there must be some. */
  public static Stretch sum(List<Stretch> stretches) {
    double fragments = 0;
    double exposure = 0;
    for (int i = 0; i < stretches.size(); i++) {
      fragments += stretches.get(i).fragments;
      exposure += stretches.get(i).exposure;
    }
    Stretch first = stretches.get(0);
    return new Stretch(
        first.intron, first.start, stretches.get(stretches.size() - 1).end, fragments, exposure);
  }

  private static boolean anyExceeds(List<Stretch> stretches, double level) {
    for (int i = 0; i < stretches.size(); i++) {
      if (stretches.get(i).exceeds(level)) {
        return true;
      }
    }
    return false;
  }

  /** The highest stretch is left out, since among a few it would hide itself. */
  private static double levelWithoutHighest(List<Stretch> stretches) {
    int highest = 0;
    for (int i = 1; i < stretches.size(); i++) {
      highest = stretches.get(i).rate() > stretches.get(highest).rate() ? i : highest;
    }
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < stretches.size(); i++) {
      double weight = i == highest ? 0 : Math.min(MOST_WEIGHT, stretches.get(i).exposure());
      sum += weight * stretches.get(i).rate();
      weights += weight;
    }
    return sum / weights;
  }

  private double fragments(int bin) {
    return coverage.bases(bin) / basesPerFragment;
  }

  /** Adds a bin that no other island has, joined to the last stretch if that is short and near. */
  private void append(
      List<Stretch> stretches, int intron, int bin, int start, int end, double fragments) {
    if (coverage.isShared(bin)) {
      return;
    }
    double weight = gc.isFlat() ? 1 : FastMath.exp(gc.at(coverage.gc(bin)));
    Stretch next = new Stretch(intron, start, end, fragments, weight * (end - start + 1));
    int last = stretches.size() - 1;
    if (last >= 0
        && stretches.get(last).end() + 1 == next.start()
        && next.start() - stretches.get(last).start() < LEAST_LENGTH) {
      stretches.set(last, stretches.get(last).plus(next));
    } else {
      stretches.add(next);
    }
  }
}
