package org.isopath.graph;

import java.util.Arrays;

/**
 * A chain of an island's segments that a molecule may follow: a whole transcript, a route through a
 * splicing module, or one form of an event. Segments are in genomic order on both strands.
 */
public final class Isoform {
  private final Strand strand;
  private final int[] segments;

  /** Takes the indices of the segments in their island, which must ascend. */
  public Isoform(Strand strand, int... segments) {
    if (segments.length == 0) {
      throw new IllegalArgumentException("an isoform has no segment");
    }
    for (int i = 0; i < segments.length; i++) {
      if (segments[i] <= (i == 0 ? -1 : segments[i - 1])) {
        throw new IllegalArgumentException("the segments of an isoform do not ascend");
      }
    }
    this.strand = strand;
    this.segments = segments.clone();
  }

  public Strand strand() {
    return strand;
  }

  /** The number of segments. */
  public int size() {
    return segments.length;
  }

  /** The segment at {@code position} in the chain. */
  public int segment(int position) {
    return segments[position];
  }

  /** The position of {@code segment}; if the chain lacks it, -1 less the position it would get. */
  public int positionOf(int segment) {
    // A binary search without branches on the data, since this runs for every path and isoform.
    int low = 0;
    for (int range = segments.length; range > 1; range -= range / 2) {
      low += (range / 2) & ((segments[low + range / 2] - segment - 1) >> 31);
    }
    return segments[low] == segment ? low : segments[low] < segment ? -low - 2 : -1;
  }

  /** The lowest segment. */
  public int first() {
    return segments[0];
  }

  /** The highest segment. */
  public int last() {
    return segments[segments.length - 1];
  }

  /** This chain behind the segments of {@code other} that are lower than all of its own. */
  public Isoform precededAsIn(Isoform other) {
    int found = other.positionOf(first());
    int count = found < 0 ? -found - 1 : found;
    int[] chain = Arrays.copyOf(other.segments, count + size());
    System.arraycopy(segments, 0, chain, count, size());
    return new Isoform(strand, chain);
  }

  /** This chain, then the segments of {@code other} that are higher than all of its own. */
  public Isoform followedAsIn(Isoform other) {
    int found = other.positionOf(last());
    int from = found < 0 ? -found - 1 : found + 1;
    int[] chain = Arrays.copyOf(segments, size() + other.size() - from);
    System.arraycopy(other.segments, from, chain, size(), other.size() - from);
    return new Isoform(strand, chain);
  }

  /** A copy of the chain. */
  public int[] segments() {
    return segments.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Isoform that
        && strand == that.strand
        && Arrays.equals(segments, that.segments);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(segments) + strand.toString().hashCode();
  }

  @Override
  public String toString() {
    return strand + Arrays.toString(segments);
  }
}
