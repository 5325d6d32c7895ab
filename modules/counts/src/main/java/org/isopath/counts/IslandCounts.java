package org.isopath.counts;

import java.util.List;

/**
 * The fragments of one sample in one island.
 *
 * @param paths the fragments that lie on segments, whether or not a transcript explains them
 * @param strays the fragments that touch a segment but leave the graph, each under a path of the
 *     first segment that it touches
 */
public record IslandCounts(List<PathCount> paths, List<PathCount> strays) {
  public static final IslandCounts EMPTY = new IslandCounts(List.of(), List.of());
}
