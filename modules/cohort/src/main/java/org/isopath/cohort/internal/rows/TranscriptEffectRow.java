package org.isopath.cohort.internal.rows;

import java.util.List;
import org.isopath.core.internal.table.Required;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;

/** A row of {@code P.transcript-effects.tsv}. Positions that are missing are NaN. */
public record TranscriptEffectRow(
    @Column("The transcript.") @Required String transcriptId,
    @Column("Whether it has an open reading frame (ORF); NA if only the genome could tell.")
        Answer coding,
    @Column(
            "Whether its stop codon lies over 50 bases before its last junction, which predicts nonsense-mediated decay; NA if only the genome could tell.")
        @Required
        Answer nmd,
    @Column("Its gene.") String geneId,
    @Column("The gene's symbol, or its id if it has none.") String geneName,
    @Column(
            "What the ORF rests on: annotated, annotated_start, annotated_frame or longest_orf; NA without one.")
        String orfSource,
    @Column("The position in the genome of the ORF's first base.") @Required double startCodon,
    @Column("The position of the last base of its stop codon; NA if it has none.") @Required
        double stopCodon,
    @Column("The number of amino acids.") double proteinLength,
    @Column(
            "The bases from the stop codon to the last junction; negative if the stop lies behind it.")
        double stopToLastJunction,
    @Column("Whether it was made from junctions that the annotation lacks.") boolean novel,
    @Column(
            "Any of no_start, no_stop, selenocysteine, inner_stop, programmed_frameshift, mitochondrial_code and no_genome.")
        List<String> flags,
    @Column("The transcript's span, as `contig:start-end` for a genome browser.") String locus) {
  public static final Table<TranscriptEffectRow> TABLE =
      Table.of("transcript-effects.tsv", TranscriptEffectRow.class);
}
