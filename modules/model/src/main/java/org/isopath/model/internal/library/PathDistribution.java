package org.isopath.model.internal.library;

import org.isopath.counts.ExonPath;

/** The exon paths that molecules of one isoform give. */
public interface PathDistribution {
  /** A number in proportion to the fragments that one molecule gives; always above 0. */
  double effectiveLength();

  /**
   * The probability that a fragment of the isoform has {@code path}, up to a factor that is the
   * same for every isoform.
   */
  double of(ExonPath path);

  /**
   * Joins the molecule's segments into pieces 0, 1, ..., which have far fewer paths, and shows
   * {@code action} those that neither end before piece {@code from} nor start behind piece {@code
   * to}. A path may come in several parts, and those of next to no fragments may be left out.
   *
   * @param cuts the position in the chain at which each piece starts, and last the chain's size
   */
  void forEachPath(int[] cuts, int from, int to, RunAction action);

  /**
   * The rate at which one molecule gives fragments at one of its segments, relative to other
   * isoforms that have the same bases nearby. It differs between them where the distance from a
   * transcript's end matters, as in degraded RNA.
   */
  default double rateAt(int segment) {
    return 1;
  }
}
