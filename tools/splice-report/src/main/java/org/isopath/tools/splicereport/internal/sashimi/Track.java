package org.isopath.tools.splicereport.internal.sashimi;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Reads;
import org.isopath.tools.splicereport.internal.text.Prose;

/** The fragments of one group in one region, summed over its samples or cells. */
public final class Track {
  /** The length of a usual read, and that of its part by which it is put on a path. */
  public record ReadSize(int length, int core) {
    public static ReadSize of(Reads reads) {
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

  public Track(Region region) {
    this.region = region;
    depth = new double[region.segments().length];
    counted = new double[region.arcs().size()];
    spanning = new double[counted.length];
  }

  public void addSample(String name) {
    samples.add(name);
  }

  public void addCells(int count) {
    cells += count;
  }

  /** Adds the reads of a path to the mean depth of the segments that they touch. */
  public void addDepth(ExonPath path, double fragments, ReadSize reads) {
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
  public void addArcs(ExonPath path, double fragments, double share) {
    if (region.meets(path)) {
      for (int arc : region.arcsIn(path.left(), path.right())) {
        addArc(arc, share * fragments, fragments);
      }
    }
  }

  /** Adds {@code all} fragments that span an arc, of which the estimates rest on {@code used}. */
  public void addArc(int arc, double used, double all) {
    counted[arc] += used;
    spanning[arc] += all;
  }

  /** By segment of the region. This and the next two are shared, and not to be changed. */
  double[] depth() {
    return depth;
  }

  /** By arc: the fragments that the estimates and tests rest on. */
  public double[] counted() {
    return counted;
  }

  /** By arc: those and the fragments that are left to other transcripts. */
  public double[] spanning() {
    return spanning;
  }

  /** Such as "3 samples". */
  String size() {
    return cells > 0 ? Prose.count(cells, "cell") : Prose.count(samples.size(), "sample");
  }
}
