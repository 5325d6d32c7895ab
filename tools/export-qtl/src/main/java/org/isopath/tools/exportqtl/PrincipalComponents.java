package org.isopath.tools.exportqtl;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The main axes along which samples differ in their phenotypes; they stand for hidden confounders.
 */
final class PrincipalComponents {
  /** More phenotypes than this do not change the leading components, and take long. */
  private static final int MAX_PHENOTYPES = 20_000;

  private PrincipalComponents() {}

  /** The first {@code count} components, each with a value per sample and of length 1. */
  static List<double[]> of(List<Phenotype> phenotypes, int count) {
    int samples = phenotypes.get(0).values().length;
    double[][] products = new double[samples][samples];
    for (int row = 0; row < phenotypes.size(); row += 1 + phenotypes.size() / MAX_PHENOTYPES) {
      float[] values = phenotypes.get(row).values();
      double[] centred = IntStream.range(0, samples).mapToDouble(i -> values[i]).toArray();
      double mean = StatUtils.mean(centred);
      Arrays.setAll(centred, i -> centred[i] - mean);
      for (int i = 0; i < samples; i++) {
        for (int j = 0; j < samples; j++) {
          products[i][j] += centred[i] * centred[j];
        }
      }
    }
    // For a symmetric matrix, the eigenvalues come in descending order.
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(products, false));
    return IntStream.range(0, count).mapToObj(i -> eigen.getEigenvector(i).toArray()).toList();
  }
}
