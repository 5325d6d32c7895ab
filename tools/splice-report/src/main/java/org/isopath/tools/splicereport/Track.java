package org.isopath.tools.splicereport;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Reads;

/** The fragments of one group in one region, summed over its samples or cells. */
final class Track {
  /** The length of a usual read, and that of its part by which it is put on a path. */
  record ReadSize(int length, int core) {
    static ReadSize of(Reads reads) {
      int length = reads.lengths().quantile(0.5);
      return new ReadSize(length, Math.max(1, length - 2 * reads.margin()));
    }
  }

  private final Region region;
  private final double[] depth;
  private final double[] counted;
  private final double[] spanning;
  private final Set<String> samples = new HashSet<>();
  private int cells;

  Track(Region region) {
    this.region = region;
    depth = new double[region.segments().length];
    counted = new double[region.arcs().size()];
    spanning = new double[counted.length];
  }

  void addSample(String name) {
    samples.add(name);
  }

  void addCells(int count) {
    cells += count;
  }

  /** Adds the reads of a path to the mean depth of the segments that they touch. */
  void addDepth(ExonPath path, double fragments, ReadSize reads) {
    if (!region.meets(path)) {
      return;
    }
    for (int[] read : List.of(path.left(), path.right())) {
      for (int segment : read) {
        int index = region.indexOf(segment);
        if (index >= 0) {
          // A read touches a segment from this many starts, and a base from its length.
          depth[index] +=
              fragments * reads.length() / (region.island().length(segment) + reads.core() - 1);
        }
      }
    }
  }

  /**
   * Adds the fragments of a path to the arcs that it has; the estimates rest on a {@code share}.
   */
  void addArcs(ExonPath path, double fragments, double share) {
    if (region.meets(path)) {
      for (int arc : region.arcsIn(path.left(), path.right())) {
        addArc(arc, share * fragments, fragments);
      }
    }
  }

  /** Adds {@code all} fragments that span an arc, of which the estimates rest on {@code used}. */
  void addArc(int arc, double used, double all) {
    counted[arc] += used;
    spanning[arc] += all;
  }

  /** By segment of the region. This and the next two are shared, and not to be changed. */
  double[] depth() {
    return depth;
  }

  /** By arc: the fragments that the estimates and tests rest on. */
  double[] counted() {
    return counted;
  }

  /** By arc: those and the fragments that are left to other transcripts. */
  double[] spanning() {
    return spanning;
  }

  /** Such as "3 samples". */
  String size() {
    return cells > 0 ? Prose.count(cells, "cell") : Prose.count(samples.size(), "sample");
  }
}
