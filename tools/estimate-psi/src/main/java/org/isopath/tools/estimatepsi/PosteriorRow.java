package org.isopath.tools.estimatepsi;

import java.util.Arrays;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;
import org.isopath.counts.PsiRow;

/** A row of {@code P.psi-posterior.tsv.gz}. */
record PosteriorRow(
    @Column("The sample.") String sample,
    @Column("An event that has an estimate.") String eventId,
    @Column("The probability of each of 100 equal bins of psi, from 0 to 1.") double[] posterior) {
  static final Table<PosteriorRow> TABLE = Table.of("psi-posterior.tsv.gz", PosteriorRow.class);
  private static final int BINS = 100;

  /** Probabilities are rounded to multiples of one over this, so that most of them print as 0. */
  private static final double RESOLUTION = 1e8;

  static PosteriorRow of(PsiRow row, Posterior posterior) {
    double[] bins = posterior.bins(BINS);
    Arrays.setAll(bins, bin -> Math.rint(bins[bin] * RESOLUTION) / RESOLUTION);
    return new PosteriorRow(row.sample(), row.eventId(), bins);
  }
}
