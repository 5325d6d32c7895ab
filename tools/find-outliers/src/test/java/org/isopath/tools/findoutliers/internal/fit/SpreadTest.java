package org.isopath.tools.findoutliers.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpreadTest {
  @ParameterizedTest
  @CsvSource({"10, 30, 0.2", "40, 500, 0.1", "200, 50, 0.5", "200, 2000, 1.5"})
  void theScanOmitsOnlyNarrowSpreadsWithoutWeight(int samples, int reads, double sd) {
    Counts counts = simulated(samples, reads, sd);
    Regression fit = new Regression(counts, Background.none(samples));
    Spread spread = new Spread(counts, fit);
    double[] whole = new double[SpreadGrid.SIZE];
    Arrays.setAll(
        whole,
        g ->
            IntStream.range(0, samples)
                .mapToDouble(i -> fit.freedom(i) * spread.grid(i).logLikelihood(g))
                .sum());

    double[] scanned = spread.evidence().logLikelihood();

    assertThat(Vectors.softmax(scanned)).containsExactly(Vectors.softmax(whole), within(1e-5));
    for (int g = 0; g < whole.length; g++) {
      if (SpreadGrid.spread(g) > fit.spread()) {
        assertThat(scanned[g]).isGreaterThan(whole[g] - 1e-6);
      }
    }
  }

  @Test
  void theSamplesHaveAllDegreesOfFreedomButThatOfTheMean() {
    Regression fit = new Regression(simulated(10, 1000, 0.3), Background.none(10));

    assertThat(IntStream.range(0, 10).mapToDouble(fit::freedom).sum()).isCloseTo(9, within(0.01));
  }

  private static Counts simulated(int samples, int reads, double sd) {
    Rng rng = new Rng(1);
    double[] shares = new double[samples];
    Arrays.setAll(
        shares,
        i ->
            rng.nextBinomial(reads, Prediction.logistic(-1 + sd * rng.nextGaussian()))
                / (double) reads);
    double[] fragments = new double[samples];
    Arrays.fill(fragments, reads);
    return new Counts(shares, fragments);
  }
}
