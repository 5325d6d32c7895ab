package org.isopath.tools.briefit;

import java.util.ArrayList;
import java.util.List;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;
import org.isopath.graph.Event;
import org.isopath.stats.Fdr;

/** A row of {@code P.brie-test.tsv}: the test of one covariate for one event. */
record CovariateRow(
    @Column("The event.") String eventId,
    @Column("The gene's symbol, or its id if it has none.") String geneName,
    @Column("The column of the sheet that is tested, given the others.") String covariate,
    @Column("The cells of the sheet that have fragments of the event.") int cells,
    @Column(
            "The change of mean psi: the second of two levels less the first, the highest number less the lowest, or the range over more levels.")
        double deltaPsi,
    @Column("Twice the log likelihood ratio, with Bartlett's correction.") double statistic,
    @Column("Its degrees of freedom.") double df,
    @Column("The p-value.") double pValue,
    @Column("The Benjamini-Hochberg adjusted p-value, among the tests of this covariate.")
        double fdr,
    @Column("ok, few_cells, one_form, no_contrast or not_converged.") Status status) {
  static final Table<CovariateRow> TABLE = Table.of("brie-test.tsv", CovariateRow.class);

  /** Whether the event was tested, or why not. */
  enum Status {
    OK,
    FEW_CELLS,
    ONE_FORM,
    NO_CONTRAST,
    NOT_CONVERGED
  }

  /** The rows of one covariate, given its outcome for each event. */
  static List<CovariateRow> of(
      String covariate, List<Event> events, List<EventTrial.Outcome> outcomes) {
    double[] fdr =
        Fdr.benjaminiHochberg(outcomes.stream().mapToDouble(EventTrial.Outcome::pValue).toArray());
    List<CovariateRow> rows = new ArrayList<>();
    for (int i = 0; i < fdr.length; i++) {
      EventTrial.Outcome outcome = outcomes.get(i);
      rows.add(
          new CovariateRow(
              events.get(i).id(),
              events.get(i).gene().name(),
              covariate,
              outcome.cells(),
              outcome.deltaPsi(),
              outcome.statistic(),
              outcome.degrees(),
              outcome.pValue(),
              fdr[i],
              outcome.status()));
    }
    return rows;
  }
}
