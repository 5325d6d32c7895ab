package org.isopath.tools.testrmatsiso;

import java.util.List;
import org.isopath.core.Parallel;

/**
 * A test of differential splicing, in two steps, so that modules can learn from each other while
 * the fragments of only a few are in memory.
 *
 * @param <F> what it keeps of one module between the steps
 */
interface Method<F> {
  /** The fragments that an isoform needs to be tested, unless the user says otherwise. */
  double leastIsoformReads();

  F fit(Question question);

  /** The verdict on each fit, all of which are of {@code hypothesis}. */
  List<Verdict> conclude(Hypothesis hypothesis, List<F> fits, Parallel parallel);
}
