package org.isopath.graph;

import java.util.List;
import org.isopath.graph.internal.event.Forms;

/**
 * One route through an event or a module.
 *
 * @param isoform the chain, with as much of the flanking exons as the transcripts of all the forms
 *     share
 * @param transcripts those that take this route; none for a retention candidate, or for a route of
 *     which transcripts have only parts
 * @param novel whether it exists only through junctions that the annotation lacks
 */
public record Form(Isoform isoform, List<Transcript> transcripts, boolean novel) {
  public Form {
    transcripts = List.copyOf(transcripts);
  }

  /** The form that is novel if all of its transcripts are. */
  static Form of(Isoform isoform, List<Transcript> transcripts) {
    return Forms.of(isoform, transcripts);
  }

  public List<String> transcriptIds() {
    return transcripts.stream().map(Transcript::id).toList();
  }
}
