package org.isopath.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class CholeskyTest {
  @Test
  void agreesWithAnLuDecomposition() {
    Rng rng = new Rng(1);
    for (int size = 1; size <= 8; size++) {
      RealMatrix root = MatrixUtils.createRealMatrix(size, size + 2);
      for (int row = 0; row < size; row++) {
        root.setRow(row, rng.doubles(size + 2, -1, 1).toArray());
      }
      RealMatrix matrix = root.multiply(root.transpose());
      LUDecomposition peer = new LUDecomposition(matrix);
      RealMatrix inverse = peer.getSolver().getInverse();
      double[] b = rng.doubles(size).toArray();

      Cholesky factor = Cholesky.of(matrix.getData()).orElseThrow();

      assertThat(factor.solve(b)).containsExactly(inverse.operate(b), within(1e-9));
      assertThat(factor.inverse()[size - 1])
          .containsExactly(inverse.getRow(size - 1), within(1e-9));
      assertThat(factor.logDeterminant()).isCloseTo(Math.log(peer.getDeterminant()), within(1e-9));
    }
  }

  @Test
  void aMatrixThatIsNotPositiveDefiniteHasNoFactor() {
    assertThat(Cholesky.of(new double[][] {{1, 2}, {2, 1}})).isEmpty();
    assertThat(Cholesky.of(new double[][] {{Double.NaN}})).isEmpty();
  }
}
