package org.isopath.model.internal.library;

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
}
