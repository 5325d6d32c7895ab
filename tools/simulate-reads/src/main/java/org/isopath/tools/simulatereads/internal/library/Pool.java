package org.isopath.tools.simulatereads.internal.library;

import org.isopath.tools.simulatereads.internal.design.Specimen;

/**
 * The fragments of one sample, or of one of its two haplotypes, numbered template by template.
 *
 * @param number tells it from every other pool of the run
 * @param alternative whether it is the haplotype with the alternative alleles
 * @param firstSerials the serial of each template's first fragment, and then the total
 */
public record Pool(
    int number, Specimen specimen, Protocol protocol, boolean alternative, int[] firstSerials) {
  public int size() {
    return firstSerials[firstSerials.length - 1];
  }

  public int count(int template) {
    return firstSerials[template + 1] - firstSerials[template];
  }

  /** The template of the fragment {@code serial}. */
  public int templateOf(int serial) {
    int low = 0;
    int high = firstSerials.length - 2;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (firstSerials[middle + 1] <= serial) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
