package org.isopath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.Test;

class CellPosteriorTest {
  private static final int NODES = 40_001;

  /** The posterior on a dense grid, from the likelihood of {@link Mixture}. */
  private record BruteForce(double[] logits, double[] logs) {
    static BruteForce of(CellEvidence cell, LogitNormal prior) {
      Mixture mixture =
          new Mixture.Builder(cell.lengthShare(), 1 - cell.lengthShare())
              .add(cell.inclusion(), 1, 0)
              .add(cell.skipping(), 0, 1)
              .add(cell.ambiguous(), cell.ambiguousShare(), 1 - cell.ambiguousShare())
              .build();
      double[] logits =
          IntStream.range(0, NODES).mapToDouble(i -> -50 + 100.0 * i / (NODES - 1)).toArray();
      double[] logs =
          Arrays.stream(logits)
              .map(
                  y ->
                      cell.reliability() * mixture.logLikelihood(new double[] {Math.exp(y), 1})
                          - Math.pow((y - prior.mean()) / prior.sd(), 2) / 2
                          - Math.log(prior.sd()))
              .toArray();
      return new BruteForce(logits, logs);
    }

    double mean(DoubleUnaryOperator ofLogit) {
      return Vectors.dot(Vectors.softmax(logs), Arrays.stream(logits).map(ofLogit).toArray());
    }

    double shareBelow(double psi) {
      double edge = Math.log(psi / (1 - psi));
      return mean(y -> Math.max(0, Math.min(1, (edge - y) / (logits[1] - logits[0]) + 0.5)));
    }
  }

  @Test
  void matchesADenseGridAtEveryDepth() {
    Rng rng = new Rng(1);
    for (int trial = 0; trial < 40; trial++) {
      double depth = Math.pow(10, 3 * rng.nextDouble() - 0.5);
      CellEvidence cell =
          new CellEvidence(
              rng.nextPoisson(depth),
              rng.nextPoisson(trial % 3 * depth / 2),
              rng.nextPoisson(trial % 2 * depth),
              0.1 + 0.8 * rng.nextDouble(),
              rng.nextDouble(),
              trial % 4 == 0 ? 0.5 : 1);
      LogitNormal prior = new LogitNormal(2 * rng.nextGaussian(), 0.2 + 4 * rng.nextDouble());
      BruteForce truth = BruteForce.of(cell, prior);
      CellPosterior posterior = CellPosterior.of(cell, prior);
      double[] interval = posterior.quantiles(0.025, 0.975);
      CellPosterior.Moments moments = CellPosterior.moments(cell, prior);

      assertThat(posterior.mean()).isCloseTo(truth.mean(y -> 1 / (1 + Math.exp(-y))), within(1e-6));
      assertThat(truth.shareBelow(interval[0])).isCloseTo(0.025, within(1e-3));
      assertThat(truth.shareBelow(interval[1])).isCloseTo(0.975, within(1e-3));
      assertThat(posterior.binned(new double[] {0})[0])
          .isCloseTo(truth.shareBelow(0.5), within(3e-3));
      assertThat(moments.second())
          .isCloseTo(
              truth.mean(y -> Math.pow((y - prior.mean()) / prior.sd(), 2)), withinPercentage(0.1));
      assertThat(moments.logMarginal())
          .isCloseTo(Vectors.logSumExp(truth.logs()) + Math.log(100.0 / (NODES - 1)), within(1e-3));
    }
  }

  @Test
  void isThePriorWithoutFragments() {
    double[] interval = CellPosterior.of(new LogitNormal(1, 2)).quantiles(0.025, 0.5);

    assertThat(interval[0]).isCloseTo(1 / (1 + Math.exp(2 * 1.959964 - 1)), within(2e-4));
    assertThat(interval[1]).isCloseTo(1 / (1 + Math.exp(-1)), within(2e-4));
  }

  @Test
  void staysFiniteWhenMillionsOfFragmentsContradictThePrior() {
    CellEvidence deep = new CellEvidence(0, 5e6, 0, 0.5, 0.5, 1);

    for (LogitNormal prior : List.of(new LogitNormal(100, 50), new LogitNormal(30, 0.05))) {
      CellPosterior posterior = CellPosterior.of(deep, prior);
      assertThat(posterior.mean()).isBetween(0.0, 0.01);
      assertThat(posterior.quantiles(0.975)[0]).isBetween(0.0, 0.01);
    }
  }
}
