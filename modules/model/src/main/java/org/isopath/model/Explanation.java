package org.isopath.model;

import java.util.ArrayList;
import java.util.List;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.model.internal.library.IslandModel;
import org.isopath.model.internal.library.PathDistribution;

/**
 * What a set of whole isoforms makes of an island's paths.
 *
 * @param mixture the paths that they explain, one class each
 * @param unexplained the paths that none of them can give on the strand that the library tells
 */
public record Explanation(Mixture mixture, List<PathCount> unexplained) {
  public static Explanation of(
      PathModel model, Island island, List<Isoform> isoforms, List<PathCount> counts) {
    return of(model.in(island, IslandCounts.EMPTY), isoforms, counts);
  }

  /** The same under any library model. */
  public static Explanation of(IslandModel model, List<Isoform> isoforms, List<PathCount> counts) {
    List<PathDistribution> probabilities = isoforms.stream().map(model::under).toList();
    double[] lengths =
        probabilities.stream().mapToDouble(PathDistribution::effectiveLength).toArray();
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
