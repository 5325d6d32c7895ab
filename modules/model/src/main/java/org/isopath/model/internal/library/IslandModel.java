package org.isopath.model.internal.library;

import org.isopath.graph.Isoform;

/** A {@link LibraryModel} within one island. */
@FunctionalInterface
public interface IslandModel {
  /** The fragments that a molecule of {@code isoform} gives. */
  PathDistribution under(Isoform isoform);
}
