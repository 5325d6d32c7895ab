package org.isopath.tools.splicereport.internal.sashimi;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isopath.graph.Interval;
import org.isopath.tools.splicereport.internal.text.Prose;
import org.isopath.tools.splicereport.internal.text.Rounding;

/** The read depth and junction counts of one group, or of one sample, in one region. */
public final class Track {
  private static final double MOSTLY_COUNTED = 0.8;

  private final List<Interval> bins;
  private final double[] depth;
  private final double[] expected;
  private final double[] counted;
  private final double[] spanning;
  private final Set<String> samples = new HashSet<>();
  private int cells;
  private int withDepth;
  private int withExpected;
  private boolean estimated;

  /** Takes the {@code bins} of the depth, in order; none if the counts have no depth. */
  public Track(Region region, List<Interval> bins) {
    this.bins = bins;
    depth = new double[bins.size()];
    expected = new double[bins.size()];
    counted = new double[region.arcs().size()];
    spanning = new double[counted.length];
  }

  public void addSample(String name) {
    samples.add(name);
  }

  public void addCells(int count) {
    cells += count;
  }

  /**
   * Adds the depth of one sample, or of pooled cells, by bin.
   *
   * @param measured false if it was estimated from the exon paths, which leaves introns empty
   */
  public void addDepth(double[] byBin, boolean measured) {
    Arrays.setAll(depth, bin -> depth[bin] + byBin[bin]);
    withDepth++;
    estimated |= !measured;
  }

  /** Adds the depth that the model expects in one sample. */
  public void addExpected(double[] byBin) {
    Arrays.setAll(expected, bin -> expected[bin] + byBin[bin]);
    withExpected++;
  }

  /** Adds {@code all} fragments that span an arc, of which the estimates rest on {@code used}. */
  public void addArc(int arc, double used, double all) {
    counted[arc] += used;
    spanning[arc] += all;
  }

  /** By arc: the fragments that the estimates and tests rest on. This and the next are shared. */
  public double[] counted() {
    return counted;
  }

  /** By arc: those and the fragments that are left to other transcripts. */
  public double[] spanning() {
    return spanning;
  }

  /** Such as " of 42", if many of an arc's fragments do not count; otherwise empty. */
  String ofAll(int arc) {
    return counted[arc] < MOSTLY_COUNTED * spanning[arc] - 1
        ? " of " + Rounding.countText(spanning[arc])
        : "";
  }

  List<Interval> bins() {
    return bins;
  }

  /** The mean over the samples, or the sum over the cells. */
  double depth(int bin) {
    return isMean() ? depth[bin] / withDepth : depth[bin];
  }

  double expected(int bin) {
    return expected[bin] / withExpected;
  }

  boolean hasDepth() {
    return withDepth > 0;
  }

  /** Whether every sample in the depth is in the expectation too. */
  boolean hasExpected() {
    return withExpected > 0 && withExpected == withDepth;
  }

  boolean isMean() {
    return cells == 0 && withDepth > 1;
  }

  boolean isEstimated() {
    return estimated;
  }

  /** Such as "3 samples". */
  public String size() {
    return cells > 0 ? Prose.count(cells, "cell") : Prose.count(samples.size(), "sample");
  }
}
