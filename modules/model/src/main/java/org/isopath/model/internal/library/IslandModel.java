package org.isopath.model.internal.library;

import java.util.Optional;
import org.isopath.counts.ExonPath;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;

/** A {@link LibraryModel} within one island. */
@FunctionalInterface
public interface IslandModel {
  /** The fragments that a molecule of {@code isoform} gives. */
  PathDistribution under(Isoform isoform);

  /** The unspliced RNA over a segment, on a strand that may be unknown. */
  default Background background(int segment, Strand strand) {
    return Background.NONE;
  }

  /**
   * The fragments that unspliced RNA is expected to give to {@code path}, up to the factor that
   * {@link PathDistribution#of} leaves out.
   */
  default double unspliced(ExonPath path) {
    return 0;
  }

  /** Whether {@link #intron} has the depth of introns to go by. */
  default boolean measuresIntrons() {
    return false;
  }

  /** The reads of the intron between two segments; empty if they cannot be told. */
  default Optional<IntronReads> intron(int left, int right, Strand strand) {
    return Optional.empty();
  }
}
