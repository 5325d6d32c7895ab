package org.isopath.cohort.internal.rows;

import java.util.List;
import org.isopath.core.internal.table.Required;
import org.isopath.core.internal.table.Shown;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** One gene over the whole course. */
public record DiceGeneRow(
    @Column("The gene.") @Required String geneId,
    @Column("Its name.") String geneName,
    @Column("Its number of transcripts.") @Shown int isoforms,
    @Column("Its fragments in all samples.") @Shown double fragments,
    @Column("The evidence that its shares change over time and are not constant; 2 is strong.")
        @Required
        double log10BayesFactor,
    @Column("The widest range of one transcript's `psi` over the times with samples.") @Shown
        double maxDeltaPsi,
    @Column(
            "The area under the spliced fraction, divided by that fraction at the last time;"
                + " NA without pre-mRNA.")
        double splicingAuc,
    @Column("`ok`, `no_fragments`, `one_isoform`, `too_many_isoforms` or `not_converged`.")
        @Required
        DiceStatus status,
    @Column(
            value = "Reasons to doubt the gene in some sample, such as `multimapped`.",
            optional = true)
        List<String> flags,
    @Column(value = "The gene's span, as `contig:start-end` for a genome browser.", optional = true)
        String locus) {

  public static final Table<DiceGeneRow> TABLE = Table.of("dice.genes.tsv", DiceGeneRow.class);
}
