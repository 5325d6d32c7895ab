package org.isopath.graph.internal.annotation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.isopath.graph.AnnotatedTranscript;
import org.isopath.graph.ContigNames;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;
import org.isopath.graph.internal.Multimaps;

/** The transcripts of earlier files, to which those of a further file are matched. */
final class EarlierTranscripts {
  private record Structure(String contig, Strand strand, List<Interval> exons) {
    Structure(AnnotatedTranscript transcript) {
      this(transcript.contig(), transcript.strand(), transcript.exons());
    }
  }

  /** A splice site: the last base of an exon, or the negated first base. */
  private record SpliceSite(String contig, Strand strand, int position) {}

  private final Map<Structure, String> idOfStructure = new HashMap<>();
  private final Map<String, List<AnnotatedTranscript>> genes = new HashMap<>();
  private final Map<SpliceSite, List<String>> genesAtSite = new HashMap<>();
  private final ContigNames contigs;

  EarlierTranscripts(List<AnnotatedTranscript> transcripts) {
    for (AnnotatedTranscript transcript : transcripts) {
      idOfStructure.putIfAbsent(new Structure(transcript), transcript.id());
      Multimaps.put(genes, transcript.geneId(), transcript);
      for (SpliceSite site : sites(transcript)) {
        if (!genesAtSite.getOrDefault(site, List.of()).contains(transcript.geneId())) {
          Multimaps.put(genesAtSite, site, transcript.geneId());
        }
      }
    }
    contigs =
        new ContigNames(transcripts.stream().map(AnnotatedTranscript::contig).distinct().toList());
  }

  /** The earlier files' spelling of a contig, such as {@code chr1} for {@code 1}. */
  String contigNamed(String name) {
    return contigs.find(name).orElse(name);
  }

  Optional<String> idOfSameExons(AnnotatedTranscript transcript) {
    return genes.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(idOfStructure.get(new Structure(transcript)));
  }

  /**
   * A transcript of the gene that {@code transcript} belongs to: the gene of its own id if they
   * overlap, and otherwise the one with most of its splice sites. An equal id is not enough, since
   * assemblers number the genes of each run from 1.
   */
  Optional<AnnotatedTranscript> geneFor(AnnotatedTranscript transcript) {
    if (genes.isEmpty()) {
      return Optional.empty();
    }
    for (AnnotatedTranscript known : genes.getOrDefault(transcript.geneId(), List.of())) {
      if (known.contig().equals(transcript.contig())
          && known.start() <= transcript.end()
          && known.end() >= transcript.start()) {
        return Optional.of(known);
      }
    }
    Map<String, Integer> shared = new TreeMap<>();
    for (SpliceSite site : sites(transcript)) {
      genesAtSite
          .getOrDefault(site, List.of())
          .forEach(gene -> shared.merge(gene, 1, Integer::sum));
    }
    return shared.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(best -> genes.get(best.getKey()))
        .map(gene -> gene.get(0));
  }

  private static SpliceSite[] sites(AnnotatedTranscript transcript) {
    List<Interval> exons = transcript.exons();
    SpliceSite[] sites = new SpliceSite[2 * (exons.size() - 1)];
    for (int i = 1; i < exons.size(); i++) {
      sites[2 * i - 2] =
          new SpliceSite(transcript.contig(), transcript.strand(), exons.get(i - 1).end());
      sites[2 * i - 1] =
          new SpliceSite(transcript.contig(), transcript.strand(), -exons.get(i).start());
    }
    return sites;
  }
}
