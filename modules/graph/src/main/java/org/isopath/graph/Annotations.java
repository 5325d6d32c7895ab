package org.isopath.graph;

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
import org.isopath.core.io.Inputs;

/** Reads GTF and GFF3 files into one list of transcripts, which does not depend on line order. */
public final class Annotations {
  private static final Comparator<AnnotatedTranscript> BY_POSITION =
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
  private final Set<String> transcriptIds = new HashSet<>();
  private final Set<String> geneIds = new HashSet<>();
  private final Set<String> renamed = new TreeSet<>();

  private Annotations(Log log) {
    this.log = log;
  }

  /**
   * The transcripts of all {@code files}, by position. A transcript of a later file is dropped if
   * an earlier file has it, and joins the earlier gene with which it shares most splice sites. An
   * id that is taken, as by a copy on another contig, gets a suffix.
   */
  public static List<AnnotatedTranscript> read(List<Path> files, Log log) {
    files.forEach(Inputs::requireReadable);
    Annotations annotations = new Annotations(log);
    files.forEach(annotations::add);
    if (!annotations.renamed.isEmpty()) {
      log.warn(
          "gave a suffix to "
              + Numbers.grouped(annotations.renamed.size())
              + " id(s) that were in use at another place: "
              + Words.some(annotations.renamed));
    }
    annotations.merged.sort(BY_POSITION);
    return List.copyOf(annotations.merged);
  }

  private void add(Path file) {
    List<AnnotatedTranscript> transcripts = AnnotationFile.read(file, log);
    transcripts.sort(BY_POSITION);
    Reference earlier = new Reference(merged);
    Map<GeneKey, String> newGenes = new HashMap<>();
    Map<GeneKey, AnnotatedTranscript> siblingHosts = new HashMap<>();
    for (int i = 0; i < transcripts.size() && !merged.isEmpty(); i++) {
      AnnotatedTranscript transcript = earlier.withKnownContig(transcripts.get(i));
      earlier
          .geneFor(transcript)
          .ifPresent(host -> siblingHosts.putIfAbsent(GeneKey.of(transcript), host));
    }
    int before = merged.size();
    int joined = 0;
    for (AnnotatedTranscript read : transcripts) {
      AnnotatedTranscript transcript = earlier.withKnownContig(read);
      if (!earlier.has(transcript)) {
        String contig = transcript.contig();
        Optional<AnnotatedTranscript> host =
            earlier.geneFor(transcript).or(() -> hostOfSibling(transcript, siblingHosts));
        String geneId =
            host.isPresent()
                ? host.get().geneId()
                : newGenes.computeIfAbsent(
                    GeneKey.of(transcript), key -> unique(geneIds, key.id(), contig));
        String id = unique(transcriptIds, transcript.id(), contig);
        String name = host.orElse(transcript).geneName();
        merged.add(
            new AnnotatedTranscript(
                id, geneId, name, contig, transcript.strand(), transcript.exons()));
        joined += host.isPresent() ? 1 : 0;
      }
    }
    String summary = file + ": " + Numbers.grouped(transcripts.size()) + " transcripts";
    int known = transcripts.size() - (merged.size() - before);
    log.note(
        before == 0
            ? summary
            : summary
                + ", of which "
                + Numbers.grouped(known)
                + " were known and "
                + Numbers.grouped(joined)
                + " join a known gene");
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
