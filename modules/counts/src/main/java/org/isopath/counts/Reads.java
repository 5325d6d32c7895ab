package org.isopath.counts;

/**
 * How the fragments on exon paths were read.
 *
 * @param minOverhang how many bases a read must reach beyond a boundary for its path to cross it
 * @param lengths the aligned lengths of reads, without those that their fragment cut short
 * @param pairs the fragments with two reads
 * @param loneSense those with one read, at the 5' end; half of the lone reads if unstranded
 * @param loneAntisense those with one read, at the 3' end
 * @param strandError the share of fragments that a stranded library puts on the wrong strand, and
 *     0.5 for an unstranded one
 */
public record Reads(
    int minOverhang,
    Histogram lengths,
    double pairs,
    double loneSense,
    double loneAntisense,
    double strandError) {

  /** The strand error of an unstranded library. */
  public static final double UNSTRANDED = 0.5;

  public Reads {
    if (minOverhang < 1 || lengths.total() == 0 || lengths.values()[0] < 2L * minOverhang - 1) {
      throw new IllegalArgumentException("the read lengths do not allow the overhang");
    }
    if (!(pairs >= 0 && loneSense >= 0 && loneAntisense >= 0)
        || !(pairs + loneSense + loneAntisense > 0)
        || pairs + loneSense + loneAntisense > Histogram.MAX_COUNT
        || !(strandError >= 0 && strandError <= UNSTRANDED)) {
      throw new IllegalArgumentException("the layout of the reads is out of range");
    }
  }

  /** Unstranded pairs of one length. */
  public static Reads paired(int length, int minOverhang) {
    return new Reads(minOverhang, ofLength(length), 1, 0, 0, UNSTRANDED);
  }

  /** Unstranded single-end reads of one length. */
  public static Reads single(int length, int minOverhang) {
    return new Reads(minOverhang, ofLength(length), 0, 1, 1, UNSTRANDED);
  }

  /** The bases at each end of a read that its path ignores. */
  public int margin() {
    return minOverhang - 1;
  }

  public boolean isStranded() {
    return strandError < UNSTRANDED;
  }

  /** The share of fragments that have two reads. */
  public double pairedShare() {
    return pairs / (pairs + loneSense + loneAntisense);
  }

  private static Histogram ofLength(int length) {
    return new Histogram(new int[] {length}, new long[] {1});
  }
}
