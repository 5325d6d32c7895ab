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
    Strandedness strandedness,
    ReadType readType) {

  public static final ReadRules DEFAULT =
      new ReadRules(0, false, Multimappers.DROP, Stamp.DEFAULT_OVERHANG, Strandedness.AUTO);

  /** Rules under which the kind of read is found from the data. */
  public ReadRules(
      int minMapq,
      boolean dropDuplicates,
      Multimappers multimappers,
      int minOverhang,
      Strandedness strandedness) {
    this(minMapq, dropDuplicates, multimappers, minOverhang, strandedness, ReadType.AUTO);
  }

  /** What the reads without a mate are. Pairs are always short reads. */
  public enum ReadType {
    /** Found for each file from the lengths of its first reads. */
    AUTO,
    /** Pieces of molecules, as from Illumina. */
    SHORT,
    /** One read for each molecule, as from Nanopore or PacBio. */
    LONG
  }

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
