package org.isopath.cohort.internal.rows;

import java.util.List;
import org.isopath.core.internal.table.Required;
import org.isopath.core.internal.table.Shown;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;
import org.isopath.graph.internal.EventVersions;
import org.isopath.graph.internal.Locus;

/** A row of {@code P.brie-test.tsv}: the test of one covariate for one event. */
public record CovariateRow(
    @Column("The event.") @Required String eventId,
    @Column("The gene's symbol, or its id if it has none.") String geneName,
    @Column("The column of the sheet that is tested, given the others.") @Required String covariate,
    @Column("The cells of the sheet that have fragments of the event.") @Shown int cells,
    @Column(
            "The change of mean psi: the second of two levels less the first, the highest number less the lowest, or the range over more levels.")
        @Shown
        double deltaPsi,
    @Column("Twice the log likelihood ratio, with Bartlett's correction.") double statistic,
    @Column("Its degrees of freedom.") double df,
    @Column("The p-value.") @Required double pValue,
    @Column("The Benjamini-Hochberg adjusted p-value, among the tests of this covariate.") @Required
        double fdr,
    @Column("ok, few_cells, one_form, no_contrast or not_converged.") @Required Status status,
    @Column(value = "Reasons to doubt the event, such as `multimapped`.", optional = true)
        List<String> flags) {
  public static final Table<CovariateRow> TABLE =
      EventVersions.mark(
          Locus.addTo(Table.of("brie-test.tsv", CovariateRow.class), CovariateRow::eventId));

  /** Whether the event was tested, or why not. */
  public enum Status {
    OK,
    FEW_CELLS,
    ONE_FORM,
    NO_CONTRAST,
    NOT_CONVERGED
  }
}
