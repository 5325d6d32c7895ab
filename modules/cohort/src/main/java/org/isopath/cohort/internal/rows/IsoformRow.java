package org.isopath.cohort.internal.rows;

import java.util.List;
import org.isopath.core.internal.table.Required;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** The estimates of one transcript. */
public record IsoformRow(
    @Column("The transcript.") @Required String transcriptId,
    @Column("Its gene.") @Required String geneId,
    @Column("The gene's name.") String geneName,
    @Column("Its length in bases.") int length,
    @Column("The places that it has for a fragment, weighted by the library's biases.")
        double effectiveLength,
    @Column("The fragments that come from it.") double fragments,
    @Column("Its molecules per million of the sample's.") double tpm,
    @Column("Its share of the gene's fragments; NA if the gene has none.") double readShare,
    @Column("Its share of the gene's molecules; NA if the gene has no fragment.") @Required
        double psi,
    @Column("The lower bound of the 95% interval of `psi`.") @Required double psiLow,
    @Column("The upper bound.") @Required double psiHigh,
    @Column("The posterior standard deviation of `psi`.") double psiSd,
    @Column("Whether it was made from junctions that the annotation lacks.") boolean novel,
    @Column(value = "The sample.", optional = true) String sample,
    @Column(
            value =
                "Reasons to doubt its gene: `multimapped`, `guessed_end`, `unexplained_fragments`.",
            optional = true)
        List<String> flags,
    @Column(value = "The gene's span, as `contig:start-end` for a genome browser.", optional = true)
        String locus) {

  public static final Table<IsoformRow> TABLE = Table.of("isoforms.tsv", IsoformRow.class);
}
