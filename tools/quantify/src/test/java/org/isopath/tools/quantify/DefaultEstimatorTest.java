package org.isopath.tools.quantify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.model.Mixture;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultEstimatorTest {
  private static final Sampling LONG = new Sampling(40_000, 0);

  @ParameterizedTest
  @CsvSource({"1, 0.3", "1, 2", "10, 0.5"})
  void agreesWithQuadrature(double depth, double concentration) {
    Mixture mixture = Fixtures.threeIsoforms(depth);
    double[][] expected = Fixtures.moments(mixture, concentration);

    IslandEstimate estimate =
        new DefaultEstimator(concentration, LONG)
            .estimate(Fixtures.island(0, mixture, 3), new Rng(1));

    assertThat(estimate.psi()).containsExactly(expected[0], within(0.008));
    assertThat(estimate.uncertainty().sd()).containsExactly(expected[1], within(0.005));
  }

  @Test
  void returnsThePriorForIsoformsThatAMillionFragmentsCannotTellApart() {
    Mixture mixture = new Mixture.Builder(900, 900).add(1e6, 900, 900).build();

    IslandEstimate estimate =
        new DefaultEstimator(2, LONG).estimate(Fixtures.island(0, mixture, 2), new Rng(1));

    double low = new BetaDistribution(2, 2).inverseCumulativeProbability(0.025);
    assertThat(estimate.uncertainty().low()[0]).isCloseTo(low, within(0.006));
    assertThat(estimate.uncertainty().high()[0]).isCloseTo(1 - low, within(0.006));
  }

  @Test
  void splitsSharedFragmentsBetweenGenesAndGivesNoneToAGeneWithout() {
    Mixture mixture =
        new Mixture.Builder(1000, 1000, 1000)
            .add(300, 500, 0, 0)
            .add(100, 0, 500, 0)
            .add(400.5, 500, 500, 0)
            .build();

    IslandEstimate estimate =
        new DefaultEstimator(0.5, LONG).estimate(Fixtures.island(0, mixture, 1, 1, 1), new Rng(1));

    assertThat(estimate.geneFragments())
        .containsExactly(new double[] {599.9, 200.6, 0}, within(0.5));
  }

  @Test
  void flagsAChainThatDrifts() {
    double[] state = {1, 1};
    Chain drifting =
        () -> {
          state[0] *= 1.002;
          return state;
        };

    IslandEstimate estimate =
        new Sampling(200, 0)
            .run(drifting, Fixtures.island(0, new Mixture.Builder(1, 1).add(1, 1, 1).build(), 2));

    assertThat(estimate.uncertainty().status()).containsExactly(Status.NOT_CONVERGED);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.15, 2})
  void learnsTheConcentrationAndCoversTheTruth(double truth) {
    Rng rng = new Rng(9);
    Mixture shape = Fixtures.threeIsoforms(1);
    List<IslandData> islands = new ArrayList<>();
    List<double[]> shares = new ArrayList<>();
    for (int i = 0; i < 800; i++) {
      shares.add(rng.nextDirichlet(new double[] {truth, truth, truth}));
      islands.add(Fixtures.island(i, sample(shape, shares.get(i), 20 + rng.nextInt(400), rng), 3));
    }

    double learned = Concentration.learn(islands, new Parallel(2), 1);
    List<IslandEstimate> estimates =
        new DefaultEstimator(learned, new Sampling(200, 0))
            .estimateAll(islands, new Parallel(2), 1, Log.silent());

    int covered = 0;
    for (int i = 0; i < islands.size(); i++) {
      for (int d = 0; d < 3; d++) {
        float share = (float) shares.get(i)[d];
        IslandEstimate.Uncertainty bounds = estimates.get(i).uncertainty();
        covered += bounds.low()[d] <= share && share <= bounds.high()[d] ? 1 : 0;
      }
    }
    assertThat(learned).isCloseTo(truth, withinPercentage(15));
    assertThat(covered / 2400.0).isBetween(0.925, 0.97);
  }

  private static Mixture sample(Mixture shape, double[] shares, int fragments, Rng rng) {
    double[] expected = new double[shape.classCount()];
    Arrays.setAll(expected, c -> shape.expected(c, shares));
    Mixture.Builder builder = new Mixture.Builder(shape.effectiveLengths());
    for (int c = 0; c < expected.length; c++) {
      int count = rng.nextPoisson(fragments * expected[c] / Vectors.sum(expected));
      for (int entry = shape.from(c); count > 0 && entry < shape.to(c); entry++) {
        builder.addEntry(shape.isoform(entry), shape.weight(entry));
      }
      if (count > 0) {
        builder.endClass(count);
      }
    }
    return builder.build();
  }
}
