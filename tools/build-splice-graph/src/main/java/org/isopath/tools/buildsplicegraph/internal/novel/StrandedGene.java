package org.isopath.tools.buildsplicegraph.internal.novel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopath.graph.AnnotatedTranscript;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;

/** The transcripts of one gene on one strand, and the stretch that they span. */
record StrandedGene(
    String id, String contig, Strand strand, Interval span, List<AnnotatedTranscript> transcripts) {
  private record Key(String geneId, Strand strand) {}

  /** The genes of {@code transcripts}, in the order in which they first appear. */
  static List<StrandedGene> of(List<AnnotatedTranscript> transcripts) {
    Map<Key, List<AnnotatedTranscript>> groups = new LinkedHashMap<>();
    for (AnnotatedTranscript transcript : transcripts) {
      groups
          .computeIfAbsent(
              new Key(transcript.geneId(), transcript.strand()), key -> new ArrayList<>())
          .add(transcript);
    }
    List<StrandedGene> genes = new ArrayList<>(groups.size());
    groups.forEach(
        (key, group) -> {
          int start = group.stream().mapToInt(AnnotatedTranscript::start).min().orElseThrow();
          int end = group.stream().mapToInt(AnnotatedTranscript::end).max().orElseThrow();
          genes.add(
              new StrandedGene(
                  key.geneId(),
                  group.get(0).contig(),
                  key.strand(),
                  new Interval(start, end),
                  group));
        });
    return genes;
  }

  /** A further transcript of this gene. */
  AnnotatedTranscript transcript(String transcriptId, List<Interval> exons) {
    return new AnnotatedTranscript(
        transcriptId, id, transcripts.get(0).geneName(), contig, strand, exons);
  }
}
