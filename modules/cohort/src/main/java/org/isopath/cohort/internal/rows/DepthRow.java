package org.isopath.cohort.internal.rows;

import org.isopath.core.internal.table.Required;
import org.isopath.core.internal.table.Shown;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** What one gene needs. */
public record DepthRow(
    @Column("The gene.") @Required String geneId,
    @Column("Its name.") String geneName,
    @Column("Its number of transcripts.") @Required @Shown int isoforms,
    @Column(
            "The Cramér–Rao bound of its hardest transcript: with N fragments in the gene, the"
                + " variance of `psi` is at least this over N. NA if some share has no bound.")
        double crBound,
    @Column("The mean of that bound over its transcripts.") double meanCrBound,
    @Column("The fragments in the gene that give every share the wanted precision.")
        @Required
        @Shown
        double fragmentsNeeded,
    @Column("The fragments in the library that give the gene as many; NA without `--isoforms`.")
        @Shown
        double libraryFragmentsNeeded,
    @Column("Groups of transcripts that cannot be told apart: commas within, semicolons between.")
        String indistinguishable,
    @Column("`ok`, `one_isoform`, `not_identifiable`, `too_short` or `too_many_isoforms`.")
        DepthStatus status,
    @Column(value = "The gene's span, as `contig:start-end` for a genome browser.", optional = true)
        String locus) {

  public static final Table<DepthRow> TABLE = Table.of("depth.tsv", DepthRow.class);
}
