package org.isopath.cohort.internal.rows;

import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** A row of {@code P.unproductive.tsv}: one gene with an NMD target, in one sample. */
public record UnproductiveRow(
    @Column("The sample.") String sample,
    @Column("The gene.") String geneId,
    @Column("The gene's symbol, or its id if it has none.") String geneName,
    @Column("The gene's fragments.") double fragments,
    @Column(
            "The share of the gene's molecules that are predicted NMD targets; NA without fragments.")
        double unproductiveShare,
    @Column("The share for which only the genome could tell.") double unknownShare,
    @Column("The gene's span, as `contig:start-end` for a genome browser.") String locus) {
  public static final Table<UnproductiveRow> TABLE =
      Table.of("unproductive.tsv", UnproductiveRow.class);
}
