package org.isopath.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;

/** Reads one GTF or GFF3 file. Each line is taken in the syntax that it is written in. */
final class AnnotationFile {
  /** Longer than any intron of the human annotation. */
  private static final int SUSPECT_INTRON = 2_000_000;

  private final Path file;
  private final Log log;
  private final Dialect gtf;
  private final Dialect gff3 = new Gff3Dialect();
  private final Copies copies = new Copies();
  private final Map<String, FeatureType> types = new HashMap<>();

  private AnnotationFile(Path file, Log log) {
    this.file = file;
    this.log = log;
    this.gtf = new GtfDialect(file);
  }

  /** The transcripts in no order, and with ids that may repeat. */
  static List<AnnotatedTranscript> read(Path file, Log log) {
    AnnotationFile reader = new AnnotationFile(file, log);
    try (LineReader lines = LineReader.open(file)) {
      for (FeatureLine line = new FeatureLine(lines); line.next(); ) {
        reader.add(line);
      }
    }
    return reader.transcripts();
  }

  private void add(FeatureLine line) {
    FeatureType type = types.computeIfAbsent(line.type(), FeatureType::of);
    boolean linked =
        line.isGff3() && !(type.isExonic() && line.attribute(Attribute.PARENT).isEmpty());
    (linked ? gff3 : gtf).add(line, type);
    if (type == FeatureType.TRANSCRIPT) {
      copies.add(line);
    }
  }

  private List<AnnotatedTranscript> transcripts() {
    List<AnnotatedTranscript> transcripts = new ArrayList<>();
    Set<String> overlapping = new TreeSet<>();
    Set<String> empty = new TreeSet<>();
    for (Dialect dialect : List.of(gtf, gff3)) {
      for (Map.Entry<Draft.Key, Draft> entry : dialect.drafts()) {
        for (List<Interval> exons : copies.split(entry.getKey(), entry.getValue().exons())) {
          transcripts.add(transcript(entry.getKey(), entry.getValue(), exons));
        }
        if (entry.getValue().overlaps()) {
          overlapping.add(entry.getKey().id());
        }
      }
      empty.addAll(dialect.withoutExons());
    }
    if (transcripts.isEmpty()) {
      String found =
          types.isEmpty()
              ? "it has no features"
              : "its features are " + Words.some(new TreeSet<>(types.keySet()));
      throw InputException.in(
          file, "found no exon (" + found + "); give a GTF or GFF3 file with exon lines");
    }
    warn("joined the overlapping exons of", overlapping);
    warn("left out, for lack of exons,", empty);
    warn(
        "an intron of over "
            + Numbers.grouped(SUSPECT_INTRON)
            + " bases may join two loci of one id in",
        ids(transcripts, AnnotationFile::hasSuspectIntron));
    warn(
        "the tables' lists of ids will be ambiguous, for the comma or | in the id of",
        ids(transcripts, one -> one.id().contains(",") || one.id().contains("|")));
    return transcripts;
  }

  private static Set<String> ids(
      List<AnnotatedTranscript> transcripts, Predicate<AnnotatedTranscript> wanted) {
    return transcripts.stream()
        .filter(wanted)
        .map(AnnotatedTranscript::id)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static boolean hasSuspectIntron(AnnotatedTranscript transcript) {
    List<Interval> exons = transcript.exons();
    for (int i = 1; i < exons.size(); i++) {
      if (exons.get(i).start() - exons.get(i - 1).end() - 1 > SUSPECT_INTRON) {
        return true;
      }
    }
    return false;
  }

  private static AnnotatedTranscript transcript(Draft.Key key, Draft draft, List<Interval> exons) {
    String name = draft.geneName().isEmpty() ? key.geneId() : draft.geneName();
    return new AnnotatedTranscript(key.id(), key.geneId(), name, key.contig(), key.strand(), exons);
  }

  private void warn(String action, Set<String> ids) {
    if (!ids.isEmpty()) {
      log.warn(
          file
              + ": "
              + action
              + " "
              + Numbers.grouped(ids.size())
              + " transcript(s): "
              + Words.some(ids));
    }
  }
}
