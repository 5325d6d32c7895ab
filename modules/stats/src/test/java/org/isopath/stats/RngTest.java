package org.isopath.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformIntegerDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RngTest {
  private static final int DRAWS = 100_000;

  /** Kolmogorov's distance exceeds this once in a thousand samples. */
  private static final double MAX_DISTANCE = 1.95 / Math.sqrt(DRAWS);

  private final Rng rng = new Rng(1);

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.9, 1, 3.5, 1000})
  void drawsGammaVariates(double shape) {
    assertFollows(() -> rng.nextGamma(shape), new GammaDistribution(shape, 1));
  }

  @ParameterizedTest
  @CsvSource({"5, 0.3", "1000, 0.001", "39, 0.5", "41, 0.5", "100, 0.93", "1000000, 0.2"})
  void drawsBinomialCounts(int trials, double p) {
    assertCountsFollow(() -> rng.nextBinomial(trials, p), new BinomialDistribution(trials, p));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 19, 25, 5000})
  void drawsPoissonCounts(double mean) {
    assertCountsFollow(() -> rng.nextPoisson(mean), new PoissonDistribution(mean));
  }

  @Test
  void drawsNormalDirichletAndUniformValues() {
    assertFollows(rng::nextGaussian, new NormalDistribution());
    assertFollows(
        () -> rng.nextDirichlet(new double[] {0.2, 1, 2})[0], new BetaDistribution(0.2, 3));
    assertCountsFollow(() -> rng.nextInt(7), new UniformIntegerDistribution(0, 6));
  }

  @Test
  void streamsOfNeighbouringItemsAreIndependent() {
    int[] item = {0};
    assertFollows(
        () -> {
          item[0] += 2;
          return Rng.stream(1, item[0]).nextGaussian() - Rng.stream(1, item[0] + 1L).nextGaussian();
        },
        new NormalDistribution(0, Math.sqrt(2)));
  }

  private static void assertFollows(DoubleSupplier draw, RealDistribution expected) {
    double[] values = new double[DRAWS];
    Arrays.setAll(values, i -> draw.getAsDouble());
    Arrays.sort(values);
    for (int i = 0; i < DRAWS; i += 500) {
      assertThat(Math.abs(expected.cumulativeProbability(values[i]) - (double) i / DRAWS))
          .isLessThan(MAX_DISTANCE);
    }
  }

  private static void assertCountsFollow(IntSupplier draw, IntegerDistribution expected) {
    int[] values = new int[DRAWS];
    Arrays.setAll(values, i -> draw.getAsInt());
    Arrays.stream(values)
        .distinct()
        .limit(40)
        .forEach(
            k -> {
              double share =
                  (double) Arrays.stream(values).filter(value -> value <= k).count() / DRAWS;
              assertThat(Math.abs(expected.cumulativeProbability(k) - share))
                  .isLessThan(MAX_DISTANCE);
            });
  }
}
