package org.isopath.tools.simulatereads.internal.reference;

import org.isopath.stats.Rng;

/**
 * A separate stream of random numbers for each part of the simulation, so that changing one option
 * does not change what the other parts draw.
 */
public enum RandomStream {
  GENOME,
  EXPRESSION,
  CHANGE,
  SUBJECT,
  REPLICATE,
  DROPOUT,
  ALLOCATION,
  FRAGMENT,
  EMPTY_POSITION,
  SNP,
  GENOTYPE,
  PHASE,
  DEGRADATION,
  UNSPLICED,
  NASCENT,
  ANNOTATION;

  /** The seed of item {@code index}. */
  public long seed(long seed, long index) {
    return rng(seed, index).nextLong();
  }

  /** The generator of item {@code index}. */
  public Rng rng(long seed, long index) {
    return Rng.stream(Rng.stream(seed, name().hashCode()).nextLong(), index);
  }

  /** The generator of item {@code inner} of item {@code outer}. */
  public Rng rng(long seed, int outer, int inner) {
    return rng(seed, ((long) outer << Integer.SIZE) | inner);
  }
}
