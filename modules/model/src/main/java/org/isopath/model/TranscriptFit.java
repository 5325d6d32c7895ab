package org.isopath.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isopath.counts.PathCount;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Transcript;
import org.isopath.model.internal.inference.SharePosterior;
import org.isopath.stats.Vectors;

/**
 * A quick fit of the abundances of an island's transcripts, and its normal approximation on the log
 * scale. {@link LocalModel} needs it only for nuisance quantities.
 */
final class TranscriptFit {
  /** The fragments that each transcript has beforehand: Jeffreys' prior. */
  static final double PRIOR = 0.5;

  private static final double MERGE_TOLERANCE = 0.05;

  private final int transcripts;
  private final Mixture mixture;
  private final int[] classOfPath;
  private final double[] abundances;
  private final SharePosterior mode;

  TranscriptFit(IslandPaths probabilities, List<PathCount> paths) {
    Island island = probabilities.island();
    List<Isoform> isoforms = new ArrayList<>();
    for (Transcript transcript : island.transcripts()) {
      isoforms.add(transcript.isoform());
    }
    Explanation explanation = Explanation.withUnspliced(probabilities, isoforms, paths);
    transcripts = isoforms.size();
    mixture = explanation.mixture();
    classOfPath = classes(paths, explanation.unexplained());
    mode = SharePosterior.roughMode(mixture.merged(MERGE_TOLERANCE), PRIOR);
    abundances = mode.shares();
  }

  /** The fragments that the fit gives to each transcript. */
  double[] fragments() {
    return Arrays.copyOf(mode.assigned(), transcripts);
  }

  double abundance(int transcript) {
    return abundances[transcript];
  }

  /**
   * The share of the fragments of a path that come from the {@code chosen} transcripts, of which
   * there may be none, or from unspliced RNA.
   */
  double shareOf(boolean[] chosen, int path) {
    int c = classOfPath[path];
    if (c < 0) {
      return 0;
    }
    double part = 0;
    double all = 0;
    for (int entry = mixture.from(c); entry < mixture.to(c); entry++) {
      double expected = mixture.weight(entry) * abundances[mixture.isoform(entry)];
      int source = mixture.isoform(entry);
      part += source == transcripts || (chosen.length > 0 && chosen[source]) ? expected : 0;
      all += expected;
    }
    return part / all;
  }

  /** The share of the fragments of a path that come from unspliced RNA. */
  double unsplicedShareOf(int path) {
    int c = classOfPath[path];
    return c >= 0 && mixture.isoform(mixture.to(c) - 1) == transcripts
        ? mixture.weight(mixture.to(c) - 1)
            * abundances[transcripts]
            / mixture.expected(c, abundances)
        : 0;
  }

  /**
   * The variance of a function of the transcripts' log abundances that has this gradient.
   *
   * @param levelVariance the relative variance of the level of unspliced RNA
   */
  double variance(double[] gradient, double levelVariance) {
    double[] whole = Arrays.copyOf(gradient, abundances.length);
    double[] covariances = mode.curvature().solve(whole);
    // The function's slope in the log level is their covariance over the variance of the level.
    double slope =
        whole.length > transcripts ? covariances[transcripts] * mode.assigned()[transcripts] : 0;
    return Vectors.dot(whole, covariances) + slope * slope * levelVariance;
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
}
