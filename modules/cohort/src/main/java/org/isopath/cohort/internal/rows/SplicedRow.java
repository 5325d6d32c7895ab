package org.isopath.cohort.internal.rows;

import org.isopath.core.internal.table.Required;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** The spliced fraction of one gene with pre-mRNA at one time. */
public record SplicedRow(
    @Column("The gene.") @Required String geneId,
    @Column("Its name.") String geneName,
    @Column("A time of the sheet or of `--predict`.") @Required double time,
    @Column("The share of the gene's molecules that are not pre-mRNA.") @Required
        double splicedFraction,
    @Column("The lower bound of its 95% interval.") @Required double splicedLow,
    @Column("The upper bound.") @Required double splicedHigh,
    @Column(value = "The gene's span, as `contig:start-end` for a genome browser.", optional = true)
        String locus) {

  public static final Table<SplicedRow> TABLE = Table.of("dice.spliced.tsv", SplicedRow.class);
}
