package org.isopath.tools.buildsplicegraph;

import org.isopath.graph.Strand;

/**
 * A junction as the files give it.
 *
 * @param left the last base of the exon before the intron
 * @param right the first base of the exon behind it
 * @param overhang the most bases that a read has on its shorter side
 */
record Join(int left, int right, Strand strand, double reads, int overhang) {
  /** Identifies the junction on its contig. */
  static long key(int left, int right) {
    return (long) left << Integer.SIZE | right;
  }

  long key() {
    return key(left, right);
  }
}
