package org.isopath.tools.buildsplicegraph.internal.novel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isopath.counts.internal.JunctionChain;
import org.isopath.graph.Interval;

/** The junction chains of long reads on one contig, of one sample or of several. */
final class ChainPool {
  /**
   * A junction is taken for misaligned if one within this many bases has twenty times its reads.
   */
  private static final int NEARBY = 20;

  private static final double STRONGER = 20;

  /** The same for a whole chain, whose reads are all of one isoform. */
  private static final double STRONGER_CHAIN = 3;

  /** The reads of one chain, with the ends of the sample that has most of them. */
  private record Sum(JunctionChain best, long reads, boolean supported) {
    /** Whether a commoner chain has all of this one's splice sites, give or take a few bases. */
    boolean isCopyOf(Sum other) {
      int[] own = best.exons();
      int[] others = other.best.exons();
      return other.reads > STRONGER_CHAIN * reads
          && own.length == others.length
          && IntStream.range(1, own.length - 1)
              .allMatch(i -> Math.abs(own[i] - others[i]) <= NEARBY);
    }

    Sum plus(Sum other) {
      int order =
          other.best.reads() != best.reads()
              ? other.best.reads() - best.reads()
              : Arrays.compare(other.best.exons(), best.exons());
      return new Sum(
          order > 0 ? other.best : best, reads + other.reads, supported || other.supported);
    }
  }

  private final Map<List<Interval>, Sum> chains = new HashMap<>();
  private final NavigableMap<Interval, Double> junctionReads =
      new TreeMap<>(Comparator.comparingInt(Interval::start).thenComparingInt(Interval::end));

  void add(JunctionChain chain) {
    chains.merge(
        ChainTranscripts.introns(chain.intervals()),
        new Sum(chain, chain.reads(), false),
        Sum::plus);
  }

  /** Adds the long reads over an intron, whatever their chain. */
  void addJunction(Interval intron, double reads) {
    junctionReads.merge(intron, reads, Double::sum);
  }

  void addAll(ChainPool other) {
    other.chains.forEach((introns, sum) -> chains.merge(introns, sum, Sum::plus));
    other.junctionReads.forEach(this::addJunction);
  }

  int size() {
    return chains.size();
  }

  /** Marks the chains that have enough of this pool's reads, and are not misaligned. */
  void markSupported(Set<Interval> annotated, JunctionRules rules) {
    List<Sum> candidates =
        chains.values().stream()
            .filter(
                sum ->
                    sum.reads() >= rules.minReads()
                        && sum.reads() >= rules.minShare() * depth(sum.best().exons()))
            .sorted(Comparator.comparingLong(sum -> -sum.reads()))
            .toList();
    NavigableMap<Integer, List<Sum>> byFirstSite = new TreeMap<>();
    for (Sum sum : candidates) {
      List<Interval> introns = ChainTranscripts.introns(sum.best().intervals());
      int site = introns.get(0).start();
      boolean misaligned =
          introns.stream()
                  .anyMatch(
                      intron -> !annotated.contains(intron) && isMisaligned(intron, sum.reads()))
              || byFirstSite.subMap(site - NEARBY, true, site + NEARBY, true).values().stream()
                  .flatMap(List::stream)
                  .anyMatch(sum::isCopyOf);
      if (!misaligned) {
        chains.put(introns, new Sum(sum.best(), sum.reads(), true));
      }
      byFirstSite.computeIfAbsent(site, key -> new ArrayList<>()).add(sum);
    }
  }

  /** The marked chains, those with most exons first. */
  List<JunctionChain> supported() {
    return chains.values().stream()
        .filter(Sum::supported)
        .map(Sum::best)
        .sorted(
            Comparator.comparingInt((JunctionChain chain) -> -chain.exons().length)
                .thenComparing(JunctionChain::exons, Arrays::compare))
        .toList();
  }

  /** The reads of the commonest junction that starts within a chain. */
  private double depth(int[] exons) {
    return startingIn(exons[0], exons[exons.length - 1]).values().stream()
        .mapToDouble(Double::doubleValue)
        .max()
        .orElse(0);
  }

  private boolean isMisaligned(Interval intron, long chainReads) {
    double own = junctionReads.getOrDefault(intron, 0.0);
    if (own < chainReads) {
      // Its reads were counted for an annotated junction nearby, but agree on this one.
      return false;
    }
    return startingIn(Math.max(1, intron.start() - NEARBY), intron.start() + NEARBY)
        .entrySet()
        .stream()
        .anyMatch(
            other ->
                Math.abs(other.getKey().end() - intron.end()) <= NEARBY
                    && other.getValue() > STRONGER * own);
  }

  private Map<Interval, Double> startingIn(int first, int last) {
    return junctionReads.subMap(new Interval(first, first), new Interval(last, Integer.MAX_VALUE));
  }
}
