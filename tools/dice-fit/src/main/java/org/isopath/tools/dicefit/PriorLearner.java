package org.isopath.tools.dicefit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.isopath.core.Parallel;
import org.isopath.stats.internal.Lists;

/** Learns the parts of a {@link Prior} that all genes share, by their summed Laplace evidence. */
final class PriorLearner {
  /** So many genes fix three numbers well enough. */
  private static final int MAX_GENES = 200;

  /** Larger genes take far longer and tell no more; they are used only if there is no other. */
  private static final int MAX_ISOFORMS = 8;

  private static final double MIN_FRAGMENTS_PER_SAMPLE = 20;
  private static final double[] SDS = {0, 0.025, 0.05, 0.07, 0.1, 0.14, 0.2, 0.28, 0.4, 0.56, 0.8};
  private static final int MOST_DOUBLINGS = 6;

  /** A number of the prior, and the values that it may take, ascending. */
  record Axis(double[] values, BiFunction<Prior, Double, Prior> setter) {
    static final Axis TIME_SD = new Axis(SDS, Prior::withTimeSd);
    static final Axis REPLICATE_SD = new Axis(SDS, Prior::withReplicateSd);

    /** From a 64th of {@code centre} to 64 times it. */
    static Axis theta2(double centre) {
      return new Axis(
          IntStream.rangeClosed(-MOST_DOUBLINGS, MOST_DOUBLINGS)
              .mapToDouble(doublings -> Math.scalb(centre, doublings))
              .toArray(),
          Prior::withTheta2);
    }

    private Prior set(Prior prior, int index) {
      return setter.apply(prior, values[index]);
    }
  }

  private final List<GeneCourse> genes;
  private final Timeline timeline;
  private final Parallel parallel;
  private final Map<Prior, Double> evidence = new HashMap<>();

  PriorLearner(List<GeneCourse> all, Timeline timeline, Parallel parallel) {
    this.timeline = timeline.withoutPredictions();
    this.parallel = parallel;
    genes = choose(all, timeline.sampleCount());
  }

  /**
   * Starts in the middle of each axis, and takes single steps as long as one raises the evidence.
   */
  Prior learn(Prior given, List<Axis> axes) {
    if (genes.isEmpty()) {
      return given;
    }
    int[] indices = axes.stream().mapToInt(axis -> axis.values().length / 2).toArray();
    Prior best = given;
    for (int a = 0; a < indices.length; a++) {
      best = axes.get(a).set(best, indices[a]);
    }
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int a = 0; a < indices.length; a++) {
        Axis axis = axes.get(a);
        for (int next : new int[] {indices[a] - 1, indices[a] + 1}) {
          if (next >= 0
              && next < axis.values().length
              && logEvidence(axis.set(best, next)) > logEvidence(best)) {
            best = axis.set(best, next);
            indices[a] = next;
            moved = true;
            break;
          }
        }
      }
    }
    return best;
  }

  private double logEvidence(Prior prior) {
    return evidence.computeIfAbsent(
        prior,
        unknown -> {
          Latents latents = new Latents(prior, timeline);
          return parallel
              .map(genes, gene -> new LaplaceFit(latents, gene.mixtures()).logEvidence())
              .stream()
              .mapToDouble(Double::doubleValue)
              .sum();
        });
  }

  private static List<GeneCourse> choose(List<GeneCourse> all, int samples) {
    List<GeneCourse> usable =
        all.stream().filter(gene -> gene.isoformCount() > 1 && gene.fragments() > 0).toList();
    int fewest = usable.stream().mapToInt(GeneCourse::isoformCount).min().orElse(0);
    int most = Math.min(Math.max(MAX_ISOFORMS, fewest), Analysis.MAX_ISOFORMS);
    List<GeneCourse> small = usable.stream().filter(gene -> gene.isoformCount() <= most).toList();
    List<GeneCourse> deep =
        small.stream()
            .filter(gene -> gene.fragments() >= MIN_FRAGMENTS_PER_SAMPLE * samples)
            .toList();
    List<GeneCourse> pool = deep.size() >= MAX_GENES ? deep : small;
    return Lists.evenlySpaced(pool, MAX_GENES);
  }
}
