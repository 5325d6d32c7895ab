package org.isopath.tools.testrmatsiso.internal.published;

import java.util.Collections;
import java.util.List;
import org.isopath.cohort.internal.input.Unit;

/**
 * A module of the original rMATS-Iso.
 *
 * @param exonLengths the bases of each exon
 * @param isoforms the indices of each isoform's exons
 */
record IsoModule(Unit unit, int[] exonLengths, List<List<Integer>> isoforms) {
  /** The number of places for a read in an isoform, and at least 1. */
  double places(int isoform, int readLength) {
    long bases = isoforms.get(isoform).stream().mapToLong(exon -> exonLengths[exon]).sum();
    return Math.max(1, bases - readLength + 1);
  }

  /** The number of places at which a read fits every isoform. */
  double sharedPlaces(int readLength) {
    List<Integer> exons = isoforms.get(0);
    double places = 0;
    long run = 0;
    for (int i = 0; i < exons.size(); i++) {
      run += isShared(exons.subList(i, i + 1)) ? exonLengths[exons.get(i)] : 0;
      if (i + 1 == exons.size() || !isShared(exons.subList(i, i + 2))) {
        places += Math.max(0, run - readLength + 1);
        run = 0;
      }
    }
    return places;
  }

  private boolean isShared(List<Integer> chain) {
    return isoforms.stream().allMatch(isoform -> Collections.indexOfSubList(isoform, chain) >= 0);
  }
}
