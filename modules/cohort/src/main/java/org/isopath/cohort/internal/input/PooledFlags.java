package org.isopath.cohort.internal.input;

import java.util.Arrays;
import java.util.EnumSet;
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
      for (Flag flag : Flag.values()) {
        long flagged =
            Arrays.stream(group.samples()).filter(k -> ofSample.apply(k).contains(flag)).count();
        if (2 * flagged >= group.samples().length) {
          pooled.add(flag);
        }
      }
    }
    return pooled;
  }
}
