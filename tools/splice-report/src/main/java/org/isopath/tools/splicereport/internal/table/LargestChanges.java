package org.isopath.tools.splicereport.internal.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.isopath.cohort.internal.rows.ModuleIsoformRow;
import org.isopath.cohort.internal.rows.ModuleRow;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.ResultFiles;

/**
 * The isoform of each module that changes most. The table of modules has the size of a change, and
 * only that of their isoforms has its direction.
 */
final class LargestChanges {
  /** Two shares that print with seven digits differ by less if they are the same. */
  private static final double SAME = 1e-6;

  private record Key(String contrast, String module) {}

  private final Map<Key, ModuleIsoformRow> largest = new HashMap<>();
  private boolean agrees = true;

  private LargestChanges(ResultFile isoforms, ResultFile modules) {
    isoforms.forEach(ModuleIsoformRow.TABLE, this::add);
    modules.forEach(ModuleRow.TABLE, row -> agrees &= agreesWith(row));
  }

  /** From the table of isoforms that is of the same run as {@code modules}, if there is one. */
  static Optional<LargestChanges> find(ResultFile modules, ResultFiles files) {
    return files.of(ResultTable.MODULE_ISOFORMS).stream()
        .map(isoforms -> new LargestChanges(isoforms, modules))
        .filter(found -> found.agrees)
        .findFirst();
  }

  Optional<ModuleIsoformRow> of(String contrast, String module) {
    return Optional.ofNullable(largest.get(new Key(contrast, module)));
  }

  /** Of two isoforms that tie, the first is kept. */
  private void add(ModuleIsoformRow row) {
    if (!Double.isNaN(row.deltaPsi())) {
      largest.merge(
          new Key(row.contrast(), row.moduleId()),
          row,
          (best, next) ->
              Math.abs(next.deltaPsi()) > Math.abs(best.deltaPsi()) + SAME ? next : best);
    }
  }

  private boolean agreesWith(ModuleRow module) {
    return Double.isNaN(module.maxDeltaPsi())
        || of(module.contrast(), module.moduleId())
            .filter(one -> Math.abs(Math.abs(one.deltaPsi()) - module.maxDeltaPsi()) <= 2 * SAME)
            .isPresent();
  }
}
