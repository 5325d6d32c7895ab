package org.isopath.graph.internal.annotation;

import org.isopath.graph.AnnotatedTranscript;
import org.isopath.graph.internal.Cds;
import org.jspecify.annotations.Nullable;

/**
 * A transcript with the details that the graph keeps outside its digest.
 *
 * @param partial whether it is only a part of a molecule, as after trans-splicing
 */
record ParsedTranscript(AnnotatedTranscript transcript, @Nullable Cds cds, boolean partial) {
  ParsedTranscript inGene(String geneId, String geneName) {
    return renamed(transcript.id(), geneId, geneName, transcript.contig());
  }

  ParsedTranscript onContig(String contig) {
    return renamed(transcript.id(), transcript.geneId(), transcript.geneName(), contig);
  }

  ParsedTranscript renamed(String id, String geneId, String geneName, String contig) {
    if (id.equals(transcript.id())
        && geneId.equals(transcript.geneId())
        && geneName.equals(transcript.geneName())
        && contig.equals(transcript.contig())) {
      return this;
    }
    return new ParsedTranscript(
        new AnnotatedTranscript(
            id, geneId, geneName, contig, transcript.strand(), transcript.exons()),
        cds,
        partial);
  }
}
