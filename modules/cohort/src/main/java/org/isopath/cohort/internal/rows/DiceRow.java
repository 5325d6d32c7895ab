package org.isopath.cohort.internal.rows;

import java.util.List;
import org.isopath.core.internal.table.Required;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** The share of one transcript at one time. */
public record DiceRow(
    @Column("The gene.") @Required String geneId,
    @Column("Its name.") String geneName,
    @Column("The transcript.") @Required String transcriptId,
    @Column("A time of the sheet or of `--predict`.") @Required double time,
    @Column("The samples at that time; 0 marks a prediction.") int samples,
    @Column("The gene's fragments in those samples.") double geneFragments,
    @Column("The transcript's share of the gene's molecules.") @Required double psi,
    @Column("The lower bound of the 95% interval of `psi`.") @Required double psiLow,
    @Column("The upper bound.") @Required double psiHigh,
    @Column("The gene's status.") DiceStatus status,
    @Column("Whether the transcript was made from junctions that the annotation lacks.")
        boolean novel,
    @Column(
            value = "Reasons to doubt the gene in some sample, such as `multimapped`.",
            optional = true)
        List<String> flags,
    @Column(value = "The gene's span, as `contig:start-end` for a genome browser.", optional = true)
        String locus) {

  public static final Table<DiceRow> TABLE = Table.of("dice.tsv", DiceRow.class);
}
