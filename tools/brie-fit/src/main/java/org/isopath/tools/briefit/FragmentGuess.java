package org.isopath.tools.briefit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.Log;
import org.isopath.core.UsageException;
import org.isopath.core.io.Stamp;
import org.isopath.counts.CellPath;
import org.isopath.counts.CellPaths;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Histogram;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.PathCounts;
import org.isopath.counts.Reads;
import org.isopath.counts.internal.LongReads;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.model.Explanation;
import org.isopath.model.FragmentModel;
import org.isopath.model.LengthDistribution;
import org.isopath.model.Mixture;
import org.isopath.model.PathModel;
import org.isopath.model.internal.inference.SharePosterior;
import org.isopath.model.internal.longread.ReadEndLearner;

/**
 * Infers the lengths of reads and fragments from path counts alone. Longer reads cross more
 * junctions and longer fragments have mates further apart, so the likelihood of the paths of some
 * simple islands has a maximum in both.
 */
final class FragmentGuess {
  private static final int MAX_ISLANDS = 300;

  private static final int SHORTEST = 24;
  private static final int LONGEST_READ = 400;
  private static final int LONGEST_FRAGMENT = 700;
  private static final double FIRST_FACTOR = 1.4;
  private static final double LAST_FACTOR = 1.015;

  /** The SD of fragment lengths over their mean. */
  private static final double VARIATION = 0.25;

  private static final double STRAND_ERROR = 0.01;

  /** The probability of a path that the lengths under trial cannot give, as trimmed reads have. */
  private static final double STRAY = 1e-4;

  private record Lengths(int read, int fragment) {
    /** Those around it that are within the limits, and itself first. */
    List<Lengths> around(double factor, int shortest) {
      List<Lengths> near = new ArrayList<>();
      for (double forRead : new double[] {1, factor, 1 / factor}) {
        for (double forFragment : new double[] {1, factor, 1 / factor}) {
          int length = clamp(read * forRead, shortest, LONGEST_READ);
          near.add(new Lengths(length, clamp(fragment * forFragment, length, LONGEST_FRAGMENT)));
        }
      }
      return near;
    }

    private static int clamp(double value, int least, int most) {
      return (int) Math.round(Math.max(least, Math.min(most, value)));
    }
  }

  private final Stamp stamp;
  private final int overhang;
  private final int shortest;
  private final Map<Island, List<PathCount>> islands = new LinkedHashMap<>();
  private final Map<Lengths, Double> tried = new HashMap<>();

  private FragmentGuess(SpliceGraph graph, CellPaths pool) {
    stamp = pool.stamp();
    overhang = stamp.overhangOrDefault();
    shortest = Math.max(SHORTEST, 2 * overhang);
    graph.islands().stream()
        .filter(
            island -> island.segmentCount() > 1 && !pool.islands().get(island.index()).isEmpty())
        .sorted(
            Comparator.<Island>comparingInt(island -> Math.max(2, island.transcripts().size()))
                .thenComparingInt(island -> -pool.islands().get(island.index()).size()))
        .limit(MAX_ISLANDS)
        .forEach(island -> islands.put(island, pool.pooled(island)));
  }

  static FragmentModel from(SpliceGraph graph, CellPaths pool, Log log) {
    FragmentGuess guess = new FragmentGuess(graph, pool);
    if (pool.islands().stream()
        .flatMap(List::stream)
        .anyMatch(count -> count.path().isLongRead())) {
      return guess.ofLongReads(graph, pool, log);
    }
    Lengths best = guess.search();
    log.note(
        "without --fraglen, the paths suggest reads of %s bases and fragments of %s"
            .formatted(best.read(), best.fragment()));
    return guess.model(best);
  }

  /** Learns the ends of long reads from the pool, as count-exon-paths does. */
  private FragmentModel ofLongReads(SpliceGraph graph, CellPaths pool, Log log) {
    List<ExonPath> paths =
        pool.islands().stream().flatMap(List::stream).map(CellPath::path).toList();
    UsageException.require(
        paths.stream().allMatch(ExonPath::isLongRead),
        "cells with both short and long reads need --fraglen");
    boolean oriented = paths.get(0).strand() != Strand.UNKNOWN;
    PathCounts counts =
        new PathCounts(
            stamp,
            graph.islands().stream()
                .map(island -> new IslandCounts(pool.pooled(island), List.of()))
                .toList());
    log.note("without --fraglen, the ends of the long reads are learned from the paths");
    return model(new Lengths(LONGEST_READ, LONGEST_FRAGMENT))
        .withLongReads(
            ReadEndLearner.learn(
                graph, counts, LongReads.of(1, 0, oriented ? STRAND_ERROR : Reads.UNSTRANDED, 0)));
  }

  /** A pattern search, whose steps shrink when no neighbour is better. */
  private Lengths search() {
    Lengths best = new Lengths(Math.max(100, shortest), 250);
    for (double factor = FIRST_FACTOR; factor > LAST_FACTOR; ) {
      Lengths next =
          Collections.max(
              best.around(factor, shortest),
              Comparator.comparingDouble(
                  lengths -> tried.computeIfAbsent(lengths, this::logLikelihood)));
      factor = next.equals(best) ? Math.sqrt(factor) : factor;
      best = next;
    }
    return best;
  }

  private FragmentModel model(Lengths lengths) {
    // A trace of each layout keeps the model whole where no island has a path.
    double pairs = STRAY;
    double sense = 0;
    double antisense = 0;
    boolean stranded = false;
    for (PathCount count : islands.values().stream().flatMap(List::stream).toList()) {
      ExonPath path = count.path();
      stranded |= path.strand() != Strand.UNKNOWN;
      if (path.isPaired()) {
        pairs += count.fragments();
      } else if ((path.left().length > 0) == (path.strand() == Strand.PLUS)) {
        sense += count.fragments();
      } else {
        antisense += count.fragments();
      }
    }
    Histogram read = new Histogram(new int[] {lengths.read()}, new long[] {1});
    Reads reads =
        new Reads(
            overhang, read, pairs, sense, antisense, stranded ? STRAND_ERROR : Reads.UNSTRANDED);
    int least = reads.pairedShare() < 0.5 ? lengths.read() : shortest;
    return FragmentModel.given(
        stamp,
        reads,
        LengthDistribution.normal(lengths.fragment(), VARIATION * lengths.fragment(), least));
  }

  private double logLikelihood(Lengths lengths) {
    PathModel model = PathModel.of(model(lengths));
    double sum = 0;
    for (Map.Entry<Island, List<PathCount>> island : islands.entrySet()) {
      List<Isoform> isoforms =
          island.getKey().transcripts().stream().map(Transcript::isoform).toList();
      Explanation explanation = Explanation.of(model, island.getKey(), isoforms, island.getValue());
      sum += logLikelihood(explanation.mixture());
      sum +=
          Math.log(STRAY)
              * explanation.unexplained().stream().mapToDouble(PathCount::fragments).sum();
    }
    return sum;
  }

  /** The maximum, with a floor under the probability of each path. */
  private static double logLikelihood(Mixture mixture) {
    double[] abundances = SharePosterior.mode(mixture, SharePosterior.NO_PRIOR).abundances();
    double sum = 0;
    for (int c = 0; c < mixture.classCount(); c++) {
      sum += mixture.count(c) * Math.log(STRAY + mixture.expected(c, abundances) / mixture.total());
    }
    return sum;
  }
}
