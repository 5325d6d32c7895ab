package org.isopath.graph.internal.annotation;

import static org.isopath.graph.internal.annotation.Attribute.GENE_ID;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.graph.internal.Multimaps;
import org.isopath.graph.internal.annotation.TranscriptParts.Part;
import org.isopath.graph.internal.annotation.TranscriptParts.TranscriptKey;

/** Gathers the lines that name their transcript and gene by attributes, as in GTF. */
final class IdAttributes {
  private static final Attribute[] GENE_NAMES = {
    Attribute.GENE_NAME,
    Attribute.FLYBASE_GENE_NAME,
    Attribute.NCBI_GENE_NAME,
    Attribute.STRINGTIE_GENE_NAME
  };

  /**
   * A line with a gene and no transcript id.
   *
   * @param linesAbove the number of transcript lines of its gene that came before it
   */
  private record Unassigned(
      TranscriptKey key, String geneName, Part part, int linesAbove, long line) {}

  private final Path file;

  /** In the order of the file, which is mostly nearly sorted, and so quick to sort. */
  private final Map<TranscriptKey, TranscriptParts> transcripts = new LinkedHashMap<>();

  private final Map<String, List<String>> transcriptsOfGene = new HashMap<>();
  private final Map<String, String> namesOnGeneLines = new HashMap<>();
  private final Map<List<String>, String> namesOnTranscriptLines = new HashMap<>();
  private final List<Unassigned> unassigned = new ArrayList<>();

  IdAttributes(Path file) {
    this.file = file;
  }

  /** Takes a line of a gene or a transcript. */
  void addFeature(FeatureLine line, FeatureType type) {
    String geneId = line.attribute(GENE_ID);
    String id = type.isTranscript() ? line.transcriptId() : "";
    String name = geneId.isEmpty() && id.isEmpty() ? "" : line.firstOf(GENE_NAMES);
    if (!id.isEmpty()) {
      Multimaps.put(transcriptsOfGene, geneId, id);
      namesOnTranscriptLines.put(List.of(id, geneId.isEmpty() ? id : geneId), name);
    } else if (!geneId.isEmpty() && !name.isEmpty()) {
      namesOnGeneLines.merge(geneId, name, (a, b) -> a.compareTo(b) <= 0 ? a : b);
    }
  }

  /** Takes an exon or a part of one, or returns false if it names no transcript and no gene. */
  boolean addPart(FeatureLine line, FeatureType type) {
    String id = line.transcriptId();
    String geneId = line.attribute(GENE_ID);
    if (id.isEmpty() && geneId.isEmpty() && type == FeatureType.CDS) {
      // Gene finders for bacteria and viruses write a CDS with an ID and nothing above it.
      id = line.attribute(Attribute.ID);
    }
    TranscriptKey key =
        new TranscriptKey(id, geneId.isEmpty() ? id : geneId, line.contig(), line.strand());
    if (!id.isEmpty()) {
      TranscriptParts parts = partsOf(key);
      parts.add(Part.of(line, type));
      if (parts.geneName().isEmpty()) {
        parts.offerGeneName(line.firstOf(GENE_NAMES));
      }
    } else if (!geneId.isEmpty()) {
      int above = transcriptsOfGene.getOrDefault(geneId, List.of()).size();
      unassigned.add(
          new Unassigned(key, line.firstOf(GENE_NAMES), Part.of(line, type), above, line.number()));
    }
    return !key.geneId().isEmpty();
  }

  /** The transcripts, after the last line. */
  List<RawTranscript> transcripts() {
    for (Unassigned line : unassigned) {
      TranscriptKey key = line.key();
      TranscriptParts parts =
          partsOf(new TranscriptKey(transcriptOf(line), key.geneId(), key.contig(), key.strand()));
      parts.add(line.part());
      parts.offerGeneName(line.geneName());
    }
    List<RawTranscript> all = new ArrayList<>(transcripts.size());
    transcripts.forEach(
        (key, parts) -> {
          parts.offerGeneName(
              namesOnTranscriptLines.getOrDefault(List.of(key.id(), key.geneId()), ""));
          all.add(
              new RawTranscript(
                  key, parts, namesOnGeneLines.getOrDefault(key.geneId(), ""), false));
        });
    return all;
  }

  /** The gene's only transcript, or else the one whose line came last before this one. */
  private String transcriptOf(Unassigned line) {
    String geneId = line.key().geneId();
    List<String> ids = transcriptsOfGene.getOrDefault(geneId, List.of(geneId));
    if (ids.size() > 1 && line.linesAbove() == 0) {
      throw InputException.at(
          file,
          line.line(),
          "the line has no transcript_id, and gene %s has several transcripts; add the attribute"
              .formatted(Words.quoted(geneId)));
    }
    return ids.get(Math.max(0, line.linesAbove() - 1));
  }

  private TranscriptParts partsOf(TranscriptKey key) {
    return transcripts.computeIfAbsent(key, absent -> new TranscriptParts());
  }
}
