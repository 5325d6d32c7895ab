package org.isopath.cohort.internal.input;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.counts.internal.Flag;

/** Turns the flags of single samples into those of a test. */
public final class PooledFlags {
  private PooledFlags() {}

  /** The flags that at least half of the samples of some group have. */
  public static Set<Flag> of(Hypothesis hypothesis, IntFunction<Set<Flag>> ofSample) {
    Set<Flag> pooled = EnumSet.noneOf(Flag.class);
    for (Hypothesis.Group group : hypothesis.groups()) {
      Map<Flag, Integer> flagged = new EnumMap<>(Flag.class);
      for (int sample : group.samples()) {
        for (Flag flag : ofSample.apply(sample)) {
          if (2 * flagged.merge(flag, 1, Integer::sum) >= group.samples().length) {
            pooled.add(flag);
          }
        }
      }
    }
    return pooled;
  }
}
