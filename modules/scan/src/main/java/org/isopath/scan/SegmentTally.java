package org.isopath.scan;

import java.util.ArrayList;
import java.util.List;
import org.isopath.counts.ExonPath;
import org.isopath.counts.PathCount;
import org.isopath.graph.Strand;

/** Counts fragments that have no path by the first segment that they touch. */
final class SegmentTally {
  private final SegmentIndex index;
  private final long[] weights;

  SegmentTally(SegmentIndex index) {
    this.index = index;
    this.weights = new long[2 * index.size()];
  }

  void add(int segment, Fragment fragment) {
    weights[2 * segment + (fragment.forward ? 0 : 1)] += fragment.weight;
  }

  /** The counts of each island, as paths of one segment. */
  List<List<PathCount>> paths(StrandCall call, int islands) {
    List<List<PathCount>> byIsland = new ArrayList<>();
    while (byIsland.size() < islands) {
      byIsland.add(new ArrayList<>());
    }
    for (int segment = 0; segment < index.size(); segment++) {
      double forward = Fragment.fragments(weights[2 * segment]);
      double reverse = Fragment.fragments(weights[2 * segment + 1]);
      if (forward + reverse > 0) {
        ExonPath path = new ExonPath(Strand.UNKNOWN, new int[] {index.local(segment)}, new int[0]);
        List<PathCount> counts = byIsland.get(index.islandIndex(segment));
        PathTally.addStranded(counts, path, call.strandOf(true), forward, reverse);
      }
    }
    return byIsland;
  }
}
