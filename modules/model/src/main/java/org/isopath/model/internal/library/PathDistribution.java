package org.isopath.model.internal.library;

import java.util.function.ObjDoubleConsumer;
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
   * Shows {@code action} the paths that neither end before segment {@code from} nor start behind
   * segment {@code to}, each with its probability.
   */
  void forEachPath(int from, int to, ObjDoubleConsumer<ExonPath> action);

  /**
   * The rate at which one molecule gives fragments at one of its segments, relative to other
   * isoforms that have the same bases nearby. It differs between them where the distance from a
   * transcript's end matters, as in degraded RNA.
   */
  default double rateAt(int segment) {
    return 1;
  }

  /**
   * The same molecule with its segments joined into pieces 0, 1, ..., which has far fewer paths.
   *
   * @param cuts the position in the chain at which each piece starts, and last the chain's size
   */
  PathDistribution inPieces(int[] cuts);
}
