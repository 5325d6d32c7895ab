package org.isopath.cohort.internal.rows;

import java.util.List;
import org.isopath.core.internal.table.Required;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;
import org.isopath.graph.internal.EventVersions;

/** One isoform of a module under one contrast. */
public record ModuleIsoformRow(
    @Column("The module, event or gene.") @Required String moduleId,
    @Column("The isoform.") @Required String isoformId,
    @Column("As in the table of modules.") String contrast,
    @Column(
            "The reference group. In an overall test, the earlier of the two groups in which the isoform differs most.")
        String reference,
    @Column("The test group.") String test,
    @Column("The mean share in the reference group: the fitted one, or the plain mean if untested.")
        double psiReference,
    @Column("The mean share in the test group.") double psiTest,
    @Column(
            "`psi_test` minus `psi_reference`. In an interaction, the difference between the changes in the two levels.")
        @Required
        double deltaPsi,
    @Column("The mean share in each of the module's `groups`.") double[] psiGroups,
    @Column(
            "The p-value of this isoform's change. It is not adjusted for the number of isoforms or modules.")
        double pValue,
    @Column("The module's status, or `rare_isoform` for an isoform that its test leaves out.")
        TestStatus status,
    @Column("Whether the input says that it needs a junction that the annotation lacks.")
        boolean novel,
    @Column(
            value =
                "The lower end of the 95% interval of `delta_psi`; NA with `--method rmatsiso`.",
            optional = true)
        double deltaPsiLow,
    @Column(value = "Its upper end.", optional = true) double deltaPsiHigh,
    @Column(value = "The module's gene, if the input names it.", optional = true) String geneId,
    @Column(value = "The gene's symbol.", optional = true) String geneName,
    @Column(value = "The module's locus.", optional = true) String locus,
    @Column(value = "The module's flags.", optional = true) List<String> flags) {
  public static final Table<ModuleIsoformRow> TABLE =
      EventVersions.mark(Table.of("rmatsiso.isoforms.tsv", ModuleIsoformRow.class));
}
