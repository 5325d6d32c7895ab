package org.isopath.cohort.internal.rows;

import java.util.List;
import org.isopath.core.internal.table.Required;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/**
 * A row of {@code P.effects.tsv}: one form of an event, one isoform of a module or one junction of
 * a cluster, set into a host transcript and compared with another. Numbers that are missing are
 * NaN.
 */
public record EffectRow(
    @Column("The event, module or cluster.") @Required String moduleId,
    @Column("inclusion or skipping, the module's isoform, or the cluster's junction.") @Required
        String isoformId,
    @Column("The gene.") String geneId,
    @Column("The gene's symbol, or its id if it has none.") String geneName,
    @Column("The transcript that gives the exons around the forms.") @Required
        String hostTranscript,
    @Column(
            "The other form of an event, or else the host's own. NA for the host's own and for an annotated junction, whose differences are then NA too.")
        String comparedWith,
    @Column(
            "Any of frameshift, in_frame, premature_stop, nmd_gained, nmd_lost, poison_exon, micro_exon, start_changed, end_changed, orf_gained, orf_lost, domain, 5_utr, 3_utr and noncoding.")
        List<String> effects,
    @Column("Where the two differ: cds, 5_utr, 3_utr or noncoding.") String region,
    @Column(
            "Whether the reading frame behind the difference is kept or shifted; NA if no ORF runs through it.")
        String frame,
    @Column("The bases that this form has more than the other.") double lengthChange,
    @Column(
            "The amino acids of its protein between the start and the end that both proteins share.")
        double aminoAcidsGained,
    @Column("The same for the other form's protein.") double aminoAcidsLost,
    @Column(
            "Whether its ORF stops before the other's stop codon, which it has too, or stops so that only it is an NMD target.")
        Answer prematureStop,
    @Column("Whether the host with this form is a target of nonsense-mediated decay (NMD).")
        @Required
        Answer nmd,
    @Column("Whether just one of the two is.") Answer nmdSwitch,
    @Column("Whether the two differ by an inner exon of at most 27 bases.") Answer microExon,
    @Column("The first and last two bases of each of its introns from 5' to 3', such as GT-AG.")
        List<String> spliceSites,
    @Column("The protein domains in which the two differ.") List<String> domains,
    @Column("The position in the genome of the first base of the ORF with this form.") @Required
        double startCodon,
    @Column("The position of the last base of its stop codon; NA if it has none.") @Required
        double stopCodon,
    @Column(
            "The event or module with its flanking exons, or the junction, as `contig:start-end` for a genome browser.")
        String locus) {
  public static final Table<EffectRow> TABLE = Table.of("effects.tsv", EffectRow.class);
}
