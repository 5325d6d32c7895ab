package org.isopath.cohort.internal.rows;

import java.util.List;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** One gene in which one sample departs from the cohort. */
public record OutlierGeneRow(
    @Column("The sample. Its rows are ranked by `p_value`.") String sample,
    @Column("The gene; a module without a gene stands for itself.") String geneId,
    @Column("The gene's symbol.") String geneName,
    @Column("The number of its modules that are tested in this sample.") int modules,
    @Column("The one with the lowest p-value.") String moduleId,
    @Column("The kind of change in that module.") String change,
    @Column("Its `delta_psi`.") double deltaPsi,
    @Column("Its p-value times `modules`.") double pValue,
    @Column("The Benjamini-Hochberg FDR among the genes that are tested in this sample.")
        double fdr,
    @Column("That FDR among the genes of the sample's gene list; NA outside the list.")
        double listedFdr,
    @Column("The flags of that module's row.") List<String> flags,
    @Column(
            value =
                "Where the module is, as `contig:start-end` for a genome browser, if the input tells.",
            optional = true)
        String locus) {
  public static final Table<OutlierGeneRow> TABLE =
      Table.of("outliers.genes.tsv", OutlierGeneRow.class);
}
