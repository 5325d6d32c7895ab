package org.isopath.model.internal.longread;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.PathCounts;
import org.isopath.counts.internal.EndDistribution;
import org.isopath.counts.internal.LongReads;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Transcript;
import org.isopath.model.Explanation;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.SharePosterior;
import org.isopath.stats.Vectors;

/**
 * Learns where long reads end, by EM. Reads that fit only one isoform would not do, since those are
 * the full-length ones.
 */
public final class ReadEndLearner {
  private static final int ROUNDS = 8;
  private static final int MAX_ISLANDS = 200;
  private static final int MAX_TRANSCRIPTS = 100;
  private static final double LEAST_READS = 10;

  /** No island weighs more than this many reads, lest the ends of one gene stand for all. */
  private static final double MAX_WEIGHT = 2000;

  private static final double PRIOR_READS = 0.1;

  /**
   * It takes about this many genes of one length to show that their reads end in a way of their
   * own.
   */
  private static final double PRIOR_GENES = 3;

  private record IslandReads(Island island, List<PathCount> paths) {}

  private ReadEndLearner() {}

  /** Returns {@code reads} with the ends that the long reads among {@code counts} show. */
  public static LongReads learn(SpliceGraph graph, PathCounts counts, LongReads reads) {
    if (reads.share() == 0) {
      return reads;
    }
    List<IslandReads> islands = choose(graph, counts);
    LongReads learned = reads;
    for (int round = 0; round < ROUNDS; round++) {
      EndDistribution.Counts fivePrime = new EndDistribution.Counts();
      EndDistribution.Counts threePrime = new EndDistribution.Counts();
      double weight = 0;
      for (IslandReads island : islands) {
        weight += addEnds(island, learned, fivePrime, threePrime);
      }
      double prior = PRIOR_GENES * weight / Math.max(1, islands.size());
      learned = reads.withEnds(fivePrime.estimate(prior), threePrime.estimate(prior));
    }
    return learned;
  }

  /** Evenly spaced among the islands that have some long reads. */
  private static List<IslandReads> choose(SpliceGraph graph, PathCounts counts) {
    List<Island> usable =
        graph.islands().stream()
            .filter(island -> island.transcripts().size() <= MAX_TRANSCRIPTS)
            .filter(
                island ->
                    longReads(counts, island).stream().mapToDouble(PathCount::fragments).sum()
                        >= LEAST_READS)
            .toList();
    int size = Math.min(MAX_ISLANDS, usable.size());
    return IntStream.range(0, size)
        .mapToObj(i -> usable.get(i * usable.size() / size))
        .map(island -> new IslandReads(island, longReads(counts, island)))
        .toList();
  }

  private static List<PathCount> longReads(PathCounts counts, Island island) {
    return counts.in(island).paths().stream().filter(count -> count.path().isLongRead()).toList();
  }

  /**
   * Shares each read among the isoforms, counts its ends on each, and returns the weight of all.
   */
  private static double addEnds(
      IslandReads reads,
      LongReads model,
      EndDistribution.Counts fivePrime,
      EndDistribution.Counts threePrime) {
    Island island = reads.island();
    List<Isoform> isoforms = island.transcripts().stream().map(Transcript::isoform).toList();
    List<LongReadPaths> under =
        isoforms.stream().map(isoform -> LongReadPaths.of(model, island, isoform)).toList();
    Mixture mixture =
        Explanation.of(
                new LongReadModel(model).in(island, IslandCounts.EMPTY), isoforms, reads.paths())
            .mixture();
    if (mixture.classCount() == 0) {
      return 0;
    }
    double[] shares = SharePosterior.mode(mixture, PRIOR_READS).shares();
    double weight = Math.min(1, MAX_WEIGHT / mixture.total());
    double[] chances = new double[shares.length];
    for (PathCount count : reads.paths()) {
      Arrays.setAll(chances, d -> shares[d] * under.get(d).of(count.path()));
      double total = Vectors.sum(chances);
      for (int d = 0; d < chances.length; d++) {
        if (chances[d] > 0) {
          under
              .get(d)
              .addEnds(
                  count.path(),
                  weight * count.fragments() * chances[d] / total,
                  fivePrime,
                  threePrime);
        }
      }
    }
    return weight * mixture.total();
  }
}
