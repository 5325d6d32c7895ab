package org.isopath.tools.findoutliers.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.isopath.core.Parallel;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;

/**
 * The leading principal components of the samples, by subspace iteration, whose time grows linearly
 * with the samples.
 *
 * @param vectors for each component a unit vector over the samples
 * @param variances for each component, its variance beyond that of the noise
 */
record Components(double[][] vectors, double[] variances) {
  private static final int ITERATIONS = 12;
  private static final int SPARE_VECTORS = 4;
  private static final double MARGIN = 1.05;

  /**
   * Finds at most {@code most} components that stand above the noise.
   *
   * @param rows for each isoform, residuals of the samples with the mean 0
   * @param independent the number of rows that do not follow from others
   */
  static Components of(List<double[]> rows, int independent, int most, Parallel parallel) {
    int samples = rows.get(0).length;
    int size = Math.min(most + SPARE_VECTORS, Math.min(samples - 1, rows.size()));
    Rng rng = new Rng(samples);
    double[][] basis = new double[size][samples];
    for (double[] vector : basis) {
      Arrays.setAll(vector, i -> rng.nextGaussian());
    }
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      basis = orthonormal(timesCovariance(rows, basis, parallel));
    }
    double[][] images = timesCovariance(rows, basis, parallel);
    double[][] reduced = new double[size][size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++) {
        reduced[a][b] = Vectors.dot(basis[a], images[b]);
        reduced[b][a] = reduced[a][b];
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(reduced));
    double trace = rows.stream().mapToDouble(row -> Vectors.dot(row, row)).sum() / rows.size();
    double[] variances =
        aboveNoise(eigen.getRealEigenvalues(), trace, samples, independent, Math.min(most, size));
    double[][] vectors = new double[variances.length][];
    for (int f = 0; f < vectors.length; f++) {
      vectors[f] =
          MatrixUtils.createRealMatrix(basis).preMultiply(eigen.getEigenvector(f).toArray());
    }
    return new Components(vectors, variances);
  }

  /**
   * Keeps the eigenvalues beyond the largest that noise would give (Marchenko and Pastur 1967). The
   * noise is the mean of the eigenvalues after the last that is kept. The higher threshold that is
   * best for denoising would miss small batches, and their samples would become outliers.
   */
  private static double[] aboveNoise(
      double[] values, double trace, int samples, int rows, int most) {
    double threshold = MARGIN * Math.pow(1 + Math.sqrt((double) samples / rows), 2);
    for (int rank = most; rank > 0; rank--) {
      double[] kept = Arrays.copyOf(values, rank);
      double noise = Math.max(0, trace - Vectors.sum(kept)) / (samples - 1 - rank);
      if (noise > 0 && kept[rank - 1] > threshold * noise) {
        return Arrays.stream(kept).map(value -> value - noise).toArray();
      }
    }
    return new double[0];
  }

  private static double[][] timesCovariance(
      List<double[]> rows, double[][] vectors, Parallel parallel) {
    return parallel
        .map(
            vectors.length,
            index -> {
              double[] product = new double[vectors[index].length];
              for (double[] row : rows) {
                double factor = Vectors.dot(row, vectors[index]) / rows.size();
                for (int i = 0; i < product.length; i++) {
                  product[i] += factor * row[i];
                }
              }
              return product;
            })
        .toArray(double[][]::new);
  }

  /** Gram and Schmidt's method. A vector that adds no direction becomes 0. */
  private static double[][] orthonormal(double[][] vectors) {
    for (int a = 0; a < vectors.length; a++) {
      double before = Math.sqrt(Vectors.dot(vectors[a], vectors[a]));
      for (int b = 0; b < a; b++) {
        vectors[a] = Vectors.plus(vectors[a], -Vectors.dot(vectors[a], vectors[b]), vectors[b]);
      }
      double length = Math.sqrt(Vectors.dot(vectors[a], vectors[a]));
      double scale = length > 1e-9 * before ? 1 / length : 0;
      vectors[a] = Arrays.stream(vectors[a]).map(value -> value * scale).toArray();
    }
    return vectors;
  }
}
