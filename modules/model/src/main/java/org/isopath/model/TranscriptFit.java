package org.isopath.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isopath.counts.PathCount;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Transcript;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Vectors;

/**
 * A quick fit of the abundances of an island's transcripts, and its normal approximation on the log
 * scale. {@link LocalModel} needs it only for nuisance quantities.
 */
final class TranscriptFit {
  /** The fragments that each transcript has beforehand: Jeffreys' prior. */
  static final double PRIOR = 0.5;

  private static final int MAX_STEPS = 200;
  private static final double MERGE_TOLERANCE = 0.05;

  /** EM stops when a step moves no transcript by this many of its Poisson errors. */
  private static final double STEP_TOLERANCE = 0.002;

  private final Mixture mixture;
  private final int[] classOfPath;
  private final double[] abundances;
  private final Optional<Cholesky> precision;

  TranscriptFit(IslandPaths probabilities, List<PathCount> paths) {
    Island island = probabilities.island();
    List<Isoform> isoforms = new ArrayList<>();
    for (Transcript transcript : island.transcripts()) {
      isoforms.add(transcript.isoform());
    }
    Explanation explanation =
        Explanation.of(probabilities.model(), island, isoforms, paths, probabilities::under);
    mixture = explanation.mixture();
    classOfPath = classes(paths, explanation.unexplained());
    Mixture merged = mixture.merged(MERGE_TOLERANCE);
    abundances = mode(merged);
    precision = Cholesky.of(precision(merged, abundances));
  }

  double abundance(int transcript) {
    return abundances[transcript];
  }

  /** The share of the fragments of a path that come from the {@code chosen} transcripts. */
  double shareOf(boolean[] chosen, int path) {
    int c = classOfPath[path];
    if (c < 0) {
      return 0;
    }
    double part = 0;
    double all = 0;
    for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
      double expected = mixture.weight(entry) * abundances[mixture.isoform(entry)];
      part += chosen[mixture.isoform(entry)] ? expected : 0;
      all += expected;
    }
    return part / all;
  }

  /** The variance of a function of the log abundances that has this gradient. */
  double variance(double[] gradient) {
    return precision
        .map(factor -> factor.solveLower(gradient))
        .map(z -> Vectors.dot(z, z))
        .orElse(0.0);
  }

  private static int[] classes(List<PathCount> paths, List<PathCount> unexplained) {
    int[] classes = new int[paths.size()];
    for (int path = 0, skipped = 0, next = 0; path < classes.length; path++) {
      boolean lacking =
          skipped < unexplained.size() && unexplained.get(skipped).equals(paths.get(path));
      skipped += lacking ? 1 : 0;
      classes[path] = lacking || paths.get(path).fragments() == 0 ? -1 : next++;
    }
    return classes;
  }

  /** The mode of the log abundances under a Dirichlet prior on the shares of molecules, by EM. */
  static double[] mode(Mixture mixture) {
    int size = mixture.isoformCount();
    double[] abundances = new double[size];
    double[] fragments = new double[size];
    Arrays.fill(abundances, (mixture.total() + PRIOR) / Vectors.sum(mixture.effectiveLengths()));
    double moved = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS && moved > STEP_TOLERANCE && mixture.total() > 0; step++) {
      mixture.allocate(abundances, fragments);
      double priorRate = size * PRIOR / Vectors.sum(abundances);
      moved = 0;
      for (int t = 0; t < size; t++) {
        double next = (fragments[t] + PRIOR) / (mixture.effectiveLength(t) + priorRate);
        moved =
            Math.max(moved, Math.abs(1 - abundances[t] / next) * Math.sqrt(fragments[t] + PRIOR));
        abundances[t] = next;
      }
    }
    return abundances;
  }

  /**
   * The prior's diagonal plus the sum of n r r' over classes, with r their shares by transcript.
   */
  private static double[][] precision(Mixture mixture, double[] abundances) {
    int size = abundances.length;
    double[][] matrix = new double[size][size];
    double[] shares = new double[size];
    for (int c = 0; c < mixture.classCount(); c++) {
      double expected = mixture.expected(c, abundances);
      for (int i = mixture.from(c); i < mixture.to(c); i++) {
        int t = mixture.isoform(i);
        shares[t] = mixture.weight(i) * abundances[t] / expected;
        for (int j = mixture.from(c); j <= i; j++) {
          int other = mixture.isoform(j);
          matrix[t][other] += mixture.count(c) * shares[t] * shares[other];
          matrix[other][t] = matrix[t][other];
        }
      }
    }
    for (int t = 0; t < size; t++) {
      matrix[t][t] += PRIOR;
    }
    return matrix;
  }
}
