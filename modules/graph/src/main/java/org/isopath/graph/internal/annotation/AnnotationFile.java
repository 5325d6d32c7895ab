package org.isopath.graph.internal.annotation;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Parallel;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;

/** Reads one GTF or GFF3 file. Each line is taken in the syntax that it is written in. */
final class AnnotationFile {
  private final Path file;
  private final Log log;
  private final IdAttributes byAttribute;
  private final ParentLinks byParent = new ParentLinks();
  private final TranscriptLines transcriptLines = new TranscriptLines();
  private final Map<String, Integer> circularLengths = new HashMap<>();
  private final Map<String, FeatureType> types = new HashMap<>();

  /** For each type that is not known, the parents or transcript ids of its lines. */
  private final Map<String, Set<String>> ownersOfUnknown = new TreeMap<>();

  /** The numbers of the exonic lines that belong to no transcript and no gene. */
  private final LongArrayList orphans = new LongArrayList();

  private AnnotationFile(Path file, Log log) {
    this.file = file;
    this.log = log;
    this.byAttribute = new IdAttributes(file);
  }

  /** The transcripts in no order, and with ids that may repeat. */
  static List<ParsedTranscript> read(Path file, Log log, Findings findings, Parallel parallel) {
    AnnotationFile reader = new AnnotationFile(file, log);
    try (LineReader lines = LineReader.open(file)) {
      for (FeatureLine line = new FeatureLine(lines); line.next(); ) {
        reader.add(line);
      }
    }
    return reader.transcripts(findings, parallel);
  }

  private void add(FeatureLine line) {
    FeatureType type = types.computeIfAbsent(line.type(), FeatureType::of);
    if (type.isExonic()) {
      addPart(line, type);
    } else if (type != FeatureType.REDUNDANT) {
      addFeature(line, type);
    }
  }

  private void addPart(FeatureLine line, FeatureType type) {
    line.requireValid();
    // rtracklayer writes ID and Parent in the syntax of GTF when it converts a GFF3 file.
    if ((line.isGff3() || !line.has(Attribute.TRANSCRIPT_ID)) && !line.parents().isEmpty()) {
      byParent.addPart(line, type);
    } else if (!byAttribute.addPart(line, type)) {
      orphans.add(line.number());
    }
  }

  /** No exon comes from such a line, so nothing on it is a reason to refuse the file. */
  private void addFeature(FeatureLine line, FeatureType type) {
    byParent.addFeature(line, type);
    if (type == FeatureType.GENE || type.isTranscript()) {
      byAttribute.addFeature(line, type);
    } else if (line.attribute(Attribute.IS_CIRCULAR).equalsIgnoreCase("true")
        && line.hasLocation()) {
      circularLengths.merge(line.contig(), line.end(), Math::max);
    }
    if (type.isTranscript()) {
      transcriptLines.add(line);
    } else if (type == FeatureType.UNKNOWN || type == FeatureType.CONTAINER) {
      Set<String> owners = ownersOfUnknown.computeIfAbsent(line.type(), name -> new HashSet<>());
      owners.addAll(line.has(Attribute.PARENT) ? line.parents() : List.of(line.transcriptId()));
    }
  }

  private List<ParsedTranscript> transcripts(Findings findings, Parallel parallel) {
    List<RawTranscript> raw = new ArrayList<>(byAttribute.transcripts());
    raw.addAll(byParent.transcripts());
    if (raw.isEmpty()) {
      throw noTranscript();
    }
    TranscriptAssembler assembler =
        new TranscriptAssembler(transcriptLines, circularLengths, findings);
    return parallel.beside(
        () -> assembler.assemble(raw, parallel), () -> noteWhatIsLeftOut(raw, findings));
  }

  private void noteWhatIsLeftOut(List<RawTranscript> raw, Findings findings) {
    Set<String> ids = new HashSet<>(2 * raw.size());
    ids.addAll(byParent.parentIds());
    raw.forEach(one -> ids.add(one.key().id()));
    transcriptLines.without(ids).forEach(id -> findings.add(Findings.Kind.NO_EXONS, id));
    warnOfUnknownTypes(ids);
    if (!orphans.isEmpty()) {
      log.warn(
          "%s: left out %s exon, UTR or CDS line(s) without transcript_id, gene_id or Parent: line %s"
              .formatted(file, Numbers.grouped(orphans.size()), Words.some(orphans)));
    }
  }

  /**
   * In GTF, the lines of an unknown type may be all that a transcript has, so any line with a
   * {@code transcript_id} counts. In GFF3 it must have a transcript as its parent.
   */
  private void warnOfUnknownTypes(Set<String> transcriptIds) {
    boolean linked = !byParent.parentIds().isEmpty();
    ownersOfUnknown.forEach(
        (type, owners) -> {
          List<String> transcripts =
              owners.stream()
                  .filter(id -> linked ? transcriptIds.contains(id) : !id.isEmpty())
                  .sorted()
                  .toList();
          if (!transcripts.isEmpty()) {
            log.warn(
                "%s: ignored the lines of the unknown type %s under %s transcript(s): %s. If they are exons, name them exon"
                    .formatted(
                        file,
                        Words.quoted(type),
                        Numbers.grouped(transcripts.size()),
                        Words.some(transcripts)));
          }
        });
  }

  private InputException noTranscript() {
    if (!orphans.isEmpty()) {
      return InputException.at(
          file,
          orphans.getLong(0),
          "the exon has none of the attributes transcript_id, gene_id and Parent; add one");
    }
    String found =
        types.isEmpty()
            ? "it has no features"
            : "its features are " + Words.some(new TreeSet<>(types.keySet()));
    return InputException.in(
        file, "found no exon (" + found + "); give a GTF or GFF3 file with exon lines");
  }
}
