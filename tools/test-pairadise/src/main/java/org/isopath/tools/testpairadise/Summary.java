package org.isopath.tools.testpairadise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isopath.cohort.internal.rows.PairadiseRow;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;

/** Tells the user what came of the tests, and how far to trust it. */
final class Summary {
  private static final double REPORTED_FDR = 0.05;

  private Summary() {}

  /**
   * Reports on each contrast. Fails if no event has a read; if others were not tested, their rows
   * say why.
   *
   * @param source the files that the counts came from
   */
  static void report(List<PairadiseRow> rows, boolean anyReads, String source, Log log) {
    if (!anyReads) {
      throw new InputException(source + ": no event has a read in any sample; check the counts");
    }
    rows.stream()
        .collect(
            Collectors.groupingBy(PairadiseRow::contrast, LinkedHashMap::new, Collectors.toList()))
        .forEach((contrast, own) -> reportContrast(contrast, own, log));
  }

  private static void reportContrast(String contrast, List<PairadiseRow> rows, Log log) {
    if (rows.stream().noneMatch(row -> row.status() == TestStatus.OK)) {
      log.warn(contrast + ": no event can be tested: " + tally(rows));
      return;
    }
    long found = rows.stream().filter(row -> row.fdr() <= REPORTED_FDR).count();
    log.note(
        "%s: %s; significant at an FDR of %s: %s"
            .formatted(
                contrast, tally(rows), Numbers.format(REPORTED_FDR), Numbers.grouped(found)));
    if (rows.stream().noneMatch(row -> row.status() == TestStatus.OK && row.pairs() > 1)) {
      log.warn(
          contrast
              + " has one sample per group: without replicates the variation between samples is"
              + " not measured, so take the p-values as a ranking only");
    }
  }

  private static String tally(List<PairadiseRow> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(PairadiseRow::status, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(
            count ->
                Numbers.grouped(count.getValue())
                    + " "
                    + Words.underscored(count.getKey())
                    + (count.getKey() == TestStatus.OK ? "" : " (" + count.getKey().hint() + ")"))
        .collect(Collectors.joining(", "));
  }
}
