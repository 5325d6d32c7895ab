package org.isopath.cohort.internal.rows;

import org.isopath.core.internal.table.Required;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** A row of {@code P.brie-weights.tsv}. */
public record WeightRow(
    @Column("The cell whose prior it is; NA if all cells share it.") String cell,
    @Column("The feature, or (intercept).") @Required String feature,
    @Column("The change of logit psi for one standard deviation of the feature.") @Required
        double weight) {
  public static final Table<WeightRow> TABLE = Table.of("brie-weights.tsv", WeightRow.class);
}
