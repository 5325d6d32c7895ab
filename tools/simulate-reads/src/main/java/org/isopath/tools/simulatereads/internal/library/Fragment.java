package org.isopath.tools.simulatereads.internal.library;

import org.isopath.stats.Rng;
import org.isopath.tools.simulatereads.internal.reference.Bases;
import org.isopath.tools.simulatereads.internal.reference.Template;

/**
 * A sequenced piece of a template.
 *
 * @param serial its number within its pool
 * @param left the read at its left end, which aligns to the plus strand
 * @param right the read at its right end, which aligns to the minus strand
 * @param leftIsFirst whether {@code left} is read 1, the only one of a single-end library
 * @param copies how often it is sequenced: more than once if it has duplicates
 * @param seed the seed of its UMI and its sequencing errors
 */
public record Fragment(
    Pool pool,
    int serial,
    Template template,
    Mate left,
    Mate right,
    boolean leftIsFirst,
    int copies,
    long seed) {
  private static final int UMI_LENGTH = 12;

  /**
   * The read from one end.
   *
   * @param offset where its aligned bases start on the template
   * @param aligned the number of its aligned bases
   * @param clipped the number of foreign bases at its 3' end
   */
  public record Mate(int offset, int aligned, int clipped) {}

  public String umi() {
    return Bases.unpack(new Rng(seed).nextLong(), UMI_LENGTH);
  }
}
