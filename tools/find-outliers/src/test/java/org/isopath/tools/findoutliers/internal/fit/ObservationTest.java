package org.isopath.tools.findoutliers.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObservationTest {
  @ParameterizedTest
  @CsvSource({
    "10, 30, -5, 0.5",
    "45, 100, -3.9, 0.1",
    "0, 40, 0, 1",
    "3, 12, -6, 4",
    "900, 1000, 0.5, 0.2",
    "20, 20, 0, 0.05",
    "11, 20, 0, 0.3"
  })
  void theLikelihoodAndTheTailAreThoseOfQuadrature(int k, int n, double centre, double variance) {
    boolean upper = k > n * Prediction.logistic(centre);
    double kernel = mean(p -> Math.pow(p, k) * Math.pow(1 - p, n - k), centre, variance);
    double tail =
        mean(
            p -> {
              BinomialDistribution far = new BinomialDistribution(null, n, upper ? 1 - p : p);
              int count = upper ? n - k : k;
              return far.cumulativeProbability(count) - far.probability(count) / 2;
            },
            centre,
            variance);

    Observation observation = new Observation((double) k / n, n);
    assertThat(observation.logLikelihood(centre, variance))
        .isCloseTo(Math.log(kernel), within(0.05));
    // Far out, the mid-p tail and that of the beta with half a count added differ a little.
    assertThat(Math.log(observation.tail(centre, variance, upper)))
        .isCloseTo(Math.log(tail), within(0.05 - 0.04 * Math.log(tail)));
  }

  private static double mean(DoubleUnaryOperator ofShare, double centre, double variance) {
    double sum = 0;
    for (double z = -12; z < 12; z += 0.02) {
      double share = 1 / (1 + Math.exp(-centre - z * Math.sqrt(variance)));
      sum += 0.02 * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) * ofShare.applyAsDouble(share);
    }
    return sum;
  }
}
