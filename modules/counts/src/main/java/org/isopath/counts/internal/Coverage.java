package org.isopath.counts.internal;

import java.util.Map;
import org.isopath.graph.Strand;

/**
 * Where the reads of one sample lie in one island, introns included, whether or not they have a
 * path. Only primary alignments are counted.
 */
public final class Coverage {
  /** The lists of numbers that make up a coverage, in the order of the file. */
  public enum Track {
    /** By bin: the aligned bases. */
    BASES,
    /** By bin: the unspliced fragments of the plus strand, or all in an unstranded library. */
    UNSPLICED_PLUS,
    UNSPLICED_MINUS,
    /** By bin: 1 if another island has an exon there. */
    SHARED,
    /** By twice the segment, plus 1 for its right edge: the fragments that run over the edge. */
    CROSSING_PLUS,
    CROSSING_MINUS,
    /** By segment: the fragments that were dropped as multi-mapped. */
    MULTIMAPPED;

    /** The most numbers that this track has in an island. */
    public int size(Bins bins) {
      return switch (this) {
        case BASES, UNSPLICED_PLUS, UNSPLICED_MINUS, SHARED -> bins.size();
        case CROSSING_PLUS, CROSSING_MINUS -> 2 * bins.island().segmentCount();
        case MULTIMAPPED -> bins.island().segmentCount();
      };
    }
  }

  private static final int[] ZEROS = {};

  private final Bins bins;
  private final boolean stranded;
  private final Map<Track, int[]> tracks;

  /** Keeps {@code tracks}. A track that is absent or too short is 0 where it has no number. */
  public Coverage(Bins bins, boolean stranded, Map<Track, int[]> tracks) {
    this.bins = bins;
    this.stranded = stranded;
    this.tracks = tracks;
  }

  public Bins bins() {
    return bins;
  }

  /** Whether the library tells the strands apart. If not, counts by strand are those of both. */
  public boolean isStranded() {
    return stranded;
  }

  /** The mean depth of the reads that pass the filters, on both strands. Both mates count. */
  public double depth(int bin) {
    return (double) get(Track.BASES, bin) / bins.length(bin);
  }

  /**
   * The short-read fragments without a splice that have the middle of read 1 in a bin of a gap.
   * Each fragment has one such base, so the count over the bin's length is a rate of fragments per
   * base.
   */
  public int unspliced(int bin, Strand strand) {
    return onStrand(Track.UNSPLICED_PLUS, Track.UNSPLICED_MINUS, bin, strand);
  }

  /** Whether a bin of a gap overlaps an exon of another island. */
  public boolean isShared(int bin) {
    return get(Track.SHARED, bin) > 0;
  }

  /**
   * The short-read fragments with a read that runs unspliced over the left edge of {@code segment},
   * by the overhang on both sides; 0 where the island's previous segment touches it.
   */
  public int overStart(int segment, Strand strand) {
    return onStrand(Track.CROSSING_PLUS, Track.CROSSING_MINUS, 2 * segment, strand);
  }

  /** The same for the right edge. */
  public int overEnd(int segment, Strand strand) {
    return onStrand(Track.CROSSING_PLUS, Track.CROSSING_MINUS, 2 * segment + 1, strand);
  }

  /** The fragments that touch {@code segment} and were dropped as multi-mapped. */
  public int multimapped(int segment) {
    return get(Track.MULTIMAPPED, segment);
  }

  /** The numbers of a track, which are shared and may lack the zeros at the end. */
  public int[] track(Track track) {
    return tracks.getOrDefault(track, ZEROS);
  }

  private int onStrand(Track plus, Track minus, int index, Strand strand) {
    return (stranded && strand == Strand.MINUS ? 0 : get(plus, index))
        + (stranded && strand == Strand.PLUS ? 0 : get(minus, index));
  }

  private int get(Track track, int index) {
    int[] values = track(track);
    return index < values.length ? values[index] : 0;
  }
}
