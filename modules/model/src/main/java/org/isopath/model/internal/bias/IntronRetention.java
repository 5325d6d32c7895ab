package org.isopath.model.internal.bias;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isopath.counts.PathCount;
import org.isopath.counts.Reads;
import org.isopath.counts.internal.Coverage;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.model.FragmentModel;
import org.isopath.model.internal.bias.IntronBins.Stretch;
import org.isopath.model.internal.library.Background;
import org.isopath.model.internal.library.IntronReads;

/**
 * Measures the introns of one island. A molecule that retains an intron gives reads over both of
 * its ends and all through it, so neither a pile of reads nor reads at one end count as retention.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals index arrays of this class only, where maps are slow.
final class IntronRetention {
  /** An intron is uneven if piles have this share of its fragments. */
  private static final double MOST_IN_PILES = 0.5;

  private static final int[] NO_READ = {};
  private static final Strand[] STRANDS = Strand.values();

  private final Coverage coverage;
  private final Island island;
  private final IntronBins bins;
  private final double junctionPlaces;

  // By the ordinal of the path's strand and by segment: the fragments with a read that runs on
  // into the next segment, that is spliced from this one, and that is spliced to it.
  private final double[][] runningOn;
  private final double[][] splicedFrom;
  private final double[][] splicedTo;

  IntronRetention(
      Coverage coverage, IntronBins bins, List<PathCount> paths, double junctionPlaces) {
    this.coverage = coverage;
    this.island = coverage.bins().island();
    this.bins = bins;
    this.junctionPlaces = junctionPlaces;
    runningOn = new double[STRANDS.length][island.segmentCount()];
    splicedFrom = new double[STRANDS.length][island.segmentCount()];
    splicedTo = new double[STRANDS.length][island.segmentCount()];
    for (PathCount count : paths) {
      // The crossings and the gaps have short reads only.
      if (!count.path().isLongRead()) {
        addSteps(count, count.path().left(), NO_READ);
        addSteps(count, count.path().right(), count.path().left());
      }
    }
  }

  /** Leaves out the steps that the {@code mate} has taken too. */
  private void addSteps(PathCount count, int[] read, int[] mate) {
    int strand = count.path().strand().ordinal();
    for (int i = 1; i < read.length; i++) {
      int at = Arrays.binarySearch(mate, read[i - 1]);
      if (at >= 0 && at + 1 < mate.length && mate[at + 1] == read[i]) {
        continue;
      }
      if (island.touch(read[i - 1], read[i])) {
        runningOn[strand][read[i - 1]] += count.fragments();
      } else {
        splicedFrom[strand][read[i - 1]] += count.fragments();
        splicedTo[strand][read[i]] += count.fragments();
      }
    }
  }

  /** The starts from which either read of a fragment spans a point by the overhang. */
  static double junctionPlaces(FragmentModel fragments) {
    Reads reads = fragments.reads();
    int read = reads.lengths().quantile(0.5);
    double[] probabilities = fragments.lengths().probabilities();
    double places = 0;
    for (int length = 0; length < probabilities.length; length++) {
      int one = Math.max(0, Math.min(read, length) - 2 * reads.margin() - 1);
      places +=
          probabilities[length]
              * (one + reads.pairedShare() * Math.min(one, Math.max(0, length - read)));
    }
    return Math.max(1, places);
  }

  /**
   * The intron between two segments; empty if other exons hide both of its ends and all of its
   * body.
   */
  Optional<IntronReads> measure(int left, int right, Strand strand, Background level) {
    IntPredicate free =
        segment -> segment == left || segment == right || isOnlyInRetention(segment, left, right);
    double overLeft =
        island.touch(left, left + 1)
            ? fragments(runningOn, left, strand)
            : coverage.overEnd(left, strand);
    double overRight =
        island.touch(right - 1, right)
            ? fragments(runningOn, right - 1, strand)
            : coverage.overStart(right, strand);
    List<Stretch> ends = new ArrayList<>();
    if (!island.touch(left, left + 1) || free.test(left + 1)) {
      ends.add(new Stretch(0, 0, 0, overLeft, junctionPlaces));
    }
    if (!island.touch(right - 1, right) || free.test(right - 1)) {
      ends.add(new Stretch(0, 0, 0, overRight, junctionPlaces));
    }
    List<Stretch> whole = bins.between(left, right, strand, free);
    List<Stretch> body = IntronBins.withoutPiles(whole);
    if (ends.isEmpty() && body.isEmpty()) {
      return Optional.empty();
    }

    // The ends and the body share fragments, so only the one with more places is counted.
    boolean byBody =
        ends.isEmpty() || (!body.isEmpty() && IntronBins.sum(body).exposure() > junctionPlaces);
    Stretch usual = byBody ? IntronBins.sum(body) : mean(ends);
    Stretch observed = byBody ? IntronBins.sum(whole) : usual;
    Optional<Stretch> emptiest = emptiestPart(ends, body);
    Stretch used = emptiest.orElse(usual);
    double spliced =
        Math.max(fragments(splicedFrom, left, strand), fragments(splicedTo, right, strand));
    boolean piled = observed.fragments() - usual.fragments() > MOST_IN_PILES * observed.fragments();
    return Optional.of(
        new IntronReads(
            spliced,
            overLeft,
            overRight,
            junctionPlaces,
            observed.rate(),
            used.fragments(),
            used.exposure(),
            piled || emptiest.isPresent(),
            level));
  }

  /** An end or a half of the body, if it has far fewer fragments than the rest. */
  private static Optional<Stretch> emptiestPart(List<Stretch> ends, List<Stretch> body) {
    List<Stretch> parts = new ArrayList<>(ends);
    if (body.size() > 1) {
      parts.add(IntronBins.sum(body.subList(0, body.size() / 2)));
    }
    if (!body.isEmpty()) {
      parts.add(IntronBins.sum(body.subList(body.size() / 2, body.size())));
    }
    parts.sort(Comparator.comparingDouble(Stretch::rate));
    return parts.size() > 1
            && parts.get(0).fallsShortOf(IntronBins.sum(parts.subList(1, parts.size())).rate())
        ? Optional.of(parts.get(0))
        : Optional.empty();
  }

  private static Stretch mean(List<Stretch> ends) {
    return new Stretch(
        0, 0, 0, IntronBins.sum(ends).fragments() / ends.size(), ends.get(0).exposure());
  }

  /** Whether every transcript that has {@code segment} has the whole intron. */
  private boolean isOnlyInRetention(int segment, int left, int right) {
    for (Transcript transcript : island.transcripts()) {
      Isoform isoform = transcript.isoform();
      if (isoform.positionOf(segment) >= 0
          && (isoform.positionOf(left) < 0
              || isoform.positionOf(right) - isoform.positionOf(left) != right - left
              || !isContiguous(left, right))) {
        return false;
      }
    }
    return true;
  }

  private boolean isContiguous(int left, int right) {
    return IntStream.range(left, right).allMatch(segment -> island.touch(segment, segment + 1));
  }

  private static double fragments(double[][] steps, int segment, Strand strand) {
    double sum = 0;
    for (Strand told : STRANDS) {
      sum += strand.opposes(told) ? 0 : steps[told.ordinal()][segment];
    }
    return sum;
  }
}
