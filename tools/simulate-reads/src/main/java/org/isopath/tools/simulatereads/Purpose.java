package org.isopath.tools.simulatereads;

import org.isopath.stats.Rng;

/** What random numbers are for. Each has its own streams, so one option leaves the rest alone. */
enum Purpose {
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
  long seed(long seed, long index) {
    return rng(seed, index).nextLong();
  }

  /** The generator of item {@code index}. */
  Rng rng(long seed, long index) {
    return Rng.stream(Rng.stream(seed, name().hashCode()).nextLong(), index);
  }

  /** The generator of item {@code inner} of item {@code outer}. */
  Rng rng(long seed, int outer, int inner) {
    return rng(seed, ((long) outer << Integer.SIZE) | inner);
  }
}
