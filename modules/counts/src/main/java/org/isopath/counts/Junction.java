package org.isopath.counts;

import org.isopath.graph.Strand;

/**
 * The fragments of one sample that are spliced over one intron. The arrays are shared and must not
 * be changed.
 *
 * @param start the first base of the intron
 * @param end its last base
 * @param strand that of the annotation, or else of a stranded library, or else of the XS tag. If a
 *     stranded library shows the intron on both strands, there is a junction for each
 * @param annotated whether an annotated transcript has this intron
 * @param maxOverhang the most bases that any read has on its shorter side of the junction
 * @param offsets the read-start profile: the distinct numbers of aligned bases that reads have left
 *     of the junction, ascending; long reads are all at {@link #LONG_READ_OFFSET}
 * @param counts the fragments at each offset; one whose reads both span the junction counts once
 */
public record Junction(
    String contig,
    int start,
    int end,
    Strand strand,
    boolean annotated,
    int maxOverhang,
    int[] offsets,
    double[] counts) {

  /** No short read has this offset. */
  public static final int LONG_READ_OFFSET = 0;

  /** The long reads among the fragments. */
  public double longReads() {
    return offsets.length > 0 && offsets[0] == LONG_READ_OFFSET ? counts[0] : 0;
  }

  public double fragments() {
    double total = 0;
    for (double count : counts) {
      total += count;
    }
    return total;
  }
}
