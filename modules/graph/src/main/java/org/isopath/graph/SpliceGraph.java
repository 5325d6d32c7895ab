package org.isopath.graph;

import java.util.List;

/**
 * The islands of an annotation, contig by contig and in the order of their first base.
 *
 * @param digest a short hash of the islands, by which files made with this graph refer to it
 */
public record SpliceGraph(List<Island> islands, String digest) {
  public SpliceGraph {
    islands = List.copyOf(islands);
  }

  /** The contigs that have islands, in their order. */
  public List<String> contigs() {
    return islands.stream().map(Island::contig).distinct().toList();
  }
}
