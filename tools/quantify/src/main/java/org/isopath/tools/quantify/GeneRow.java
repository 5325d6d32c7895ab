package org.isopath.tools.quantify;

import java.util.List;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** The estimates of one gene. */
record GeneRow(
    @Column("The gene.") String geneId,
    @Column("Its name.") String geneName,
    @Column("The number of its transcripts.") int isoforms,
    @Column("The mean effective length of its molecules.") double effectiveLength,
    @Column("The fragments that come from it.") double fragments,
    @Column("Its molecules per million of the sample's.") double tpm,
    @Column("Fragments in its exons that no transcript can give: the sign of a missing isoform.")
        double unexplainedFragments,
    @Column("Those as a share of them and `fragments` together.") double unexplainedShare,
    @Column("What the chain of its worst share is worth in independent draws; NA if none ran.")
        double effectiveDraws,
    @Column("`ok`, `no_fragments`, `not_converged` or `too_many_isoforms`.") Status status,
    @Column("Fragments on its exons that are put down to unspliced RNA, and so not in `fragments`.")
        double unsplicedFragments,
    @Column("Reasons to doubt its shares, as in the table of isoforms.") List<String> flags,
    @Column(value = "The gene's span, as `contig:start-end` for a genome browser.", optional = true)
        String locus) {

  static final Table<GeneRow> TABLE = Table.of("genes.tsv", GeneRow.class);
}
