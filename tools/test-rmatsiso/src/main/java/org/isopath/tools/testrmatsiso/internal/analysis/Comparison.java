package org.isopath.tools.testrmatsiso.internal.analysis;

import java.util.List;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.output.TestFamily;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;

/** The outcome of every module under one hypothesis. */
public record Comparison(Hypothesis hypothesis, List<Outcome> outcomes, TestFamily family) {
  static Comparison of(Hypothesis hypothesis, List<Outcome> outcomes) {
    double[] pValues =
        outcomes.stream().mapToDouble(one -> one.figure(TestResult::pValue)).toArray();
    return new Comparison(
        hypothesis,
        outcomes,
        TestFamily.of(hypothesis.name(), outcomes.stream().map(Outcome::status).toList(), pValues));
  }

  /** Logs what was tested, found and left out, and fails if no module has a fragment. */
  public static void report(List<Comparison> comparisons, Log log) {
    if (comparisons.stream()
        .flatMap(one -> one.outcomes().stream())
        .noneMatch(one -> one.reads() > 0)) {
      throw new InputException(
          "no module has a fragment, so nothing could be tested"
              + comparisons.get(0).family().untested());
    }
    comparisons.forEach(comparison -> comparison.report(log));
  }

  private void report(Log log) {
    family.report(log);
    long rare =
        outcomes.stream()
            .filter(one -> one.status() == TestStatus.OK)
            .mapToLong(one -> one.unit().isoformIds().size() - one.tested().length)
            .sum();
    if (rare > 0) {
      log.note(
          "%s: %s rare_isoform left out of the tested modules (%s)"
              .formatted(hypothesis.name(), Numbers.grouped(rare), TestStatus.RARE_ISOFORM.hint()));
    }
  }
}
