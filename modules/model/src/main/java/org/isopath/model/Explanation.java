package org.isopath.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.model.internal.library.IslandModel;
import org.isopath.model.internal.library.PathDistribution;
import org.isopath.stats.Vectors;

/**
 * What a set of whole isoforms makes of an island's paths.
 *
 * @param mixture the paths that they explain, one class each
 * @param unexplained the paths that none of them can give on the strand that the library tells
 */
public record Explanation(Mixture mixture, List<PathCount> unexplained) {
  /** Unspliced RNA that expects fewer fragments in a whole island is ignored. */
  private static final double NEGLIGIBLE = 0.05;

  /** The class that holds its level has this many times the fragments that it gives to paths. */
  private static final double HOLD = 1000;

  public static Explanation of(
      PathModel model, Island island, List<Isoform> isoforms, List<PathCount> counts) {
    return of(model.in(island, IslandCounts.EMPTY), isoforms, counts);
  }

  /** The same under any library model. */
  public static Explanation of(IslandModel model, List<Isoform> isoforms, List<PathCount> counts) {
    return of(model, isoforms, counts, new double[counts.size()]);
  }

  /**
   * The same with unspliced RNA, where there is any, as one more isoform behind the others. Its
   * level is known from the introns, and a last class, which only it explains, holds it there.
   */
  public static Explanation withUnspliced(
      IslandModel model, List<Isoform> isoforms, List<PathCount> counts) {
    double[] unspliced = new double[counts.size()];
    for (int i = 0; i < unspliced.length; i++) {
      unspliced[i] = model.unspliced(counts.get(i).path());
    }
    return of(model, isoforms, counts, unspliced);
  }

  private static Explanation of(
      IslandModel model, List<Isoform> isoforms, List<PathCount> counts, double[] unspliced) {
    int size = isoforms.size();
    double background = Vectors.sum(unspliced);
    double[] lengths = new double[background > NEGLIGIBLE ? size + 1 : size];
    PathDistribution[] probabilities = new PathDistribution[size];
    for (int d = 0; d < size; d++) {
      probabilities[d] = model.under(isoforms.get(d));
      lengths[d] = probabilities[d].effectiveLength();
    }
    // Its fragments per base, roughly, which gives its weights the scale of the others'.
    double level = background / Vectors.max(lengths);
    double held = Math.ceil(HOLD * (1 + background));
    Arrays.fill(lengths, size, lengths.length, held / level);

    Mixture.Builder mixture = new Mixture.Builder(lengths);
    List<PathCount> unexplained = new ArrayList<>();
    double[] weights = new double[size + 1];
    for (int i = 0; i < counts.size(); i++) {
      PathCount count = counts.get(i);
      boolean explained = false;
      for (int d = 0; d < size; d++) {
        weights[d] = probabilities[d].of(count.path()) * lengths[d];
        explained |= weights[d] > 0 && !isoforms.get(d).strand().opposes(count.path().strand());
      }
      weights[size] = unspliced[i] / level;
      if (!explained) {
        unexplained.add(count);
      } else if (count.fragments() > 0) {
        mixture.add(count.fragments(), weights);
      }
    }
    if (lengths.length > size) {
      mixture.addEntry(size, lengths[size]).endClass(held);
    }
    return new Explanation(mixture.build(), unexplained);
  }
}
