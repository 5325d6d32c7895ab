package org.isopath.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.isopath.counts.PathCount;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;

/**
 * What a set of whole isoforms makes of an island's paths.
 *
 * @param mixture the paths that they explain, one class each
 * @param unexplained the paths that none of them can give on the strand that the library tells
 */
public record Explanation(Mixture mixture, List<PathCount> unexplained) {
  public static Explanation of(
      PathModel model, Island island, List<Isoform> isoforms, List<PathCount> counts) {
    return of(model, island, isoforms, counts, isoform -> model.under(island, isoform));
  }

  /** The same, for a caller that keeps each isoform's probabilities. */
  static Explanation of(
      PathModel model,
      Island island,
      List<Isoform> isoforms,
      List<PathCount> counts,
      Function<Isoform, PathProbabilities> under) {
    double[] lengths = new double[isoforms.size()];
    List<PathProbabilities> probabilities = new ArrayList<>();
    for (int d = 0; d < lengths.length; d++) {
      lengths[d] = model.effectiveLength(island.length(isoforms.get(d)));
      if (!counts.isEmpty()) {
        probabilities.add(under.apply(isoforms.get(d)));
      }
    }
    Mixture.Builder mixture = new Mixture.Builder(lengths);
    List<PathCount> unexplained = new ArrayList<>();
    double[] weights = new double[lengths.length];
    for (PathCount count : counts) {
      boolean explained = false;
      for (int d = 0; d < weights.length; d++) {
        weights[d] = probabilities.get(d).of(count.path()) * lengths[d];
        explained |= weights[d] > 0 && !isoforms.get(d).strand().opposes(count.path().strand());
      }
      if (!explained) {
        unexplained.add(count);
      } else if (count.fragments() > 0) {
        mixture.add(count.fragments(), weights);
      }
    }
    return new Explanation(mixture.build(), unexplained);
  }
}
