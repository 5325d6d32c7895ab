package org.isopath.tools.splicereport.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopath.core.Numbers;
import org.isopath.tools.splicereport.internal.input.RowReader;

/**
 * When a tested row counts as a change.
 *
 * @param evidence the field that ranks the rows
 * @param judged the field that is held against {@code threshold}
 */
record Criterion(Field evidence, Field judged, double threshold) {
  /** The threshold that brie-diff has for pairs of cells. */
  private static final double BAYES_FACTOR = 10;

  /** What dice-fit calls strong evidence. */
  private static final double LOG_BAYES_FACTOR = 2;

  /** The rule for a table with these columns; nothing if it has no evidence. */
  static Optional<Criterion> of(List<String> columns, double fdr) {
    return Stream.of(
            new Criterion(Field.P_VALUE, Field.FDR, fdr),
            new Criterion(Field.BAYES_FACTOR, Field.BAYES_FACTOR, BAYES_FACTOR),
            new Criterion(Field.LOG_BAYES_FACTOR, Field.LOG_BAYES_FACTOR, LOG_BAYES_FACTOR))
        .filter(criterion -> columns.contains(criterion.judged.name()))
        .findFirst();
  }

  boolean hasPValues() {
    return evidence.equals(Field.P_VALUE);
  }

  /** Lower is stronger. */
  double rank(RowReader row) {
    double value = row.number(evidence.name());
    return hasPValues() ? value : -value;
  }

  boolean holds(RowReader row) {
    double value = row.number(judged.name());
    return hasPValues() ? value < threshold : value > threshold;
  }

  String inWords() {
    return judged.label() + (hasPValues() ? " below " : " above ") + Numbers.format(threshold);
  }
}
