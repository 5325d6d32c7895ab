package org.isopath.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class GridPriorTest {
  private static final double[] FLAT = {1, 1, 1};

  @Test
  void recoversTheWeightsOfAMixture() {
    Rng rng = new Rng(1);
    double[][] logEvidence = new double[5000][3];
    for (double[] row : logEvidence) {
      double x = (rng.nextDouble() < 0.7 ? 0 : 6) + rng.nextGaussian();
      Arrays.setAll(row, point -> -5000 - Math.pow(x - 3 * point, 2) / 2);
    }

    double[] weights = GridPrior.learn(logEvidence, FLAT, 5).weights();

    assertThat(weights).containsExactly(new double[] {0.7, 0, 0.3}, within(0.02));
  }

  @Test
  void countsTheFallbackAsRowsOfItsOwn() {
    double[][] oneCertainRow = {{0, -1000, -1000}};

    assertThat(GridPrior.learn(oneCertainRow, FLAT, 9).weights())
        .containsExactly(new double[] {0.4, 0.3, 0.3}, within(1e-9));
  }

  @Test
  void isTheFallbackWithoutUsableRows() {
    GridPrior prior = GridPrior.learn(new double[][] {{Double.NaN, 0}}, new double[] {1, 3}, 5);

    assertThat(prior.weights()).containsExactly(0.25, 0.75);
    assertThat(prior.posterior(new double[] {Math.log(3), 0}))
        .containsExactly(new double[] {0.5, 0.5}, within(1e-12));
  }
}
