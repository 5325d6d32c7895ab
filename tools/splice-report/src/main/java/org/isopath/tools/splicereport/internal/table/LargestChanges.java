package org.isopath.tools.splicereport.internal.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.Study;

/**
 * The isoform of each module that changes most. The table of modules has the size of a change, and
 * only that of their isoforms has its direction.
 */
final class LargestChanges {
  /** Two shares that print with seven digits differ by less if they are the same. */
  private static final double SAME = 1e-6;

  record Change(String isoformId, double psiReference, double psiTest, double deltaPsi) {}

  private record Key(String contrast, String module) {
    static Key of(RowReader row) {
      return new Key(row.text("contrast"), row.name(Field.MODULE.name()));
    }
  }

  private final Map<Key, Change> largest = new HashMap<>();
  private boolean agrees = true;

  private LargestChanges(ResultFile isoforms, ResultFile modules) {
    RowReader.forEach(isoforms, this::add);
    RowReader.forEach(modules, row -> agrees &= agreesWith(row));
  }

  /** From the table of isoforms that is of the same run as {@code modules}, if there is one. */
  static Optional<LargestChanges> find(ResultFile modules, Study study) {
    Predicate<ResultFile> hasEvents =
        file -> study.catalog().isEvent(file.first(Field.MODULE.name()));
    return study.files().of(ResultTable.MODULE_ISOFORMS).stream()
        .filter(isoforms -> hasEvents.test(isoforms) == hasEvents.test(modules))
        .map(isoforms -> new LargestChanges(isoforms, modules))
        .filter(found -> found.agrees)
        .findFirst();
  }

  Optional<Change> of(String contrast, String module) {
    return Optional.ofNullable(largest.get(new Key(contrast, module)));
  }

  /** Of two isoforms that tie, the first is kept. */
  private void add(RowReader row) {
    double delta = row.number(Field.DELTA.name());
    if (!Double.isNaN(delta)) {
      largest.compute(
          Key.of(row),
          (key, best) ->
              best != null && Math.abs(delta) <= Math.abs(best.deltaPsi()) + SAME
                  ? best
                  : new Change(
                      row.text(Field.ISOFORM.name()),
                      row.number(Field.REFERENCE.name()),
                      row.number(Field.TEST.name()),
                      delta));
    }
  }

  private boolean agreesWith(RowReader module) {
    double size = module.number(Field.MAX_DELTA.name());
    Change change = largest.get(Key.of(module));
    return Double.isNaN(size)
        || (change != null && Math.abs(Math.abs(change.deltaPsi()) - size) <= 2 * SAME);
  }
}
