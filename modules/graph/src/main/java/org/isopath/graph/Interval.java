package org.isopath.graph;

/** A stretch of a contig, 1-based and closed. */
public record Interval(int start, int end) {
  public Interval {
    if (start < 1 || end < start) {
      throw new IllegalArgumentException(start + "-" + end + " is not an interval");
    }
  }

  public int length() {
    return end - start + 1;
  }

  @Override
  public String toString() {
    return start + "-" + end;
  }
}
