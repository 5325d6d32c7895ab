package org.isopath.graph;

import java.util.List;

/**
 * A transcript in genomic coordinates, as an annotation gives it.
 *
 * @param geneName the gene's symbol, or its id if it has none
 * @param exons in genomic order on both strands, and not overlapping
 */
public record AnnotatedTranscript(
    String id, String geneId, String geneName, String contig, Strand strand, List<Interval> exons) {
  public AnnotatedTranscript {
    exons = List.copyOf(exons);
    if (exons.isEmpty()) {
      throw new IllegalArgumentException("transcript " + id + " has no exon");
    }
    for (int i = 1; i < exons.size(); i++) {
      if (exons.get(i).start() <= exons.get(i - 1).end()) {
        throw new IllegalArgumentException("the exons of transcript " + id + " do not ascend");
      }
    }
  }

  /** The first base in genomic order. */
  public int start() {
    return exons.get(0).start();
  }

  /** The last base in genomic order. */
  public int end() {
    return exons.get(exons.size() - 1).end();
  }
}
