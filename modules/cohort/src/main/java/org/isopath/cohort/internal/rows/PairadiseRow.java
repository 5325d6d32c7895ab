package org.isopath.cohort.internal.rows;

import java.util.List;
import org.isopath.core.internal.table.Required;
import org.isopath.core.internal.table.Shown;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;
import org.isopath.graph.internal.EventVersions;

/** One test. */
public record PairadiseRow(
    @Column("The event.") @Required String eventId,
    @Column(
            "The SNP whose alleles are compared, as contig:position:reference:alternate; NA otherwise.")
        @Shown
        String snp,
    @Column("What is compared.") String contrast,
    @Column("Informative pairs: those with reads on both sides.") @Required @Shown int pairs,
    @Column("The reads of the reference group, or allele, in those pairs.") double referenceReads,
    @Column("The same for the test group, or the alternate allele.") double testReads,
    @Column("Mean psi of the reference group over those pairs.") @Shown double psiReference,
    @Column("Mean psi of the test group.") @Shown double psiTest,
    @Column("Test minus reference.") @Required @Shown double deltaPsi,
    @Column("Lower end of its 95% interval.") double deltaPsiLow,
    @Column("Upper end of its 95% interval.") double deltaPsiHigh,
    @Column("The difference in mean logit psi.") double delta,
    @Column("Variance of logit psi that the two sides of a pair share.") double subjectVariance,
    @Column("Further variance in the reference group.") double referenceVariance,
    @Column("Further variance in the test group.") double testVariance,
    @Column("Correlation of logit psi between the two sides of a pair; NA if one does not vary.")
        double correlation,
    @Column(name = "p_value", value = "The p-value; never 0.") @Required double pValue,
    @Column("Benjamini-Hochberg adjusted p-value among the tested rows of the contrast.") @Required
        double fdr,
    @Column(
            "ok, or why there is no test: no_pairs, few_pairs, low_coverage, one_form or extreme_psi.")
        @Required
        TestStatus status,
    @Column("Whether the input says that it needs a junction that the annotation lacks.")
        boolean novel,
    @Column(value = "Reasons to doubt the result, as in `P.rmatsiso.tsv`.", optional = true)
        List<String> flags,
    @Column(value = "The gene's symbol, if the input tells.", optional = true) String geneName,
    @Column(
            value = "The span of the event's splice sites, as `contig:start-end`, if its id tells.",
            optional = true)
        String locus) {

  public static final Table<PairadiseRow> TABLE =
      EventVersions.mark(Table.of("pairadise.tsv", PairadiseRow.class));

  /** This row once the FDR of its contrast is known. */
  public PairadiseRow withFdr(double adjusted) {
    return new PairadiseRow(
        eventId,
        snp,
        contrast,
        pairs,
        referenceReads,
        testReads,
        psiReference,
        psiTest,
        deltaPsi,
        deltaPsiLow,
        deltaPsiHigh,
        delta,
        subjectVariance,
        referenceVariance,
        testVariance,
        correlation,
        pValue,
        adjusted,
        status,
        novel,
        flags,
        geneName,
        locus);
  }
}
