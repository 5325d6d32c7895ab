package org.isopath.scan.internal.path;

import java.util.ArrayList;
import java.util.List;
import org.isopath.counts.ExonPath;
import org.isopath.counts.PathCount;
import org.isopath.graph.Strand;
import org.isopath.scan.internal.index.SegmentIndex;
import org.isopath.scan.internal.library.Strands;
import org.isopath.scan.internal.read.Fragment;

/** Counts fragments that have no path by the first segment that they touch. */
public final class SegmentTally {
  private final SegmentIndex index;

  /**
   * For short and for long reads: by twice the segment, plus 1 if read 1 is on the minus strand.
   */
  private final long[][] weights = {{}, {}};

  public SegmentTally(SegmentIndex index) {
    this.index = index;
  }

  public void add(int segment, Fragment fragment) {
    int kind = fragment.isLong ? 1 : 0;
    if (weights[kind].length == 0) {
      weights[kind] = new long[2 * index.size()];
    }
    weights[kind][2 * segment + (fragment.forward ? 0 : 1)] += fragment.weight;
  }

  /** The counts of each island, as paths of one segment. */
  public List<List<PathCount>> paths(Strands strands, int islands) {
    List<List<PathCount>> byIsland = new ArrayList<>();
    while (byIsland.size() < islands) {
      byIsland.add(new ArrayList<>());
    }
    addPaths(weights[0], strands.forward(false), byIsland);
    addPaths(weights[1], strands.forward(true), byIsland);
    return byIsland;
  }

  private void addPaths(long[] ofKind, Strand strand, List<List<PathCount>> byIsland) {
    for (int segment = 0; 2 * segment < ofKind.length; segment++) {
      double forward = Fragment.fragments(ofKind[2 * segment]);
      double reverse = Fragment.fragments(ofKind[2 * segment + 1]);
      if (forward + reverse > 0) {
        ExonPath path = new ExonPath(Strand.UNKNOWN, new int[] {index.local(segment)}, new int[0]);
        PathTally.addStranded(
            byIsland.get(index.islandIndex(segment)), path, strand, forward, reverse);
      }
    }
  }
}
