package org.isopath.graph;

import java.util.List;

/**
 * A gene and its transcripts, which are on one contig and almost always on one strand.
 *
 * @param name its symbol, or its id if it has none; several symbols are joined by commas
 */
public record Gene(String id, String name, List<Transcript> transcripts) {
  public Gene {
    if (transcripts.isEmpty()) {
      throw new IllegalArgumentException("gene " + id + " has no transcript");
    }
    transcripts = List.copyOf(transcripts);
  }
}
