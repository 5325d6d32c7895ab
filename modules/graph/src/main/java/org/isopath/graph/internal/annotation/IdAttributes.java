package org.isopath.graph.internal.annotation;

import static org.isopath.graph.internal.annotation.Attribute.GENE_ID;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.graph.internal.Multimaps;
import org.isopath.graph.internal.annotation.TranscriptParts.Part;
import org.isopath.graph.internal.annotation.TranscriptParts.TranscriptKey;
import org.jspecify.annotations.Nullable;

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
   * @param linesAbove the number of transcript lines that came before it
   */
  private record Unassigned(
      TranscriptKey key, String geneName, Part part, int linesAbove, long line) {}

  private record TranscriptLine(String id, String geneId, String geneName) {}

  private final Path file;

  /** In the order of the file, which is mostly nearly sorted, and so quick to sort. */
  private final Map<TranscriptKey, TranscriptParts> transcripts = new LinkedHashMap<>();

  private final List<TranscriptLine> transcriptLines = new ArrayList<>();
  private final Map<String, String> namesOnGeneLines = new HashMap<>();

  private final List<Unassigned> unassigned = new ArrayList<>();

  /** The transcript of the last exonic line, which is mostly that of the next one too. */
  private @Nullable TranscriptKey latestKey;

  private TranscriptParts latest = new TranscriptParts();

  IdAttributes(Path file) {
    this.file = file;
  }

  /** Takes a line of a gene or a transcript. */
  void addFeature(FeatureLine line, FeatureType type) {
    String geneId = line.attribute(GENE_ID);
    String id = type.isTranscript() ? line.transcriptId() : "";
    String name = geneId.isEmpty() && id.isEmpty() ? "" : line.firstOf(GENE_NAMES);
    if (!id.isEmpty()) {
      transcriptLines.add(new TranscriptLine(id, geneId, name));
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
      int above = transcriptLines.size();
      unassigned.add(
          new Unassigned(key, line.firstOf(GENE_NAMES), Part.of(line, type), above, line.number()));
    }
    return !key.geneId().isEmpty();
  }

  /** The transcripts, after the last line. */
  List<RawTranscript> transcripts() {
    if (!unassigned.isEmpty()) {
      assignLines();
    }
    takeNamesOfTranscriptLines();
    List<RawTranscript> all = new ArrayList<>(transcripts.size());
    transcripts.forEach(
        (key, parts) ->
            all.add(
                new RawTranscript(
                    key, parts, namesOnGeneLines.getOrDefault(key.geneId(), ""), false)));
    return all;
  }

  private void assignLines() {
    Map<String, List<Integer>> linesOfGene = new HashMap<>();
    for (int i = 0; i < transcriptLines.size(); i++) {
      Multimaps.put(linesOfGene, transcriptLines.get(i).geneId(), i);
    }
    for (Unassigned line : unassigned) {
      TranscriptKey key = line.key();
      String id = transcriptOf(line, linesOfGene.getOrDefault(key.geneId(), List.of()));
      TranscriptParts parts =
          partsOf(new TranscriptKey(id, key.geneId(), key.contig(), key.strand()));
      parts.add(line.part());
      parts.offerGeneName(line.geneName());
    }
  }

  /** A transcript whose exons name no gene takes the name on the last of its own lines. */
  private void takeNamesOfTranscriptLines() {
    Map<List<String>, List<TranscriptParts>> nameless = new HashMap<>();
    transcripts.forEach(
        (key, parts) -> {
          if (parts.geneName().isEmpty()) {
            Multimaps.put(nameless, List.of(key.id(), key.geneId()), parts);
          }
        });
    for (int i = transcriptLines.size() - 1; i >= 0 && !nameless.isEmpty(); i--) {
      TranscriptLine line = transcriptLines.get(i);
      List<TranscriptParts> own =
          nameless.remove(List.of(line.id(), line.geneId().isEmpty() ? line.id() : line.geneId()));
      if (own != null) {
        own.forEach(parts -> parts.offerGeneName(line.geneName()));
      }
    }
  }

  /** The gene's only transcript, or else the one whose line came last before this one. */
  private String transcriptOf(Unassigned line, List<Integer> linesOfGene) {
    String geneId = line.key().geneId();
    if (linesOfGene.isEmpty()) {
      return geneId;
    }
    int found = Collections.binarySearch(linesOfGene, line.linesAbove());
    int above = found < 0 ? -found - 1 : found;
    if (linesOfGene.size() > 1 && above == 0) {
      throw InputException.at(
          file,
          line.line(),
          "the line has no transcript_id, and gene %s has several transcripts; add the attribute"
              .formatted(Words.quoted(geneId)));
    }
    return transcriptLines.get(linesOfGene.get(Math.max(0, above - 1))).id();
  }

  private TranscriptParts partsOf(TranscriptKey key) {
    if (!key.equals(latestKey)) {
      latestKey = key;
      latest = transcripts.computeIfAbsent(key, absent -> new TranscriptParts());
    }
    return latest;
  }
}
