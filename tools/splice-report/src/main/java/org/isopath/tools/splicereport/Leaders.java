package org.isopath.tools.splicereport;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The isoform of each module that changes most. The table of modules has the size of a change, and
 * only that of their isoforms has its direction.
 */
final class Leaders {
  /** Two shares that print with seven digits differ by less if they are the same. */
  private static final double SAME = 1e-6;

  record Leader(String isoform, double reference, double test, double delta) {}

  private final Map<String, Leader> leaders = new HashMap<>();
  private boolean agrees = true;

  private Leaders(ResultFile isoforms, ResultFile modules) {
    Cursor.forEach(isoforms, this::add);
    Cursor.forEach(modules, row -> agrees &= agreesWith(row));
  }

  /** From the table of isoforms that is of the same run as {@code modules}, if there is one. */
  static Optional<Leaders> find(ResultFile modules, ResultFiles files) {
    return files.of(Kind.MODULE_ISOFORMS).stream()
        .map(isoforms -> new Leaders(isoforms, modules))
        .filter(leaders -> leaders.agrees)
        .findFirst();
  }

  Optional<Leader> of(Cursor module) {
    return Optional.ofNullable(leaders.get(moduleInContrast(module)));
  }

  /** Of two isoforms that tie, the first leads. */
  private void add(Cursor row) {
    Leader isoform =
        new Leader(
            row.name(Field.ISOFORM.name()),
            row.number(Field.REFERENCE.name()),
            row.number(Field.TEST.name()),
            row.number(Field.DELTA.name()));
    if (!Double.isNaN(isoform.delta())) {
      leaders.merge(
          moduleInContrast(row),
          isoform,
          (best, next) -> Math.abs(next.delta()) > Math.abs(best.delta()) + SAME ? next : best);
    }
  }

  private boolean agreesWith(Cursor module) {
    double largest = module.number(Field.MAX_DELTA.name());
    return Double.isNaN(largest)
        || of(module)
            .filter(one -> Math.abs(Math.abs(one.delta()) - largest) <= 2 * SAME)
            .isPresent();
  }

  private static String moduleInContrast(Cursor row) {
    return row.text("contrast") + '\t' + row.name(Field.MODULE.name());
  }
}
