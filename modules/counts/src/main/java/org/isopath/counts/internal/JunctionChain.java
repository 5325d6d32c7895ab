package org.isopath.counts.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;

/**
 * The spliced long reads that have the same junctions and fit no transcript of the graph.
 *
 * @param strand as an oriented library or the aligner's tags tell it
 * @param exons the first and last base of each exon in turn; the two outer ones are the reads'
 *     medians
 */
public record JunctionChain(String contig, Strand strand, int[] exons, int reads) {
  public List<Interval> intervals() {
    return IntStream.range(0, exons.length / 2)
        .mapToObj(i -> new Interval(exons[2 * i], exons[2 * i + 1]))
        .toList();
  }
}
