package org.isopath.counts.internal;

import org.isopath.counts.Reads;

/**
 * How the long reads of a sample were read.
 *
 * @param share their share of the fragments on exon paths; 0 if the sample has none
 * @param medianLength their median aligned length
 * @param strandError as {@link Reads#strandError}; 0.5 if the reads are not oriented
 * @param junctionTolerance the bases by which a junction was allowed to be misplaced
 * @param fivePrime where reads start, on what their other end leaves of the transcript
 * @param threePrime where they end
 */
public record LongReads(
    double share,
    int medianLength,
    double strandError,
    int junctionTolerance,
    EndDistribution fivePrime,
    EndDistribution threePrime) {

  /** That of a sample of short reads. */
  public static final LongReads NONE = of(0, 0, Reads.UNSTRANDED, 0);

  public LongReads {
    if (!(share >= 0 && share <= 1 && strandError >= 0 && strandError <= Reads.UNSTRANDED)) {
      throw new IllegalArgumentException("a share of the long reads is out of range");
    }
  }

  /** Long reads whose ends have not been learned yet. */
  public static LongReads of(
      double share, int medianLength, double strandError, int junctionTolerance) {
    return new LongReads(
        share,
        medianLength,
        strandError,
        junctionTolerance,
        EndDistribution.DEFAULT,
        EndDistribution.DEFAULT);
  }

  public LongReads withEnds(EndDistribution five, EndDistribution three) {
    return new LongReads(share, medianLength, strandError, junctionTolerance, five, three);
  }
}
