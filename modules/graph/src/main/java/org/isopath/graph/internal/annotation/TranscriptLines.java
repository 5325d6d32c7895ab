package org.isopath.graph.internal.annotation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopath.graph.Strand;
import org.isopath.graph.internal.Multimaps;

/** The transcripts' own lines, which tell the copies of an id apart. */
final class TranscriptLines {
  /** Where a line lies. */
  record Span(String contig, Strand strand, int start, int end) {}

  private final Map<String, List<Span>> spans = new HashMap<>();

  /** The {@code transcript_id} of each line, by which exons may refer to it in place of its id. */
  private final Map<String, String> aliases = new HashMap<>();

  private final Set<String> transSpliced = new HashSet<>();

  void add(FeatureLine line) {
    String plainId = line.transcriptId();
    String id = line.has(Attribute.ID) ? ParentLinks.label(line) : plainId;
    if (id.isEmpty()) {
      return;
    }
    aliases.put(id, plainId);
    if (line.attribute(Attribute.EXCEPTION).contains("trans-splicing")) {
      transSpliced.add(id);
    }
    if (line.hasLocation()) {
      Span span = new Span(line.contig(), line.strand(), line.start(), line.end());
      if (!of(id).contains(span)) {
        Multimaps.put(spans, id, span);
      }
    }
  }

  /** The distinct lines of {@code id}. */
  List<Span> of(String id) {
    return spans.getOrDefault(id, List.of());
  }

  /** Whether a line of {@code id} says that it is trans-spliced, as NCBI's do. */
  boolean isTransSpliced(String id) {
    return transSpliced.contains(id);
  }

  /** The ids of the lines that belong to none of the transcripts {@code built}. */
  List<String> without(Set<String> built) {
    return aliases.entrySet().stream()
        .filter(ids -> !built.contains(ids.getKey()) && !built.contains(ids.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
