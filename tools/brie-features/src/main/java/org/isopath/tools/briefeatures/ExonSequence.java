package org.isopath.tools.briefeatures;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.isopath.core.cli.Context;
import org.isopath.graph.Genome;
import org.isopath.graph.SpliceGraph;

/**
 * The sequence features of a skipped exon: its splice-site motifs and its k-mers.
 *
 * @param kmers the frequencies of each region's words, region by region
 */
record ExonSequence(Triplet triplet, Map<SpliceSite, byte[]> motifs, double[] kmers) {
  /** Reads the genome once, and returns the triplets on its contigs, in their own order. */
  static List<ExonSequence> read(
      Path fasta, SpliceGraph graph, List<Triplet> triplets, Context context) {
    Map<String, List<Triplet>> byContig =
        triplets.stream().collect(Collectors.groupingBy(Triplet::contig));
    Map<String, List<ExonSequence>> found = new HashMap<>();
    Genome.forEachContig(
        fasta,
        graph,
        context.log(),
        (islands, bases) -> {
          String contig = islands.get(0).contig();
          found.put(
              contig,
              context
                  .parallel()
                  .map(byContig.getOrDefault(contig, List.of()), triplet -> of(triplet, bases)));
        });
    return graph.contigs().stream()
        .flatMap(contig -> found.getOrDefault(contig, List.of()).stream())
        .toList();
  }

  byte[] motif(SpliceSite site) {
    return Objects.requireNonNull(motifs.get(site));
  }

  boolean isCanonical(SpliceSite site) {
    return site.isCanonical(motif(site));
  }

  private static ExonSequence of(Triplet triplet, byte[] contig) {
    Map<SpliceSite, byte[]> motifs = new EnumMap<>(SpliceSite.class);
    for (SpliceSite site : SpliceSite.values()) {
      motifs.put(site, site.motif(triplet, contig));
    }
    double[] kmers =
        Arrays.stream(Region.values())
            .flatMapToDouble(
                region -> Kmers.frequencies(triplet.bases(region, contig), region.longestWord()))
            .toArray();
    return new ExonSequence(triplet, motifs, kmers);
  }
}
