package org.isopath.tools.exportqtl;

import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** What a phenotype stands for. The QTL programs report only its id. */
record PhenotypeRow(
    @Column("The phenotype, as the BED files and the QTL programs name it.") String phenotypeId,
    @Column("Its group: the gene, or else the module.") String groupId,
    @Column("The module or junction cluster.") String moduleId,
    @Column("The isoform or junction whose share it is.") String isoformId,
    @Column("The gene's symbol, if the input names it.") String geneName,
    @Column("Where the module is, as `contig:start-end` for a genome browser.") String locus) {
  static final Table<PhenotypeRow> TABLE = Table.of("phenotypes.tsv", PhenotypeRow.class);
}
