package org.isopath.tools.testpairadise;

import java.nio.file.Path;
import java.util.List;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;

/** Tells the user what came of the tests, and how far to trust it. */
final class Summary {
  private static final double REPORTED_FDR = 0.05;

  private Summary() {}

  /** Fails if no row was tested, naming the filters that the rows fell to. */
  static void requireTested(List<PairadiseRow> rows, Path source) {
    if (rows.stream().noneMatch(row -> row.status() == Status.OK)) {
      throw InputException.in(
          source,
          "no event can be tested: " + tally(rows) + "; give more reads or relax the filters");
    }
  }

  /** Reports on the rows of one comparison. */
  static void report(String contrast, List<PairadiseRow> rows, Log log) {
    if (rows.stream().noneMatch(row -> row.status() == Status.OK)) {
      log.warn(contrast + ": no event can be tested: " + tally(rows));
    } else {
      long found = rows.stream().filter(row -> row.fdr() <= REPORTED_FDR).count();
      log.note(
          "%s: %s; %s differ at an FDR of %s"
              .formatted(
                  contrast, tally(rows), Numbers.grouped(found), Numbers.format(REPORTED_FDR)));
    }
    if (rows.stream().mapToInt(PairadiseRow::pairs).max().orElse(0) == 1) {
      log.warn(
          contrast
              + " has one sample per group: without replicates the variation between samples is"
              + " assumed and not measured, so take the p-values as a ranking only");
    }
  }

  private static String tally(List<PairadiseRow> rows) {
    return Status.tally(rows.stream().map(PairadiseRow::status));
  }
}
