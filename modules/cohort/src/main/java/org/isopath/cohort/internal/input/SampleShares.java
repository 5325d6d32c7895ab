package org.isopath.cohort.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isopath.stats.Vectors;

/**
 * The shares of one module's isoforms in each sample, from that sample's fragments alone.
 *
 * @param shares for each sample the share of each isoform; NaN without fragments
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
    double[] flat = new double[isoforms];
    Arrays.fill(flat, 1.0 / isoforms);
    Dirichlet prior = new Dirichlet(flat, PRIOR_FRAGMENTS);
    double[][] shares = new double[samples.size()][];
    double[] assigned = new double[isoforms];
    for (int k = 0; k < shares.length; k++) {
      Fragments sample = samples.get(k);
      Optional<double[]> counts = sample.unambiguous();
      if (counts.isPresent()) {
        shares[k] = perLength(counts.get(), sample.lengths());
        assigned = Vectors.plus(assigned, 1, counts.get());
      } else {
        SharePosterior mode = SharePosterior.mode(sample, prior, flat);
        shares[k] = mode.shares();
        assigned = Vectors.plus(assigned, 1, mode.assigned());
      }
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
    double[] sum = new double[assigned.length];
    for (int sample : samples) {
      sum = Double.isNaN(shares[sample][0]) ? sum : Vectors.plus(sum, 1, shares[sample]);
    }
    return Vectors.normalised(sum);
  }

  private static double[] perLength(double[] counts, double[] lengths) {
    double[] molecules = new double[counts.length];
    Arrays.setAll(molecules, f -> counts[f] > 0 ? counts[f] / lengths[f] : 0);
    return Vectors.normalised(molecules);
  }
}
