package org.isopath.tools.quantify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.isopath.model.Mixture;
import org.isopath.stats.Rng;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CasperEstimatorTest {

  @ParameterizedTest
  @EnumSource(Sampler.class)
  void samplesThePosteriorOfQuadrature(Sampler sampler) {
    // With lengths of 1, shares of fragments are shares of molecules.
    Mixture mixture = CasperEstimator.perFragment(Fixtures.threeIsoforms(1));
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
}
