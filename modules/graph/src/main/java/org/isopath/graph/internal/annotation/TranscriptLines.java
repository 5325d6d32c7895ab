package org.isopath.graph.internal.annotation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopath.graph.Strand;

/** The transcripts' own lines, which tell the copies of an id apart. */
final class TranscriptLines {
  /** Where a line lies. */
  record Span(String contig, Strand strand, int start, int end) {}

  /**
   * The lines of one id.
   *
   * @param alias their {@code transcript_id}, by which exons may refer to them in place of the id
   */
  private record Lines(String alias, List<Span> spans) {}

  /** In the order of the file, which is that of the objects in memory. */
  private final Map<String, Lines> byId = new LinkedHashMap<>();

  private final Set<String> transSpliced = new HashSet<>();

  void add(FeatureLine line) {
    String plainId = line.transcriptId();
    String id = line.has(Attribute.ID) ? ParentLinks.label(line) : plainId;
    if (id.isEmpty()) {
      return;
    }

    if (line.attribute(Attribute.EXCEPTION).contains("trans-splicing")) {
      transSpliced.add(id);
    }
    List<Span> spans = of(id);
    if (line.hasLocation()) {
      Span span = new Span(line.contig(), line.strand(), line.start(), line.end());
      if (spans.isEmpty()) {
        spans = List.of(span);
      } else if (!spans.contains(span)) {
        spans = new ArrayList<>(spans);
        spans.add(span);
      }
    }
    byId.put(id, new Lines(plainId, spans));
  }

  /** The distinct lines of {@code id}. */
  List<Span> of(String id) {
    Lines lines = byId.get(id);
    return lines == null ? List.of() : lines.spans();
  }

  /** Whether a line of {@code id} says that it is trans-spliced, as NCBI's do. */
  boolean isTransSpliced(String id) {
    return transSpliced.contains(id);
  }

  /** The ids of the lines that belong to none of the transcripts {@code built}. */
  List<String> without(Set<String> built) {
    return byId.entrySet().stream()
        .filter(ids -> !built.contains(ids.getKey()) && !built.contains(ids.getValue().alias()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
