package org.isopath.counts;

import java.util.Arrays;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;

/**
 * The segments that the two reads of a fragment visit, in genomic order (Rossell et al. 2014,
 * section 2.1). The left read is the one on the plus strand of the genome. A lone read leaves the
 * other side empty. The arrays are shared and must not be changed.
 *
 * @param strand the strand of the transcript as the library tells it; unknown if it is unstranded
 */
public record ExonPath(Strand strand, int[] left, int[] right) implements Comparable<ExonPath> {
  public ExonPath {
    if (left.length + right.length == 0) {
      throw new IllegalArgumentException("a path has no segment");
    }
  }

  public boolean isPaired() {
    return left.length > 0 && right.length > 0;
  }

  public int firstSegment() {
    return left.length > 0 ? left[0] : right[0];
  }

  public int lastSegment() {
    return right.length > 0 ? right[right.length - 1] : left[left.length - 1];
  }

  /** Whether each read follows consecutive segments of {@code isoform}, whatever its strand. */
  public boolean follows(Isoform isoform) {
    return (left.length == 0 || positionIn(isoform, left) >= 0)
        && (right.length == 0 || positionIn(isoform, right) >= 0);
  }

  /** Where in {@code isoform} the segments of a read start, or -1 if it does not have them so. */
  public static int positionIn(Isoform isoform, int[] read) {
    int position = isoform.positionOf(read[0]);
    if (position < 0 || position + read.length > isoform.size()) {
      return -1;
    }
    for (int i = 1; i < read.length; i++) {
      if (isoform.segment(position + i) != read[i]) {
        return -1;
      }
    }
    return position;
  }

  @Override
  public int compareTo(ExonPath other) {
    int order = compare(left, other.left);
    if (order == 0) {
      order = compare(right, other.right);
    }
    return order == 0 ? strand.compareTo(other.strand) : order;
  }

  /** As {@link Arrays#compare(int[], int[])}, whose set-up costs more than such short arrays. */
  private static int compare(int[] a, int[] b) {
    for (int i = 0; i < a.length && i < b.length; i++) {
      if (a[i] != b[i]) {
        return Integer.compare(a[i], b[i]);
      }
    }
    return Integer.compare(a.length, b.length);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ExonPath that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 961 * Arrays.hashCode(left) + 31 * Arrays.hashCode(right) + strand.toString().hashCode();
  }

  @Override
  public String toString() {
    return strand + Arrays.toString(left) + Arrays.toString(right);
  }
}
