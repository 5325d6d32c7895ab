package org.isopath.graph;

import java.util.ArrayList;
import java.util.List;

/**
 * Genes whose exons overlap, on either strand, with the exons cut into segments that each isoform
 * has whole or not at all. No two segments of a graph overlap, but islands may interleave.
 */
public final class Island {
  private final int index;
  private final String contig;
  private final int[] starts;
  private final int[] ends;
  private final List<Gene> genes;
  private final List<Transcript> transcripts;

  /**
   * Makes an island.
   *
   * @param index its place in the graph
   * @param starts the first base of each segment, ascending
   * @param ends the last base of each segment
   */
  public Island(int index, String contig, int[] starts, int[] ends, List<Gene> genes) {
    this.index = index;
    this.contig = contig;
    this.starts = starts.clone();
    this.ends = ends.clone();
    this.genes = List.copyOf(genes);
    List<Transcript> all = new ArrayList<>();
    for (Gene gene : genes) {
      all.addAll(gene.transcripts());
    }
    this.transcripts = List.copyOf(all);
    validate();
  }

  public int index() {
    return index;
  }

  public String contig() {
    return contig;
  }

  public List<Gene> genes() {
    return genes;
  }

  /** The transcripts of all genes, gene by gene. */
  public List<Transcript> transcripts() {
    return transcripts;
  }

  public int segmentCount() {
    return starts.length;
  }

  /** The first base of {@code segment}. */
  public int start(int segment) {
    return starts[segment];
  }

  /** The last base of {@code segment}. */
  public int end(int segment) {
    return ends[segment];
  }

  public int length(int segment) {
    return ends[segment] - starts[segment] + 1;
  }

  /** The number of bases in {@code isoform}. */
  public int length(Isoform isoform) {
    int length = 0;
    for (int i = 0; i < isoform.size(); i++) {
      length += length(isoform.segment(i));
    }
    return length;
  }

  /** The exons of {@code isoform}: its segments, with those that touch joined. */
  public List<Interval> exons(Isoform isoform) {
    List<Interval> exons = new ArrayList<>();
    int start = starts[isoform.segment(0)];
    for (int i = 1; i <= isoform.size(); i++) {
      int end = ends[isoform.segment(i - 1)];
      int next = i < isoform.size() ? starts[isoform.segment(i)] : 0;
      if (next != end + 1) {
        exons.add(new Interval(start, end));
        start = next;
      }
    }
    return exons;
  }

  /** The gaps between the exons of {@code isoform}. */
  public List<Interval> introns(Isoform isoform) {
    List<Interval> introns = new ArrayList<>();
    for (int i = 1; i < isoform.size(); i++) {
      if (!touch(isoform.segment(i - 1), isoform.segment(i))) {
        introns.add(new Interval(ends[isoform.segment(i - 1)] + 1, starts[isoform.segment(i)] - 1));
      }
    }
    return introns;
  }

  /** Whether no base lies between two different segments. */
  public boolean touch(int segment, int other) {
    return ends[Math.min(segment, other)] + 1 == starts[Math.max(segment, other)];
  }

  private void validate() {
    if (starts.length == 0 || starts.length != ends.length) {
      throw new IllegalArgumentException("island " + index + " lacks segment bounds");
    }
    for (int i = 0; i < starts.length; i++) {
      if (starts[i] <= (i == 0 ? 0 : ends[i - 1]) || ends[i] < starts[i]) {
        throw new IllegalArgumentException("the segments of island " + index + " do not ascend");
      }
    }
    for (Transcript transcript : transcripts) {
      Isoform isoform = transcript.isoform();
      if (isoform.segment(isoform.size() - 1) >= starts.length) {
        throw new IllegalArgumentException(transcript.id() + " has a segment outside its island");
      }
    }
  }
}
