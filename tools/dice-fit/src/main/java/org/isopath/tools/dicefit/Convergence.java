package org.isopath.tools.dicefit;

import java.util.stream.IntStream;
import org.isopath.stats.Trace;
import org.isopath.stats.Vectors;

/** Judges whether a chain is long enough. */
final class Convergence {
  private static final double MIN_EFFECTIVE_DRAWS = 50;
  private static final double MAX_SCORE = 2;

  /** The least standard error: a drift far below this changes no conclusion. */
  private static final double NEGLIGIBLE_ERROR = 1e-4;

  private Convergence() {}

  /**
   * Whether every series has enough effective draws, and the root mean square of their Geweke
   * scores is at most 2. Of many series, some single score would always be above that.
   */
  static boolean holds(Trace trace) {
    Trace first = part(trace, 0, trace.length() / 10);
    Trace last = part(trace, trace.length() / 2, trace.length());
    double[] gaps = Vectors.plus(first.means(), -1, last.means());
    double[] variances = Vectors.plus(squaredErrors(first), 1, squaredErrors(last));
    double squares = 0;
    for (int d = 0; d < gaps.length; d++) {
      if (trace.effectiveDraws(d) < MIN_EFFECTIVE_DRAWS) {
        return false;
      }
      // Huang's thesis, eq. 2.33, with the variances of the means and not those of the draws.
      squares += gaps[d] * gaps[d] / variances[d];
    }
    return Math.sqrt(squares / gaps.length) <= MAX_SCORE;
  }

  private static double[] squaredErrors(Trace trace) {
    double[] sds = trace.sds();
    return IntStream.range(0, sds.length)
        .mapToDouble(
            d -> sds[d] * sds[d] / trace.effectiveDraws(d) + NEGLIGIBLE_ERROR * NEGLIGIBLE_ERROR)
        .toArray();
  }

  private static Trace part(Trace trace, int from, int to) {
    Trace part = new Trace(trace.state(0).length);
    for (int step = from; step < to; step++) {
      part.add(trace.state(step));
    }
    return part;
  }
}
