package org.isopath.tools.buildsplicegraph.internal.novel;

import org.isopath.graph.Strand;

/**
 * A junction with its reads in all samples.
 *
 * @param left the last base of the exon before the intron
 * @param right the first base of the exon behind it
 */
record PooledJunction(int left, int right, Strand strand, double reads) {
  /** Identifies the junction on its contig. */
  static long key(int left, int right) {
    return (long) left << Integer.SIZE | right;
  }

  long key() {
    return key(left, right);
  }
}
