package org.isopath.tools.testpairadise;

import org.isopath.cohort.internal.rows.TestStatus;

/**
 * The conclusion about one event.
 *
 * @param low the lower end of the 95% interval of the difference in psi
 */
record Outcome(
    TestStatus status,
    int pairs,
    double referenceReads,
    double testReads,
    Fit fit,
    double low,
    double high,
    double pValue) {
  private static final double TAIL = 0.025;

  private Outcome(TestStatus status, Pairs pairs, Fit fit, double low, double high, double pValue) {
    this(
        status,
        pairs.size(),
        pairs.sideReads(Pairs.REFERENCE),
        pairs.sideReads(Pairs.TEST),
        fit,
        low,
        high,
        pValue);
  }

  static Outcome tested(Pairs pairs, Inference inference, Hypothesis hypothesis) {
    return new Outcome(
        TestStatus.OK,
        pairs,
        inference.mean(),
        inference.deltaPsiQuantile(TAIL),
        inference.deltaPsiQuantile(1 - TAIL),
        hypothesis.pValue(inference));
  }

  /** Without a test there is only the psi that the counts give. */
  static Outcome untested(Pairs pairs, TestStatus status) {
    double none = Double.NaN;
    Fit counted =
        new Fit(
            none,
            none,
            pairs.meanPsi(Pairs.REFERENCE),
            pairs.meanPsi(Pairs.TEST),
            none,
            new Symmetric(none, none, none));
    return new Outcome(status, pairs, counted, none, none, none);
  }
}
