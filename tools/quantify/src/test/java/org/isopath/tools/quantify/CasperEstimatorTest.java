package org.isopath.tools.quantify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.isopath.model.Mixture;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CasperEstimatorTest {
  private static final double STEP = 1e-3;

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 5})
  void findsTheModeAndTheCurvatureOfFiniteDifferences(double q) {
    CasperPosterior posterior =
        new CasperPosterior(CasperPosterior.perFragment(Fixtures.threeIsoforms(10)), q);
    double[] mode = posterior.mode();

    double[][] information = posterior.information(mode);

    for (int d = 1; d < 3; d++) {
      assertThat(
              (shifted(posterior, mode, d, 1, d, 0) - shifted(posterior, mode, d, -1, d, 0)) / STEP)
          .isCloseTo(0, within(1e-4));
      for (int e = 1; e < 3; e++) {
        double second =
            shifted(posterior, mode, d, 1, e, 1)
                - shifted(posterior, mode, d, 1, e, -1)
                - shifted(posterior, mode, d, -1, e, 1)
                + shifted(posterior, mode, d, -1, e, -1);
        assertThat(information[d - 1][e - 1]).isCloseTo(-second / (4 * STEP * STEP), within(1e-4));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Sampler.class)
  void samplesThePosteriorOfQuadrature(Sampler sampler) {
    // With lengths of 1, shares of fragments are shares of molecules.
    Mixture mixture = CasperPosterior.perFragment(Fixtures.threeIsoforms(1));
    double[][] expected = Fixtures.moments(mixture, 2);

    IslandEstimate estimate =
        new CasperEstimator(2, sampler, new Sampling(40_000, 1000))
            .estimate(Fixtures.island(0, mixture, 3), new Rng(1));

    assertThat(estimate.uncertainty().sd()).containsExactly(expected[1], within(0.004));
    assertThat(
            estimate.draws().stream()
                .mapToDouble(draw -> draw[0] / mixture.total())
                .average()
                .orElseThrow())
        .isCloseTo(expected[0][0], within(0.015));
  }

  @Test
  void hasAsymptoticErrorsThatSamplingConfirmsAtDepth() {
    IslandData data = Fixtures.island(0, Fixtures.threeIsoforms(500), 3);

    IslandEstimate asymptotic = new CasperEstimator(2).estimate(data, new Rng(1));
    IslandEstimate sampled =
        new CasperEstimator(2, Sampler.MH, new Sampling(40_000, 0)).estimate(data, new Rng(1));

    assertThat(asymptotic.uncertainty().low())
        .containsExactly(sampled.uncertainty().low(), within(0.002));
    assertThat(asymptotic.uncertainty().high())
        .containsExactly(sampled.uncertainty().high(), within(0.002));
  }

  @Test
  void leavesTheIntervalOpenWhereNeitherDataNorPriorDecides() {
    Mixture twins = new Mixture.Builder(900, 900).add(100, 900, 900).build();

    IslandEstimate estimate =
        new CasperEstimator(1).estimate(Fixtures.island(0, twins, 2), new Rng(1));

    assertThat(estimate.uncertainty().low()).containsExactly(0, 0);
    assertThat(estimate.uncertainty().high()).containsExactly(1, 1);
  }

  /** The log density after moving θ by {@code a} steps for isoform d and {@code b} for e. */
  private static double shifted(
      CasperPosterior posterior, double[] shares, int d, int a, int e, int b) {
    double[] moved = shares.clone();
    moved[d] *= Math.exp(a * STEP);
    moved[e] *= Math.exp(b * STEP);
    return posterior.logDensity(Vectors.normalised(moved));
  }
}
