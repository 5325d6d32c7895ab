package org.isopath.model.internal.inference;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.isopath.stats.Trace;

/** Runs Markov chains for as long as they need. */
public final class Chains {
  private static final int MAX_DOUBLINGS = 3;

  private Chains() {}

  /**
   * Records {@code length} states, and doubles their number, at most three times, until the trace
   * has {@code converged}.
   */
  public static Trace run(
      int dimensions, int length, Supplier<double[]> nextState, Predicate<Trace> converged) {
    Trace trace = new Trace(dimensions);
    for (int doublings = 0; doublings <= MAX_DOUBLINGS; doublings++) {
      while (trace.length() < length << doublings) {
        trace.add(nextState.get());
      }
      if (converged.test(trace)) {
        break;
      }
    }
    return trace;
  }
}
