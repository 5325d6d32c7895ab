package org.isopath.cohort.internal.output;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.stats.Fdr;

/**
 * The tests of one contrast, which share one false discovery rate.
 *
 * @param fdr for each row its adjusted p-value; NaN if it was not tested
 */
public record TestFamily(String contrast, List<TestStatus> statuses, double[] fdr) {
  private static final double REPORTED_FDR = 0.05;

  public static TestFamily of(String contrast, List<TestStatus> statuses, double[] pValues) {
    return new TestFamily(contrast, statuses, Fdr.benjaminiHochberg(pValues));
  }

  /** How many rows were left untested for each reason, with what to look into. */
  public String untested() {
    return Arrays.stream(TestStatus.values())
        .filter(status -> status != TestStatus.OK && count(status) > 0)
        .map(
            s ->
                "; %s %s (%s)".formatted(Numbers.grouped(count(s)), Words.underscored(s), s.hint()))
        .collect(Collectors.joining());
  }

  /** Logs how many rows were tested, found and left out. */
  public void report(Log log) {
    if (count(TestStatus.OK) == 0) {
      log.warn(contrast + ": nothing could be tested" + untested());
      return;
    }
    long found = Arrays.stream(fdr).filter(value -> value < REPORTED_FDR).count();
    log.note(
        "%s: %s tested, %s of them at an FDR below %s%s"
            .formatted(
                contrast,
                Numbers.grouped(count(TestStatus.OK)),
                Numbers.grouped(found),
                Numbers.format(REPORTED_FDR),
                untested()));
  }

  private long count(TestStatus status) {
    return statuses.stream().filter(one -> one == status).count();
  }
}
