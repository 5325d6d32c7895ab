package org.isopath.graph.internal.annotation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.graph.AnnotatedTranscript;
import org.isopath.graph.internal.Cds;
import org.isopath.graph.internal.TranscriptDetails;

/** Merges the transcripts of files, and makes their ids distinct. */
final class AnnotationMerger {
  static final Comparator<AnnotatedTranscript> BY_POSITION =
      Comparator.comparing(AnnotatedTranscript::contig)
          .thenComparingInt(AnnotatedTranscript::start)
          .thenComparing(AnnotatedTranscript::id)
          .thenComparing(AnnotatedTranscript::geneId)
          .thenComparing(AnnotatedTranscript::strand)
          .thenComparingInt(AnnotatedTranscript::end);

  private record GeneKey(String id, String contig) {
    static GeneKey of(AnnotatedTranscript transcript) {
      return new GeneKey(transcript.geneId(), transcript.contig());
    }
  }

  private final Log log;
  private final List<AnnotatedTranscript> merged = new ArrayList<>();
  private final Map<String, Cds> cdsById = new HashMap<>();
  private final Set<String> partialIds = new HashSet<>();
  private final Set<String> transcriptIds = new HashSet<>();
  private final Set<String> geneIds = new HashSet<>();
  private final Set<String> renamed = new TreeSet<>();

  AnnotationMerger(Log log) {
    this.log = log;
  }

  /** Adds the {@code transcripts} of a further file, which are sorted by position. */
  void add(Path file, List<ParsedTranscript> transcripts) {
    EarlierTranscripts earlier = new EarlierTranscripts(merged);
    List<ParsedTranscript> read =
        merged.isEmpty()
            ? transcripts
            : transcripts.stream()
                .map(one -> one.onContig(earlier.contigNamed(one.transcript().contig())))
                .toList();
    Map<GeneKey, AnnotatedTranscript> siblingHosts = new HashMap<>();
    for (ParsedTranscript one : read) {
      earlier
          .geneFor(one.transcript())
          .ifPresent(host -> siblingHosts.putIfAbsent(GeneKey.of(one.transcript()), host));
    }
    Map<GeneKey, String> newGenes = new HashMap<>();
    int before = merged.size();
    int joined = 0;
    for (ParsedTranscript one : read) {
      AnnotatedTranscript transcript = one.transcript();
      Optional<String> twin = earlier.idOfSameExons(transcript);
      if (twin.isPresent()) {
        addCds(twin.get(), one);
        continue;
      }
      Optional<AnnotatedTranscript> host =
          earlier.geneFor(transcript).or(() -> hostOfSibling(transcript, siblingHosts));
      String geneId =
          host.isPresent()
              ? host.get().geneId()
              : newGenes.computeIfAbsent(
                  GeneKey.of(transcript), key -> unique(geneIds, key.id(), key.contig()));
      keep(one, geneId, host.orElse(transcript).geneName());
      joined += host.isPresent() ? 1 : 0;
    }
    String summary = file + ": " + Numbers.grouped(read.size()) + " transcripts";
    int known = read.size() - (merged.size() - before);
    log.note(
        before == 0
            ? summary
            : "%s, of which %s were known and %s join a known gene"
                .formatted(summary, Numbers.grouped(known), Numbers.grouped(joined)));
  }

  Annotation finish() {
    renamed.removeAll(partialIds);
    if (!renamed.isEmpty()) {
      log.warn(
          "gave a suffix to %s id(s) that were in use at another place: %s"
              .formatted(Numbers.grouped(renamed.size()), Words.some(renamed)));
    }
    merged.sort(BY_POSITION);
    return new Annotation(List.copyOf(merged), new TranscriptDetails(cdsById, partialIds));
  }

  private void keep(ParsedTranscript one, String geneId, String geneName) {
    String contig = one.transcript().contig();
    String id = unique(transcriptIds, one.transcript().id(), contig);
    merged.add(one.renamed(id, geneId, geneName, contig).transcript());
    addCds(id, one);
    if (one.partial()) {
      partialIds.add(id);
    }
  }

  private void addCds(String id, ParsedTranscript source) {
    if (source.cds() != null) {
      cdsById.putIfAbsent(id, source.cds());
    }
  }

  /** A transcript without known splice sites, such as an unspliced one, goes with its siblings. */
  private static Optional<AnnotatedTranscript> hostOfSibling(
      AnnotatedTranscript transcript, Map<GeneKey, AnnotatedTranscript> hosts) {
    return Optional.ofNullable(hosts.get(GeneKey.of(transcript)))
        .filter(host -> host.start() <= transcript.end() && host.end() >= transcript.start())
        .filter(host -> !host.strand().opposes(transcript.strand()));
  }

  private String unique(Set<String> taken, String id, String contig) {
    if (taken.add(id)) {
      return id;
    }
    String stem = id + "_" + contig;
    String free = stem;
    for (int copy = 2; !taken.add(free); copy++) {
      free = stem + "_" + copy;
    }
    renamed.add(free);
    return free;
  }
}
