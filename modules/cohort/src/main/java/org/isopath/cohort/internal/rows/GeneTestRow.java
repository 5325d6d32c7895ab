package org.isopath.cohort.internal.rows;

import java.util.List;
import org.isopath.core.internal.table.Required;
import org.isopath.core.internal.table.Shown;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** Whether any module of a gene changes under one contrast. */
public record GeneTestRow(
    @Column("The gene. A module whose input names no gene counts as a gene of its own.") @Required
        String geneId,
    @Column("As in the table of modules.") String contrast,
    @Column("The p-value of no change in any of its tested modules, by Simes's method.") @Required
        double pValue,
    @Column("The Benjamini-Hochberg FDR among the tested genes of the contrast.") @Required
        double fdr,
    @Column("`ok` if a module was tested, and otherwise the status of its best covered module.")
        @Required
        TestStatus status,
    @Column("The gene's symbol.") String geneName,
    @Column("The number of its modules.") int modules,
    @Column("How many of them were tested.") @Required @Shown int testedModules,
    @Column("The module with the least p-value. The columns after this one are that module's.")
        String topModuleId,
    @Column("The largest absolute `delta_psi` among its isoforms.") @Shown double maxDeltaPsi,
    @Column("Reasons to doubt its result.") List<String> flags,
    @Column("Where it is, as `contig:start-end`.") String locus,
    @Column("What differs in the test group, in words.") String change) {
  public static final Table<GeneTestRow> TABLE = Table.of("rmatsiso.genes.tsv", GeneTestRow.class);
}
