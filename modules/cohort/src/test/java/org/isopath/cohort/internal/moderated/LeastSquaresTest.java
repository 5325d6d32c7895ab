package org.isopath.cohort.internal.moderated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
  @Test
  void agreesWithDenseMatrices() {
    Rng rng = new Rng(1);
    int[] subjects = {0, 0, 0, 1, 2, 2, 3, 3};
    double[] variances = rng.doubles(8, 0.1, 2).toArray();
    double[] response = rng.doubles(8).toArray();
    double[][] columns = {rng.doubles(8).toArray(), rng.doubles(8).toArray()};
    RealMatrix covariance = MatrixUtils.createRealMatrix(8, 8);
    for (int i = 0; i < 8; i++) {
      for (int j = 0; j < 8; j++) {
        covariance.setEntry(
            i, j, (i == j ? variances[i] : 0) + (subjects[i] == subjects[j] ? 0.7 : 0));
      }
    }
    RealMatrix precision = MatrixUtils.inverse(covariance);
    RealMatrix design = MatrixUtils.createRealMatrix(columns);
    RealMatrix information = design.multiply(precision).multiply(design.transpose());
    RealVector y = MatrixUtils.createRealVector(response);
    RealVector effects =
        MatrixUtils.inverse(information).multiply(design).multiply(precision).operate(y);
    RealVector residuals = y.subtract(design.preMultiply(effects));

    LeastSquares squares = new LeastSquares(variances, new int[] {3, 4, 6, 8}, 0.7);
    LeastSquares.Fit fit = squares.fit(response, columns);

    assertThat(fit.logInformation()).isCloseTo(logDeterminant(information), within(1e-9));
    assertThat(fit.squares())
        .isCloseTo(residuals.dotProduct(precision.operate(residuals)), within(1e-9));
    assertThat(fit.last())
        .isCloseTo(
            effects.getEntry(1) / Math.sqrt(MatrixUtils.inverse(information).getEntry(1, 1)),
            within(1e-9));
    assertThat(squares.extend(fit, columns).basis()).hasSize(2);

    double[][] tested = {columns[1], Vectors.plus(columns[0], 2, columns[1])};
    CrossProducts products =
        new CrossProducts(new double[][] {columns[0]}, tested, response, new int[] {3, 4, 6, 8});
    products.weigh(Arrays.stream(variances).map(variance -> 1 / variance).toArray());
    CrossProducts.Sums sums = products.fit(0.7);

    assertThat(sums.rank()).as("the last column is aliased").isEqualTo(2);
    assertThat(sums.testedRank()).isEqualTo(1);
    assertThat(sums.squares()).isCloseTo(fit.squares(), within(1e-9));
    assertThat(sums.reducedSquares() - sums.squares())
        .isCloseTo(fit.last() * fit.last(), within(1e-9));
    assertThat(sums.logDeterminants())
        .isCloseTo(logDeterminant(covariance) + logDeterminant(information), within(1e-9));
    assertThat(1 / sums.information())
        .isCloseTo(MatrixUtils.inverse(information).getEntry(1, 1), within(1e-9));
  }

  private static double logDeterminant(RealMatrix matrix) {
    return Math.log(new LUDecomposition(matrix).getDeterminant());
  }
}
