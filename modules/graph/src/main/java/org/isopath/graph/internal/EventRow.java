package org.isopath.graph.internal;

import java.util.List;
import org.isopath.core.internal.table.Required;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;
import org.isopath.graph.Event;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;

/** A row of {@code P.events.tsv}. */
public record EventRow(
    @Column("The event's id in SUPPA's form.") @Required String eventId,
    @Column("SE, A5, A3, MX, RI, AF or AL.") Event.Type type,
    @Column("The gene.") @Required String geneId,
    @Column("The gene's symbol, or its id if it has none.") String geneName,
    @Column("The transcripts with the form whose share is psi; NA for a retention candidate.")
        @Required
        List<String> inclusionTranscripts,
    @Column("The transcripts with the other form.") List<String> skippingTranscripts,
    @Column("The contig.") String contig,
    @Column("The strand: +, - or a dot.") Strand strand,
    @Column("The exons of the inclusion form, with the flanks that all the transcripts share.")
        List<String> inclusionExons,
    @Column("The same for the skipping form.") List<String> skippingExons,
    @Column("Whether a form needs a junction that the annotation lacks.") boolean novel) {
  public static final Table<EventRow> TABLE =
      Locus.addTo(Table.of("events.tsv", EventRow.class), EventRow::eventId);

  public static EventRow of(Event event) {
    return new EventRow(
        event.id(),
        event.type(),
        event.gene().id(),
        event.gene().name(),
        event.inclusion().transcriptIds(),
        event.skipping().transcriptIds(),
        event.island().contig(),
        event.strand(),
        event.inclusionExons().stream().map(Interval::toString).toList(),
        event.skippingExons().stream().map(Interval::toString).toList(),
        event.novel());
  }
}
