package org.isopath.model.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import org.isopath.model.Mixture;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharePosteriorTest {
  private static final double STEP = 1e-3;

  @ParameterizedTest
  @ValueSource(doubles = {SharePosterior.NO_PRIOR, 0.5, 4})
  void findsTheModeAndTheCurvatureOfFiniteDifferences(double alpha) {
    Mixture mixture = expectedCounts(new Rng(1), new double[] {0.5, 0.2, 0.3}, 300);
    SharePosterior mode = SharePosterior.mode(mixture, alpha);
    double[] alphas = {alpha, alpha, alpha};
    ToDoubleBiFunction<Double, Double> density =
        (x, y) -> {
          double[] shares = mode.shares();
          double[] moved = {
            shares[0], shares[1] * Math.exp(x * STEP), shares[2] * Math.exp(y * STEP)
          };
          return SharePosterior.at(mixture, alphas, moved).logDensity();
        };
    double top = mode.logDensity();
    double xx = 2 * top - density.applyAsDouble(1., 0.) - density.applyAsDouble(-1., 0.);
    double yy = 2 * top - density.applyAsDouble(0., 1.) - density.applyAsDouble(0., -1.);
    double xy =
        (2 * top - density.applyAsDouble(1., 1.) - density.applyAsDouble(-1., -1.) - xx - yy) / 2;

    assertThat(density.applyAsDouble(1., 0.))
        .isCloseTo(density.applyAsDouble(-1., 0.), within(1e-6));
    assertThat(density.applyAsDouble(0., 1.))
        .isCloseTo(density.applyAsDouble(0., -1.), within(1e-6));
    assertThat(mode.variance(new double[] {-1, 1, 0}))
        .isCloseTo(STEP * STEP * yy / (xx * yy - xy * xy), withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 40, 320})
  void recoversTheSharesFromCountsThatAreAsExpected(int isoforms) {
    Rng rng = new Rng(isoforms);
    double[] concentrations = new double[isoforms];
    Arrays.fill(concentrations, 0.5);
    double[] truth = rng.nextDirichlet(concentrations);

    assertThat(SharePosterior.mode(expectedCounts(rng, truth, 1e5), 0).shares())
        .containsExactly(truth, within(1e-4));
  }

  @Test
  void givesTheLogitOfUnambiguousCountsTheVarianceOfABetaVariable() {
    Mixture mixture = new Mixture.Builder(9, 9, 9).add(10, 9, 0, 0).add(30, 0, 9, 0).build();

    assertThat(SharePosterior.mode(mixture, 0.5).logitVariance(0))
        .isCloseTo(1 / 10.5 + 1 / 31.0, within(1e-6));
  }

  @Test
  void theClosedFormForTwoFormsEqualsTheGeneralLikelihood() {
    Mixture mixture =
        new Mixture.Builder(400, 150).add(12, 380, 0).add(5, 0, 90).add(9, 20, 60).build();
    TwoFormLikelihood closed = TwoFormLikelihood.of(mixture);

    for (double logit = -5; logit < 5; logit++) {
      SoftmaxLikelihood general = new SoftmaxLikelihood(mixture, new double[] {logit});
      assertThat(closed.logarithm(logit, Math.exp(logit)) - closed.logarithm(0, 1))
          .isCloseTo(
              general.logarithm() - mixture.logLikelihood(new double[] {1, 1}), within(1e-9));
      assertThat(closed.slope(logit, Math.exp(logit)))
          .isCloseTo(general.gradient()[0], within(1e-9));
    }
  }

  /** Each isoform has a class of its own, and one that it shares with the next. */
  private static Mixture expectedCounts(Rng rng, double[] shares, double fragments) {
    int size = shares.length;
    double[][] weights = new double[2 * size][size];
    double[] lengths = new double[size];
    for (int d = 0; d < size; d++) {
      weights[d][d] = 20 + 200 * rng.nextDouble();
      weights[size + d][d] = 500 * rng.nextDouble();
      weights[size + (d + 1) % size][d] = 500 * rng.nextDouble();
    }
    for (double[] row : weights) {
      lengths = Vectors.plus(lengths, 1, row);
    }
    Mixture.Builder mixture = new Mixture.Builder(lengths);
    for (double[] row : weights) {
      mixture.add(fragments * Vectors.dot(row, shares) / Vectors.dot(lengths, shares), row);
    }
    return mixture.build();
  }
}
