package org.isopath.scan;

import org.isopath.core.io.Stamp;
import org.isopath.core.sample.Strandedness;

/**
 * Which alignments count, and how.
 *
 * @param minOverhang how many bases a read must reach beyond a boundary to count as crossing it
 */
public record ReadRules(
    int minMapq,
    boolean dropDuplicates,
    Multimappers multimappers,
    int minOverhang,
    Strandedness strandedness) {

  public static final ReadRules DEFAULT =
      new ReadRules(0, false, Multimappers.DROP, Stamp.DEFAULT_OVERHANG, Strandedness.AUTO);

  /** What to do with a fragment that aligns in several places. */
  public enum Multimappers {
    /** Leave it out. */
    DROP,
    /** Count each of its n alignments as 1/n, with n from the NH tag. */
    WEIGHT,
    /** Count its primary alignment in full. */
    PRIMARY
  }

  /** The bases at each end of a read that its path ignores. */
  public int margin() {
    return minOverhang - 1;
  }
}
