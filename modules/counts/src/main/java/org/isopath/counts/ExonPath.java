package org.isopath.counts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.isopath.counts.internal.ReadEnds;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.jspecify.annotations.Nullable;

/**
 * The segments that the two reads of a fragment visit, in genomic order (Rossell et al. 2014,
 * section 2.1). The left read is the one on the plus strand of the genome. A lone read leaves the
 * other side empty. The arrays are shared and must not be changed.
 *
 * @param strand the strand of the transcript as the library tells it; unknown if it is unstranded
 * @param ends null for short reads. A long read has its segments in {@code left}, on either strand.
 */
public record ExonPath(Strand strand, int[] left, int[] right, @Nullable ReadEnds ends)
    implements Comparable<ExonPath> {
  private static final Comparator<@Nullable ReadEnds> BY_ENDS =
      Comparator.nullsFirst(Comparator.<ReadEnds>naturalOrder());

  public ExonPath {
    if (left.length + right.length == 0) {
      throw new IllegalArgumentException("a path has no segment");
    }
  }

  /** The path of short reads. */
  public ExonPath(Strand strand, int[] left, int[] right) {
    this(strand, left, right, null);
  }

  public ExonPath withStrand(Strand other) {
    return new ExonPath(other, left, right, ends);
  }

  public boolean isLongRead() {
    return ends != null;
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
    if (order == 0) {
      order = Objects.compare(ends, other.ends, BY_ENDS);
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
    return 961 * Arrays.hashCode(left)
        + 31 * Arrays.hashCode(right)
        + strand.toString().hashCode()
        + Objects.hashCode(ends);
  }

  @Override
  public String toString() {
    return strand
        + Arrays.toString(left)
        + (ends == null ? Arrays.toString(right) : "(" + ends.left() + ", " + ends.right() + ")");
  }
}
