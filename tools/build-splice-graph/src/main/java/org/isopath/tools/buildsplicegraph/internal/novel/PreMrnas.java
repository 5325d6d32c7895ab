package org.isopath.tools.buildsplicegraph.internal.novel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isopath.graph.AnnotatedTranscript;
import org.isopath.graph.Interval;

/** The unspliced transcripts of genes. */
public final class PreMrnas {
  private PreMrnas() {}

  /** One for each gene and strand that has introns, unless a transcript is that span already. */
  public static List<AnnotatedTranscript> of(List<AnnotatedTranscript> transcripts) {
    List<AnnotatedTranscript> unspliced = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    transcripts.forEach(transcript -> ids.add(transcript.id()));
    for (StrandedGene gene : StrandedGene.of(transcripts)) {
      List<Interval> span = List.of(gene.span());
      if (gene.transcripts().stream().anyMatch(transcript -> transcript.exons().size() > 1)
          && gene.transcripts().stream().noneMatch(transcript -> transcript.exons().equals(span))) {
        String id = gene.id() + ":pre-mRNA";
        for (int copy = 2; !ids.add(id); copy++) {
          id = gene.id() + ":pre-mRNA_" + copy;
        }
        unspliced.add(gene.transcript(id, span));
      }
    }
    return unspliced;
  }
}
