package org.isopath.tools.splicereport.internal.table;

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
  static final Criterion CELLS = new Criterion(Field.BAYES_FACTOR, Field.BAYES_FACTOR, 10);

  /** What dice-fit calls strong evidence. */
  static final Criterion TIME = new Criterion(Field.LOG_BAYES_FACTOR, Field.LOG_BAYES_FACTOR, 2);

  static Criterion fdr(double threshold) {
    return new Criterion(Field.P_VALUE, Field.FDR, threshold);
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
