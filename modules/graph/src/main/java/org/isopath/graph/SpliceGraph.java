package org.isopath.graph;

import java.util.List;
import org.isopath.graph.internal.TranscriptDetails;
import org.isopath.graph.internal.event.Splicing;
import org.isopath.graph.internal.event.SplicingSearch;

/**
 * The islands of an annotation, contig by contig and in the order of their first base.
 *
 * @param digest a short hash of the islands, by which files made with this graph refer to it
 * @param everyIntron whether all introns are segments too, and candidates for retention
 * @param details the coding regions and the like, which are outside the digest
 * @param splicing where {@link Events} and {@link SpliceModules} get theirs from
 */
public record SpliceGraph(
    List<Island> islands,
    String digest,
    boolean everyIntron,
    TranscriptDetails details,
    Splicing splicing) {
  public SpliceGraph {
    islands = List.copyOf(islands);
  }

  /** A graph whose events and modules are found when they are asked for. */
  public SpliceGraph(
      List<Island> islands, String digest, boolean everyIntron, TranscriptDetails details) {
    this(
        islands,
        digest,
        everyIntron,
        details,
        new SplicingSearch(List.copyOf(islands), everyIntron, details));
  }

  /** A graph without coding regions. */
  public SpliceGraph(List<Island> islands, String digest, boolean everyIntron) {
    this(islands, digest, everyIntron, TranscriptDetails.NONE);
  }

  /** This graph, under the same digest, with other details. */
  public SpliceGraph withDetails(TranscriptDetails other) {
    return new SpliceGraph(islands, digest, everyIntron, other);
  }

  /**
   * Whether each annotated gene has exactly two transcripts, as in the event annotations of MISO
   * and BRIE. There, "genes" that overlap on one strand are the same molecules.
   */
  public boolean genesAreEvents() {
    return islands.stream()
        .flatMap(island -> island.genes().stream())
        .mapToLong(
            gene ->
                gene.transcripts().stream()
                    .filter(one -> one.origin() == Transcript.Origin.ANNOTATED)
                    .count())
        .allMatch(annotated -> annotated == 2 || annotated == 0);
  }

  /** The contigs that have islands, in their order. */
  public List<String> contigs() {
    return islands.stream().map(Island::contig).distinct().toList();
  }
}
