package org.isopath.tools.findoutliers.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.isopath.stats.Rng;
import org.junit.jupiter.api.Test;

class RegressionTest {
  @Test
  void theEffectAndTheSpreadOfASimulatedTruthAreRecovered() {
    Regression fit = simulated(2000);

    assertThat(fit.coefficients()).containsExactly(new double[] {-1, 0.7}, within(0.05));
    assertThat(fit.spread()).isCloseTo(0.09, within(0.015));
  }

  @Test
  void theShortCutForLeavingASampleOutAgreesWithARefit() {
    Regression fit = simulated(20);

    for (int sample = 0; sample < 20; sample++) {
      assertThat(fit.prediction(sample).share())
          .isCloseTo(fit.without(sample).prediction(sample).share(), within(0.008));
    }
  }

  private static Regression simulated(int samples) {
    Rng rng = new Rng(1);
    double[] scores = new double[samples];
    Arrays.setAll(scores, i -> rng.nextGaussian());
    double[] shares = new double[samples];
    Arrays.setAll(
        shares,
        i ->
            rng.nextBinomial(
                    100, Prediction.logistic(-1 + 0.7 * scores[i] + 0.3 * rng.nextGaussian()))
                / 100.0);
    double[] fragments = new double[samples];
    Arrays.fill(fragments, 100);
    return new Regression(
        new Counts(shares, fragments),
        new Background(
            new double[][] {Background.none(samples).scores()[0], scores},
            new double[] {1},
            new double[samples]));
  }
}
