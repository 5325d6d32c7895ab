package org.isopath.model.internal.library;

/**
 * What one sample says about the retention of one intron.
 *
 * @param spliced the fragments that are spliced at its left end or at its right, whichever are more
 * @param overLeft the fragments with a read that runs unspliced over its left end
 * @param junctionPlaces the starts from which a fragment has a read over one such point
 * @param observedRate the fragments per base of the whole intron, piles included
 * @param fragments those that stand for the intron: without piles, and of its emptiest part if it
 *     is {@code uneven}
 * @param places the starts that those could have had
 * @param level the unspliced RNA that the gene's other introns show
 */
public record IntronReads(
    double spliced,
    double overLeft,
    double overRight,
    double junctionPlaces,
    double observedRate,
    double fragments,
    double places,
    boolean uneven,
    Background level) {
  /** The fragments per base of molecules that have the whole intron. */
  public double rate() {
    return fragments / places;
  }

  /** The part of that rate which is beyond the gene's unspliced RNA. */
  public double excessRate() {
    return Math.max(0, rate() - level.rate());
  }

  /**
   * What a fragment of the excess is worth. Scaling both a count and its length by this keeps the
   * rate, and gives it the variance that the subtraction leaves; at an excess of 0, that makes the
   * rate as uncertain as the level.
   */
  public double worth() {
    double unspliced = level.rate() * places;
    double variance =
        Math.max(fragments, unspliced) + level.relativeVariance() * unspliced * unspliced;
    double sd = Math.sqrt(variance);
    return variance > 0 ? (excessRate() * places + sd) / (variance + sd) : 1;
  }
}
