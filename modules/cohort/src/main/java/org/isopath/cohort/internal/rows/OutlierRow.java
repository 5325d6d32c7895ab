package org.isopath.cohort.internal.rows;

import java.util.List;
import org.isopath.core.internal.table.Required;
import org.isopath.core.internal.table.Shown;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** One module in which one sample departs from the cohort. */
public record OutlierRow(
    @Column("The sample. Its rows are ranked by `p_value`.") @Required @Shown String sample,
    @Column("The module, junction cluster or retained intron.") @Required String moduleId,
    @Column("Its gene, if the input names it.") String geneId,
    @Column("The gene's symbol.") String geneName,
    @Column("The isoform or junction that departs most clearly; of two, the one that is gained.")
        String isoformId,
    @Column("The one that moves most in the other direction.") String otherIsoformId,
    @Column(
            "`cryptic_exon`, `cryptic_site`, `exon_skipping`, `exon_inclusion`, `intron_retention`,"
                + " `intron_removal`, `alternative_site` or `other`; NA if the input has no coordinates.")
        String change,
    @Column("The sample's fragments that tell the isoform's share.") @Shown double fragments,
    @Column("The isoform's share of the module in this sample.") @Shown double psi,
    @Column("The share that the other samples predict for this one.") @Required @Shown
        double psiExpected,
    @Column("`psi` minus `psi_expected`.") @Shown double deltaPsi,
    @Column("The p-value, adjusted for the number of isoforms in the module.") @Required
        double pValue,
    @Column("The Benjamini-Hochberg FDR among the modules that are tested in this sample.")
        @Required
        double fdr,
    @Column("That FDR among the modules of the sample's gene list; NA outside the list.")
        double listedFdr,
    @Column(
            "The lowest share among the other samples, their nine deciles, and the highest; NA"
                + " against a stored reference.")
        double[] cohortPsi,
    @Column("Whether the annotation or the stored reference lacks the gained isoform.")
        boolean novel,
    @Column("Reasons to doubt the row, such as `noisy_sample`.") List<String> flags,
    @Column(
            value =
                "Where the module is, as `contig:start-end` for a genome browser, if the input tells.",
            optional = true)
        String locus) {
  public static final Table<OutlierRow> TABLE = Table.of("outliers.tsv", OutlierRow.class);
}
