package org.isopath.tools.estimatepsi;

import java.util.List;
import org.isopath.stats.Vectors;

/**
 * The reads on the junctions of one form.
 *
 * @param totals the fragments on each junction, or on each end of a retained intron
 * @param profiles each junction's fragments by start position; none for a retained intron
 * @param positions the positions at which a read can start and span a junction
 */
record JunctionCounts(double[] totals, List<double[]> profiles, int positions) {
  private static final double DISAGREEING_RATIO = 3;

  /** The normal quantile of a two-sided p-value of 0.001. */
  private static final double DISAGREEING_Z = 3.29;

  /** The fragments per junction. */
  double count() {
    return Vectors.sum(totals) / totals.length;
  }

  /** The mean of the junctions' profiles. */
  double[] meanProfile() {
    double[] mean = new double[positions];
    for (double[] profile : profiles) {
      mean = Vectors.plus(mean, 1.0 / profiles.size(), profile);
    }
    return mean;
  }

  /** Whether there are two junctions whose counts differ widely, and by more than chance. */
  boolean disagrees() {
    if (totals.length != 2) {
      return false;
    }
    double most = Math.max(totals[0], totals[1]);
    double least = Math.min(totals[0], totals[1]);
    return most > DISAGREEING_RATIO * least
        && most - least > DISAGREEING_Z * Math.sqrt(most + least);
  }
}
