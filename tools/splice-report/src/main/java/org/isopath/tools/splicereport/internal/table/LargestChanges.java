package org.isopath.tools.splicereport.internal.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.isopath.tools.splicereport.internal.input.FileKind;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.ResultFiles;
import org.isopath.tools.splicereport.internal.input.RowReader;

/**
 * The isoform of each module that changes most. The table of modules has the size of a change, and
 * only that of their isoforms has its direction.
 */
final class LargestChanges {
  /** Two shares that print with seven digits differ by less if they are the same. */
  private static final double SAME = 1e-6;

  record Change(String isoform, double reference, double test, double delta) {}

  private final Map<String, Change> largest = new HashMap<>();
  private boolean agrees = true;

  private LargestChanges(ResultFile isoforms, ResultFile modules) {
    RowReader.forEach(isoforms, this::add);
    RowReader.forEach(modules, row -> agrees &= agreesWith(row));
  }

  /** From the table of isoforms that is of the same run as {@code modules}, if there is one. */
  static Optional<LargestChanges> find(ResultFile modules, ResultFiles files) {
    return files.of(FileKind.MODULE_ISOFORMS).stream()
        .map(isoforms -> new LargestChanges(isoforms, modules))
        .filter(largest -> largest.agrees)
        .findFirst();
  }

  Optional<Change> of(RowReader module) {
    return Optional.ofNullable(largest.get(moduleInContrast(module)));
  }

  /** Of two isoforms that tie, the first is kept. */
  private void add(RowReader row) {
    Change isoform =
        new Change(
            row.name(Field.ISOFORM.name()),
            row.number(Field.REFERENCE.name()),
            row.number(Field.TEST.name()),
            row.number(Field.DELTA.name()));
    if (!Double.isNaN(isoform.delta())) {
      largest.merge(
          moduleInContrast(row),
          isoform,
          (best, next) -> Math.abs(next.delta()) > Math.abs(best.delta()) + SAME ? next : best);
    }
  }

  private boolean agreesWith(RowReader module) {
    double largest = module.number(Field.MAX_DELTA.name());
    return Double.isNaN(largest)
        || of(module)
            .filter(one -> Math.abs(Math.abs(one.delta()) - largest) <= 2 * SAME)
            .isPresent();
  }

  private static String moduleInContrast(RowReader row) {
    return row.text("contrast") + '\t' + row.name(Field.MODULE.name());
  }
}
