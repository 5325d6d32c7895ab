package org.isopath.scan.internal.library;

import org.isopath.graph.Strand;

/**
 * The strandedness of a sample's short reads and of its long reads, which are different libraries.
 *
 * @param shortForward the strand of the short-read fragments whose read 1 is on the plus strand
 */
public record Strands(
    StrandCall shortReads, StrandCall longReads, Strand shortForward, Strand longForward) {
  public Strands(StrandCall shortReads, StrandCall longReads) {
    this(shortReads, longReads, shortReads.strandOf(true), longReads.strandOf(true));
  }

  public StrandCall of(boolean isLong) {
    return isLong ? longReads : shortReads;
  }

  /** The strand of the fragments whose read 1 is on the plus strand. */
  public Strand forward(boolean isLong) {
    return isLong ? longForward : shortForward;
  }

  /**
   * The largest share of fragments that a stranded one of the libraries puts on the wrong strand.
   */
  public double largestError() {
    return Math.max(errorIfStranded(false), errorIfStranded(true));
  }

  private double errorIfStranded(boolean isLong) {
    return forward(isLong) == Strand.UNKNOWN ? 0 : of(isLong).error();
  }
}
