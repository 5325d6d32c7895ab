package org.isopath.counts.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.isopath.graph.Strand;

/**
 * Where the reads of one sample lie in one island, introns included, whether or not they have a
 * path. Only primary alignments are counted.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals index arrays of this class only, where maps are slow.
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
    MULTIMAPPED,
    /** By bin, with a genome: the percentage of G and C, and at least 1. */
    GC,
    /** By bin, with a genome: the preference for its bases as a fragment's left end, in 32nds. */
    PRIMING_LEFT,
    PRIMING_RIGHT;

    boolean isCount() {
      return this != SHARED && this != GC && this != PRIMING_LEFT && this != PRIMING_RIGHT;
    }

    /** The most numbers that this track has in an island. */
    public int size(Bins bins) {
      return switch (this) {
        case BASES, UNSPLICED_PLUS, UNSPLICED_MINUS, SHARED, GC, PRIMING_LEFT, PRIMING_RIGHT ->
            bins.size();
        case CROSSING_PLUS, CROSSING_MINUS -> 2 * bins.island().segmentCount();
        case MULTIMAPPED -> bins.island().segmentCount();
      };
    }
  }

  private static final Track[] TRACKS = Track.values();
  private static final int[] ZEROS = {};
  private static final double PRIMING_UNIT = 32;

  private final Bins bins;
  private final boolean stranded;

  /** By the ordinal of the track. */
  private final int[][] tracks = new int[TRACKS.length][];

  /** Keeps the arrays. A track that is absent or too short is 0 where it has no number. */
  public Coverage(Bins bins, boolean stranded, Map<Track, int[]> tracks) {
    this.bins = bins;
    this.stranded = stranded;
    for (Track track : TRACKS) {
      this.tracks[track.ordinal()] = tracks.getOrDefault(track, ZEROS);
    }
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

  /** The aligned bases in a bin. */
  public int bases(int bin) {
    return get(Track.BASES, bin);
  }

  /** Whether the sample was counted with a genome, and has enough fragments here to use it. */
  public boolean hasSequence() {
    return get(Track.GC, 0) > 0;
  }

  /** The share of G and C in a bin; 0 without sequence. */
  public double gc(int bin) {
    return get(Track.GC, bin) / 100.0;
  }

  /**
   * How much the library prefers a bin for the left or the right end of a fragment; 1 if unknown.
   */
  public double priming(int bin, boolean left) {
    int stored = get(left ? Track.PRIMING_LEFT : Track.PRIMING_RIGHT, bin);
    return stored == 0 ? 1 : stored / PRIMING_UNIT;
  }

  /** The same with sequence, given by bin; a preference of 0 stands for an unknown one. */
  public Coverage withSequence(int[] gcPercents, double[] left, double[] right) {
    Map<Track, int[]> more = new EnumMap<>(Track.class);
    for (Track track : TRACKS) {
      more.put(track, track(track));
    }
    more.put(Track.GC, gcPercents);
    more.put(Track.PRIMING_LEFT, stored(left));
    more.put(Track.PRIMING_RIGHT, stored(right));
    return new Coverage(bins, stranded, more);
  }

  /** The coverage of two samples together, with the sequence of the first that has one. */
  public Coverage plus(Coverage other) {
    Map<Track, int[]> sums = new EnumMap<>(Track.class);
    for (Track track : Track.values()) {
      int[] sum = new int[Math.max(track(track).length, other.track(track).length)];
      Arrays.setAll(
          sum,
          i ->
              track.isCount()
                  ? (int)
                      Math.min(Integer.MAX_VALUE - 1L, (long) get(track, i) + other.get(track, i))
                  : get(track, i) > 0 ? get(track, i) : other.get(track, i));
      sums.put(track, sum);
    }
    return new Coverage(bins, stranded && other.stranded, sums);
  }

  /** The same with each count times {@code share}, and the rounding carried from bin to bin. */
  public Coverage times(double share) {
    Map<Track, int[]> scaled = new EnumMap<>(Track.class);
    for (Track track : Track.values()) {
      int[] values = track(track).clone();
      double carried = 0;
      for (int i = 0; track.isCount() && i < values.length; i++) {
        carried += share * values[i];
        values[i] = (int) Math.round(carried);
        carried -= values[i];
      }
      scaled.put(track, values);
    }
    return new Coverage(bins, stranded, scaled);
  }

  private static int[] stored(double[] preferences) {
    int[] stored = new int[preferences.length];
    for (int bin = 0; bin < stored.length; bin++) {
      stored[bin] =
          preferences[bin] == 0
              ? 0
              : (int) Math.max(1, Math.round(PRIMING_UNIT * preferences[bin]));
    }
    return stored;
  }

  /** The numbers of a track, which are shared and may lack the zeros at the end. */
  public int[] track(Track track) {
    return tracks[track.ordinal()];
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
