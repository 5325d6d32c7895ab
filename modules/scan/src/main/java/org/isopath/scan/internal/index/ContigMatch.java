package org.isopath.scan.internal.index;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.graph.ContigNames;
import org.isopath.graph.SpliceGraph;
import org.isopath.scan.bam.Contig;

/** The contigs of an alignment file, matched to those of a graph. */
public final class ContigMatch {
  private final Path file;
  private final List<Contig> contigs;
  private final List<Optional<String>> matches = new ArrayList<>();

  /** Refuses a file that shares no contig with the graph. */
  public ContigMatch(Path file, List<Contig> contigs, SpliceGraph graph) {
    this.file = file;
    this.contigs = contigs;
    Set<String> own = contigs.stream().map(Contig::name).collect(Collectors.toSet());
    ContigNames names = new ContigNames(graph.contigs());
    for (Contig contig : contigs) {
      // A file that has both chr1 and 1 means two things by them.
      matches.add(
          names
              .find(contig.name())
              .filter(name -> name.equals(contig.name()) || !own.contains(name)));
    }
    if (matches.stream().allMatch(Optional::isEmpty)) {
      throw InputException.in(file, explainMismatch(graph));
    }
  }

  public int size() {
    return contigs.size();
  }

  public boolean isInGraph(int contig) {
    return matches.get(contig).isPresent();
  }

  /** The graph's name for a contig, or the file's if the graph lacks it. */
  public String name(int contig) {
    return matches.get(contig).orElse(contigs.get(contig).name());
  }

  /** Says so if the file and the graph name their contigs differently. */
  public Optional<String> aliasNote() {
    for (int i = 0; i < size(); i++) {
      if (!name(i).equals(contigs.get(i).name())) {
        return Optional.of(
            "%s names contigs differently from the graph: matched %s to %s, and others likewise"
                .formatted(file, Words.quoted(contigs.get(i).name()), Words.quoted(name(i))));
      }
    }
    return Optional.empty();
  }

  /** Says so if the graph has genes beyond the end of a contig. */
  public Optional<String> assemblyWarning(SegmentIndex index) {
    for (int i = 0; i < size(); i++) {
      if (isInGraph(i) && index.on(name(i)).end() > contigs.get(i).length()) {
        return Optional.of(
            ("contig %s has %s bases in the alignments and genes up to %s in the graph;"
                    + " check that both are of one assembly")
                .formatted(name(i), contigs.get(i).length(), index.on(name(i)).end()));
      }
    }
    return Optional.empty();
  }

  private String explainMismatch(SpliceGraph graph) {
    if (contigs.isEmpty()) {
      return "the header has no contigs, so the reads are not aligned; align them to the genome";
    }
    Set<String> transcripts =
        graph.islands().stream()
            .flatMap(island -> island.transcripts().stream())
            .map(transcript -> unversioned(transcript.id()))
            .collect(Collectors.toSet());
    List<String> names = contigs.stream().map(Contig::name).toList();
    return names.stream()
        .filter(name -> transcripts.contains(unversioned(name)))
        .findFirst()
        .map(
            name ->
                "the reads are aligned to the transcriptome (contig %s is a transcript); align them to the genome, long reads with minimap2 -ax splice (splice:hq for PacBio)"
                    .formatted(Words.quoted(name)))
        .orElse(
            "no contig matches: the alignments have %s, and the graph has %s; use the annotation of the genome that was aligned to"
                .formatted(Words.some(names), Words.some(graph.contigs())));
  }

  /** GENCODE's transcript FASTA has a version and more fields behind each id. */
  private static String unversioned(String id) {
    return id.replaceFirst("(\\.\\d+)?(\\|.*)?$", "");
  }
}
