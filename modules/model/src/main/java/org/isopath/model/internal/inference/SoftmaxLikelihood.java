package org.isopath.model.internal.inference;

import java.util.Arrays;
import org.isopath.model.Mixture;
import org.isopath.stats.Vectors;

/**
 * The likelihood of a {@link Mixture} and its derivatives by latent values whose softmax gives the
 * shares. It serves any prior on those values.
 */
public final class SoftmaxLikelihood {
  private final Mixture mixture;
  private final int width;
  private final double[] shares;

  /** The fragments that each isoform should have, and those that the paths allocate to it. */
  private final double[] expected;

  private final double[] allocated;

  /** Takes a value for each isoform, or for all but the last, whose value is then 0. */
  public SoftmaxLikelihood(Mixture mixture, double[] latents) {
    this.mixture = mixture;
    width = latents.length;
    shares = shares(latents, mixture.isoformCount());
    expected = mixture.effectiveLengths();
    double scale = mixture.total() / Vectors.dot(shares, expected);
    Arrays.setAll(expected, d -> scale * shares[d] * expected[d]);
    allocated = new double[shares.length];
    mixture.allocate(shares, allocated);
  }

  /** The softmax of latent values; an isoform that has none gets 0. */
  public static double[] shares(double[] latents, int isoforms) {
    return Vectors.softmax(Arrays.copyOf(latents, isoforms));
  }

  public double logarithm() {
    return mixture.logLikelihood(shares);
  }

  public double[] gradient() {
    return Arrays.copyOf(Vectors.plus(allocated, -1, expected), width);
  }

  /**
   * The Fisher information on the latent values, from the paths that were seen. It is exact if the
   * counts are as expected or no path is ambiguous. Unlike the negative Hessian it has no negative
   * eigenvalue, which noise gives that matrix wherever two isoforms are nearly alike.
   */
  public double[][] information() {
    double[][] matrix = new double[width][width];
    if (mixture.classCount() == 0) {
      return matrix;
    }
    double[][] poisson = poissonInformation();
    double[] sums = Arrays.stream(poisson).mapToDouble(Vectors::sum).toArray();
    double total = Vectors.sum(sums);
    // The Schur complement removes what only tells the gene's expression.
    for (int i = 0; i < width; i++) {
      for (int j = 0; j < width; j++) {
        matrix[i][j] = poisson[i][j] - sums[i] * sums[j] / total;
      }
    }
    return matrix;
  }

  /**
   * The information on log abundances: the sum of n r r' over classes, with r their shares by
   * isoform, after scaling each isoform's fragments to those that it should have. Scaling cannot
   * make up for fragments where there are hardly any; those count as unambiguous.
   */
  private double[][] poissonInformation() {
    int size = shares.length;
    double[] scaled = new double[size];
    double[] missing = new double[size];
    for (int d = 0; d < size; d++) {
      double ratio =
          allocated[d] > expected[d]
              ? expected[d] / allocated[d]
              : (expected[d] + 1) / (allocated[d] + 1);
      scaled[d] = shares[d] * Math.sqrt(ratio);
      missing[d] = Math.max(0, expected[d] - ratio * allocated[d]);
    }
    double[][] matrix = Information.observed(mixture, shares, scaled);
    for (int d = 0; d < size; d++) {
      matrix[d][d] += missing[d];
    }
    return matrix;
  }
}
