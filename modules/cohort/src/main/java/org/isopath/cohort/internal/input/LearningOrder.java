package org.isopath.cohort.internal.input;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.isopath.stats.Rng;

/** The order in which to take items where only some are needed. It depends on their names alone. */
public final class LearningOrder {
  private LearningOrder() {}

  /** The indices from 0 to {@code count - 1}, shuffled. */
  public static int[] of(int count, IntFunction<String> nameOf) {
    long[] keys = new long[count];
    Arrays.setAll(keys, i -> (new Rng(nameOf.apply(i).hashCode()).nextLong() << Integer.SIZE) | i);
    return Arrays.stream(keys).sorted().mapToInt(key -> (int) key).toArray();
  }
}
