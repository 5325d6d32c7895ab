package org.isopath.tools.briefit;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** A row of {@code P.brie-weights.tsv}. */
record WeightRow(
    @Column("The cell whose prior it is; NA if all cells share it.") String cell,
    @Column("The feature, or (intercept).") String feature,
    @Column("The change of logit psi for one standard deviation of the feature.") double weight) {
  static final Table<WeightRow> TABLE = Table.of("brie-weights.tsv", WeightRow.class);

  static Stream<WeightRow> of(Regression prior, List<Scale> features) {
    return Stream.concat(
        Stream.of(new WeightRow(prior.cell(), "(intercept)", prior.intercept())),
        IntStream.range(0, features.size())
            .mapToObj(
                i -> new WeightRow(prior.cell(), features.get(i).name(), prior.weights()[i])));
  }
}
