package org.isopath.model.internal.longread;

import org.isopath.counts.IslandCounts;
import org.isopath.counts.internal.LongReads;
import org.isopath.graph.Island;
import org.isopath.model.internal.library.IslandModel;
import org.isopath.model.internal.library.LibraryModel;

/** The model of a sample whose reads are all long. */
public record LongReadModel(LongReads reads) implements LibraryModel {
  /** Longer than any transcript: both of its ends matter to every event. */
  private static final int REACH = 1_000_000;

  @Override
  public IslandModel in(Island island, IslandCounts counts) {
    return isoform -> LongReadPaths.of(reads, island, isoform);
  }

  @Override
  public int reach() {
    return REACH;
  }
}
