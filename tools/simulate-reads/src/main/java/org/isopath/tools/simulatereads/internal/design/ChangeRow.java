package org.isopath.tools.simulatereads.internal.design;

import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** What a design does to one transcript, before any variation between samples. */
public record ChangeRow(
    @Column("The transcript.") String transcriptId,
    @Column("Its gene.") String geneId,
    @Column("Its share of the gene's molecules in the reference state; NA in a silent gene.")
        double psiReference,
    @Column(
            "That share in the last group, on the alternative haplotype, or at the full change over time.")
        double psiTest,
    @Column("psi_test minus psi_reference.") double deltaPsi,
    @Column("Whether the share of any transcript of the gene changes.") boolean geneChanged) {
  public static final Table<ChangeRow> TABLE = Table.of("changes.tsv", ChangeRow.class);
}
