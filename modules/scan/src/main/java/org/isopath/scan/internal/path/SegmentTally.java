package org.isopath.scan.internal.path;

import java.util.ArrayList;
import java.util.List;
import org.isopath.counts.ExonPath;
import org.isopath.counts.PathCount;
import org.isopath.graph.Strand;
import org.isopath.scan.internal.index.SegmentIndex;
import org.isopath.scan.internal.library.StrandCall;
import org.isopath.scan.internal.read.Fragment;

/** Counts fragments that have no path by the first segment that they touch. */
public final class SegmentTally {
  private final SegmentIndex index;
  private final long[] weights;

  public SegmentTally(SegmentIndex index) {
    this.index = index;
    this.weights = new long[2 * index.size()];
  }

  public void add(int segment, Fragment fragment) {
    weights[2 * segment + (fragment.forward ? 0 : 1)] += fragment.weight;
  }

  /** The counts of each island, as paths of one segment. */
  public List<List<PathCount>> paths(StrandCall call, int islands) {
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
