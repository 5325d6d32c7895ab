package org.isopath.cohort.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.SharePosterior;
import org.isopath.stats.Vectors;

/**
 * The shares of one module's isoforms in each sample, from that sample's fragments alone.
 *
 * @param shares for each sample the share of each isoform; NaN without fragments, and for an
 *     isoform that could not have given one
 * @param depths for each sample its fragments that rule out an isoform
 * @param assigned for each isoform the expected number of its fragments in all samples
 */
public record SampleShares(double[][] shares, double[] depths, double[] assigned) {
  /**
   * The weight, in fragments, of the flat prior that settles what ambiguous fragments leave open.
   */
  private static final double PRIOR_FRAGMENTS = 1;

  public static SampleShares of(List<Fragments> samples) {
    int isoforms = samples.get(0).isoforms();
    double[] alpha = new double[isoforms];
    Arrays.fill(alpha, PRIOR_FRAGMENTS / isoforms);
    double[][] shares = new double[samples.size()][];
    double[] assigned = new double[isoforms];
    for (int k = 0; k < shares.length; k++) {
      Mixture mixture = samples.get(k).mixture();
      Optional<double[]> counts = samples.get(k).unambiguous();
      double[] lengths = mixture.effectiveLengths();
      double[] molecules = new double[isoforms];
      if (counts.isPresent()) {
        Arrays.setAll(molecules, f -> counts.get()[f] / lengths[f]);
        assigned = Vectors.plus(assigned, 1, counts.get());
      } else {
        SharePosterior mode = SharePosterior.mode(mixture, alpha, alpha);
        Arrays.setAll(molecules, f -> mode.shares()[f]);
        assigned = Vectors.plus(assigned, 1, mode.assigned());
      }
      shares[k] = amongMeasurable(molecules, lengths);
    }
    return new SampleShares(
        shares, samples.stream().mapToDouble(Fragments::informative).toArray(), assigned);
  }

  /** The fragments of some samples that rule out an isoform. */
  public double depth(int[] samples) {
    return Vectors.sum(Vectors.select(depths, samples));
  }

  /** The plain mean of those of {@code samples} that have shares; NaN if none has. */
  public double[] mean(int[] samples) {
    double[] means = new double[assigned.length];
    for (int f = 0; f < means.length; f++) {
      int known = 0;
      for (int sample : samples) {
        if (!Double.isNaN(shares[sample][f])) {
          means[f] += shares[sample][f];
          known++;
        }
      }
      means[f] /= known;
    }
    return means;
  }

  private static double[] amongMeasurable(double[] molecules, double[] lengths) {
    Arrays.setAll(molecules, f -> lengths[f] > 0 ? molecules[f] : 0);
    double[] shares = Vectors.normalised(molecules);
    Arrays.setAll(shares, f -> lengths[f] > 0 ? shares[f] : Double.NaN);
    return shares;
  }
}
