package org.isopath.tools.simulatereads.internal.design;

import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** The truth about one transcript in one sample or cell. */
public record TruthRow(
    @Column("The transcript.") String transcriptId,
    @Column("Its gene.") String geneId,
    @Column("Its number of bases.") int length,
    @Column(
            "The mean number of places for a fragment on it, weighted by any degradation and sequence bias.")
        double effectiveLength,
    @Column("The fragments drawn from it, without PCR duplicates and the copies in stacks.")
        int fragments,
    @Column("Its molecules per million; 0 if its gene is silent or has dropped out.") double tpm,
    @Column("Its share of the gene's molecules; NA in a silent gene.") double psi,
    @Column("The sample or cell.") String sample) {
  public static final Table<TruthRow> TABLE = Table.of("truth.tsv", TruthRow.class);
}
