package org.isopath.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The transcripts of earlier files, to which those of a further file are matched. */
final class Reference {
  private record Structure(String contig, Strand strand, List<Interval> exons) {
    Structure(AnnotatedTranscript transcript) {
      this(transcript.contig(), transcript.strand(), transcript.exons());
    }
  }

  /** A splice site: the last base of an exon, or the negated first base. */
  private record Site(String contig, Strand strand, int position) {}

  private final Set<Structure> structures = new HashSet<>();
  private final Map<String, List<AnnotatedTranscript>> genes = new HashMap<>();
  private final Map<Site, List<String>> genesAtSite = new HashMap<>();
  private final ContigNames contigs;

  Reference(List<AnnotatedTranscript> transcripts) {
    for (AnnotatedTranscript transcript : transcripts) {
      structures.add(new Structure(transcript));
      Lists.put(genes, transcript.geneId(), transcript);
      for (Site site : sites(transcript)) {
        if (!genesAtSite.getOrDefault(site, List.of()).contains(transcript.geneId())) {
          Lists.put(genesAtSite, site, transcript.geneId());
        }
      }
    }
    contigs =
        new ContigNames(transcripts.stream().map(AnnotatedTranscript::contig).distinct().toList());
  }

  /**
   * The transcript on {@code chr1} if it is on {@code 1} and the reference says so, or vice versa.
   */
  AnnotatedTranscript withKnownContig(AnnotatedTranscript transcript) {
    return new AnnotatedTranscript(
        transcript.id(),
        transcript.geneId(),
        transcript.geneName(),
        contigs.find(transcript.contig()).orElse(transcript.contig()),
        transcript.strand(),
        transcript.exons());
  }

  boolean has(AnnotatedTranscript transcript) {
    return structures.contains(new Structure(transcript));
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
    for (Site site : sites(transcript)) {
      genesAtSite
          .getOrDefault(site, List.of())
          .forEach(gene -> shared.merge(gene, 1, Integer::sum));
    }
    return shared.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(best -> genes.get(best.getKey()))
        .map(gene -> gene.get(0));
  }

  private static Site[] sites(AnnotatedTranscript transcript) {
    List<Interval> exons = transcript.exons();
    Site[] sites = new Site[2 * (exons.size() - 1)];
    for (int i = 1; i < exons.size(); i++) {
      sites[2 * i - 2] = new Site(transcript.contig(), transcript.strand(), exons.get(i - 1).end());
      sites[2 * i - 1] = new Site(transcript.contig(), transcript.strand(), -exons.get(i).start());
    }
    return sites;
  }
}
