package org.isopath.tools.testrmatsiso;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.stats.Fdr;

/**
 * The outcome of every module under one hypothesis, which is one family of tests.
 *
 * @param fdr for each module its adjusted p-value; NaN if it was not tested
 */
record Comparison(Hypothesis hypothesis, List<Outcome> outcomes, double[] fdr) {
  private static final double REPORTED_FDR = 0.05;

  static Comparison of(Hypothesis hypothesis, List<Outcome> outcomes) {
    double[] pValues = outcomes.stream().mapToDouble(one -> one.figure(Verdict::pValue)).toArray();
    return new Comparison(hypothesis, outcomes, Fdr.benjaminiHochberg(pValues));
  }

  long count(TestStatus status) {
    return outcomes.stream().filter(outcome -> outcome.status() == status).count();
  }

  /** How many modules were left untested for each reason, with what to look into. */
  String untested() {
    return Arrays.stream(TestStatus.values())
        .filter(status -> status != TestStatus.OK && count(status) > 0)
        .map(
            s ->
                "; %s %s (%s)".formatted(Numbers.grouped(count(s)), Words.underscored(s), s.hint()))
        .collect(Collectors.joining());
  }

  /** Logs how many modules were tested and found, and fails if none has a fragment. */
  static void report(List<Comparison> comparisons, Log log) {
    if (comparisons.stream()
        .flatMap(one -> one.outcomes().stream())
        .noneMatch(one -> one.reads() > 0)) {
      throw new InputException(
          "no module has a fragment, so nothing could be tested" + comparisons.get(0).untested());
    }
    comparisons.forEach(comparison -> comparison.report(log));
  }

  private void report(Log log) {
    if (count(TestStatus.OK) == 0) {
      log.warn(hypothesis.name() + ": nothing could be tested" + untested());
      return;
    }
    long found = Arrays.stream(fdr).filter(value -> value < REPORTED_FDR).count();
    log.note(
        "%s: %s tested, %s of them at an FDR below %s%s"
            .formatted(
                hypothesis.name(),
                Numbers.grouped(count(TestStatus.OK)),
                Numbers.grouped(found),
                Numbers.format(REPORTED_FDR),
                untested()));
  }
}
