package org.isopath.counts;

import java.util.List;
import java.util.Optional;
import org.isopath.counts.internal.Coverage;

/**
 * The fragments of one sample in one island.
 *
 * @param paths the fragments that lie on segments, whether or not a transcript explains them
 * @param strays the fragments that touch a segment but leave the graph, each under a path of the
 *     first segment that it touches
 * @param coverage absent in files of version 1, and for cells
 */
public record IslandCounts(
    List<PathCount> paths, List<PathCount> strays, Optional<Coverage> coverage) {
  public static final IslandCounts EMPTY = new IslandCounts(List.of(), List.of());

  public IslandCounts(List<PathCount> paths, List<PathCount> strays) {
    this(paths, strays, Optional.empty());
  }

  /** Whether the coverage has what the genome says about each bin. */
  public boolean hasSequence() {
    return coverage.filter(Coverage::hasSequence).isPresent();
  }
}
