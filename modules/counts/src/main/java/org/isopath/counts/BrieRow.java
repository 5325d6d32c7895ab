package org.isopath.counts;

import java.util.List;
import org.isopath.core.internal.table.Required;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;
import org.isopath.graph.internal.EventVersions;
import org.isopath.graph.internal.Locus;

/** A row of {@code P.brie.tsv.gz}: one event in one cell, with all that its posterior rests on. */
public record BrieRow(
    @Column("The cell.") @Required String cell,
    @Column("The event's id in SUPPA's form.") @Required String eventId,
    @Column("The cell's fragments, or UMIs, that reach where the two forms differ.") @Required
        double fragments,
    @Column("The posterior mean of the share of molecules that have the inclusion form.") @Required
        double psi,
    @Column("The lower end of its 95% interval.") @Required double psiLow,
    @Column("The upper end.") @Required double psiHigh,
    @Column("Whether there is no fragment, so that psi comes from the prior alone.")
        boolean imputed,
    @Column("The fragments that fit only the inclusion form.") double inclusionCount,
    @Column("Those that fit only the skipping form.") double skippingCount,
    @Column("Those that fit both, such as pairs with a read on each flank.") double ambiguousCount,
    @Column("The inclusion form's share of the two effective lengths; NA if imputed.")
        double lengthShare,
    @Column("The same for the fragments that fit both forms.") double ambiguousShare,
    @Column(
            "The power of the likelihood; below 1 where other transcripts are hard to tell from the forms.")
        double reliability,
    @Column("The mean of the prior of logit psi.") double priorMean,
    @Column("Its standard deviation.") double priorSd,
    @Column(
            value = "Reasons to doubt the event in the pooled cells, such as `multimapped`.",
            optional = true)
        List<String> flags,
    @Column(value = "The gene's symbol, or its id if it has none.", optional = true)
        String geneName) {
  public static final Table<BrieRow> TABLE =
      EventVersions.mark(Locus.addTo(Table.of("brie.tsv.gz", BrieRow.class), BrieRow::eventId));

  /** A row without flags and without the gene's name. */
  public BrieRow(
      String cell,
      String eventId,
      double fragments,
      double psi,
      double psiLow,
      double psiHigh,
      boolean imputed,
      double inclusionCount,
      double skippingCount,
      double ambiguousCount,
      double lengthShare,
      double ambiguousShare,
      double reliability,
      double priorMean,
      double priorSd) {
    this(
        cell,
        eventId,
        fragments,
        psi,
        psiLow,
        psiHigh,
        imputed,
        inclusionCount,
        skippingCount,
        ambiguousCount,
        lengthShare,
        ambiguousShare,
        reliability,
        priorMean,
        priorSd,
        List.of(),
        "");
  }
}
