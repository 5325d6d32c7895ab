package org.isopath.tools.testrmatsiso;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** One isoform of a module under one contrast. */
record IsoformRow(
    @Column("The module, event or gene.") String moduleId,
    @Column("The isoform.") String isoformId,
    @Column("As in the table of modules.") String contrast,
    @Column(
            "The reference group. In an overall test, the earlier of the two groups in which the isoform differs most.")
        String reference,
    @Column("The test group.") String test,
    @Column("The mean share in the reference group: the fitted one, or the plain mean if untested.")
        double psiReference,
    @Column("The mean share in the test group.") double psiTest,
    @Column("`psi_test` minus `psi_reference`.") double deltaPsi,
    @Column("The mean share in each of the module's `groups`.") double[] psiGroups,
    @Column(
            "The p-value of this isoform's change. It is not adjusted for the number of isoforms or modules.")
        double pValue,
    @Column("The module's status, or `rare_isoform` for an isoform that its test leaves out.")
        Status status,
    @Column("Whether the input says that it needs a junction that the annotation lacks.")
        boolean novel) {
  static final Table<IsoformRow> TABLE = Table.of("rmatsiso.isoforms.tsv", IsoformRow.class);

  static Stream<IsoformRow> of(Comparison comparison) {
    return comparison.outcomes().stream()
        .flatMap(
            outcome ->
                IntStream.range(0, outcome.pairs().size())
                    .mapToObj(isoform -> of(comparison.hypothesis(), outcome, isoform)));
  }

  private static IsoformRow of(Hypothesis hypothesis, Outcome outcome, int isoform) {
    String id = outcome.unit().isoformIds().get(isoform);
    Pair pair = outcome.pairs().get(isoform);
    double[] shares =
        Arrays.stream(outcome.groupShares()).mapToDouble(group -> group[isoform]).toArray();
    return new IsoformRow(
        outcome.unit().id(),
        id,
        hypothesis.name(),
        hypothesis.groups().get(pair.reference()).name(),
        hypothesis.groups().get(pair.test()).name(),
        shares[pair.reference()],
        shares[pair.test()],
        outcome.difference(isoform),
        shares,
        outcome.isoformPValue(isoform),
        outcome.isoformStatus(isoform),
        outcome.unit().novelIsoformIds().contains(id));
  }
}
