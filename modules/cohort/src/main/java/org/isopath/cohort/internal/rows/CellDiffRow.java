package org.isopath.cohort.internal.rows;

import java.util.List;
import org.isopath.core.internal.table.Required;
import org.isopath.core.internal.table.Shown;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;
import org.isopath.graph.internal.EventVersions;
import org.isopath.graph.internal.Locus;

/** A row of {@code P.brie-diff.tsv}: one event in one contrast. A lone cell is a group of one. */
public record CellDiffRow(
    @Column("The two groups or cells, as test_vs_reference.") String contrast,
    @Column("The event.") @Required String eventId,
    @Column("The cells of the test group that have fragments of the event.") int testCells,
    @Column("The same for the reference group.") int referenceCells,
    @Column("The fragments of the test group.") double testFragments,
    @Column("Those of the reference group.") double referenceFragments,
    @Column("The posterior mean of psi in the pooled test group.") @Shown double testPsi,
    @Column("That in the pooled reference group.") @Shown double referencePsi,
    @Column("Test less reference.") @Shown double deltaPsi,
    @Column("The Bayes factor for a difference between the pooled groups, up to a million.")
        @Required
        double bayesFactor,
    @Column("The pairs of a test and a reference cell, both with fragments, that were compared.")
        long pairs,
    @Column("Those whose own Bayes factor is above the threshold.") long differingPairs,
    @Column("Their share of the pairs.") double differingShare,
    @Column("The geometric mean of the pairs' Bayes factors.") double pairBayesFactor,
    @Column("ok, or no_fragments if a group has none.") @Required Status status,
    @Column(value = "Reasons to doubt the event, such as `multimapped`.", optional = true)
        List<String> flags,
    @Column(value = "The gene's symbol, or its id if it has none.", optional = true)
        String geneName) {
  public static final Table<CellDiffRow> TABLE =
      EventVersions.mark(
          Locus.addTo(Table.of("brie-diff.tsv", CellDiffRow.class), CellDiffRow::eventId));

  /** Whether the groups were compared. */
  public enum Status {
    OK,
    NO_FRAGMENTS
  }
}
