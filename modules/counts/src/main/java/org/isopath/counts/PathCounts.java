package org.isopath.counts;

import java.util.List;
import org.isopath.core.io.Stamp;
import org.isopath.graph.Island;

/** The path counts of one sample, with one entry for each island of its graph. */
public record PathCounts(Stamp stamp, List<IslandCounts> islands) {
  /** The counts of an island. They may be unpacked anew on each call, so keep the result. */
  public IslandCounts in(Island island) {
    return islands.get(island.index());
  }
}
