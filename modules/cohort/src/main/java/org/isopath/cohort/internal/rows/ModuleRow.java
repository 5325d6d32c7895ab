package org.isopath.cohort.internal.rows;

import java.util.List;
import org.isopath.core.internal.table.Required;
import org.isopath.core.internal.table.Shown;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** The test of one module under one contrast. */
public record ModuleRow(
    @Column("The module, event or gene.") @Required String moduleId,
    @Column("Its gene, if the input names it.") String geneId,
    @Column("The gene's symbol.") String geneName,
    @Column("The contrast, `overall` for the test of all conditions, or the predictor's name.")
        String contrast,
    @Column("The compared groups, the reference first.") List<String> groups,
    @Column("The number of its isoforms.") int isoforms,
    @Column("How many of them have enough fragments to be tested.") int testedIsoforms,
    @Column("The fragments of the compared groups that rule out an isoform.") @Shown
        double fragments,
    @Column("The largest absolute `delta_psi` among its isoforms.") @Shown double maxDeltaPsi,
    @Column(
            "The Dirichlet precision: a share ψ has the variance ψ(1 − ψ) / (precision + 1) among replicates.")
        double precision,
    @Column(
            "Twice the log likelihood ratio; for the moderated test, the sum of the isoforms' χ², each times 1 − ψ.")
        double statistic,
    @Column("Its degrees of freedom.") double df,
    @Column("The p-value of no change, or of none beyond `--min-delta-psi`.") @Required
        double pValue,
    @Column("The Benjamini-Hochberg FDR among the tested modules of the contrast.") @Required
        double fdr,
    @Column("`ok`, `low_coverage`, `one_isoform`, `too_few_samples` or `too_many_isoforms`.")
        @Required
        TestStatus status,
    @Column("Whether the input says that an isoform needs a junction that the annotation lacks.")
        boolean novel,
    @Column(
            value =
                "Reasons to doubt the result: `junctions_and_exons_disagree`, `multimapped`, `guessed_end`, `one_sample`.",
            optional = true)
        List<String> flags,
    @Column(
            value = "Where it is, as `contig:start-end` for a genome browser, if the input tells.",
            optional = true)
        String locus,
    @Column(
            value = "What differs in the test group, in words. It says nothing of significance.",
            optional = true)
        String change) {
  public static final Table<ModuleRow> TABLE = Table.of("rmatsiso.tsv", ModuleRow.class);
}
