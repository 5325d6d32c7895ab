package org.isopath.tools.estimatepsi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.isopath.core.Parallel;
import org.isopath.model.LocalCounts;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.TwoFormLikelihood;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelsTest {
  private static final double[] WEIGHTS = {0.6, 0.36, 0.04};

  @ParameterizedTest
  @CsvSource({"1, 0", "0, 7", "3, 2", "40, 900", "200000, 100000"})
  void withEqualLengthsThePathAndNativePosteriorsAreBeta(double inclusion, double skipping) {
    Mixture.Builder mixture =
        new Mixture.Builder(50, 50).add(inclusion, 50, 0).add(skipping, 0, 50);

    assertBeta(pathPosterior(counts(mixture, 1)), inclusion + 0.5, skipping + 0.5);
    assertBeta(pathPosterior(counts(mixture, 0.5)), inclusion / 2 + 0.5, skipping / 2 + 0.5);
    assertBeta(new Evidence(inclusion, skipping, 50, 50).posterior(1), inclusion + 1, skipping + 1);
  }

  @Test
  void thePathPosteriorWithSharedFragmentsEqualsASumOverAFineGrid() {
    Mixture.Builder builder =
        new Mixture.Builder(400, 150).add(12, 380, 0).add(5, 0, 90).add(9, 20, 60);
    Mixture mixture = builder.build();
    double[] psi = new double[20_000];
    // Even steps in the angle are even under the prior.
    Arrays.setAll(psi, i -> Math.pow(Math.sin(Math.PI / 2 * (i + 0.5) / psi.length), 2));
    double[] masses =
        Vectors.softmax(
            Arrays.stream(psi).map(p -> mixture.logLikelihood(new double[] {p, 1 - p})).toArray());

    assertThat(pathPosterior(counts(builder, 1)).mean())
        .isCloseTo(Vectors.dot(psi, masses), within(1e-5));
  }

  @Test
  void theGaussianModelHasAFloorUnderItsVarianceAndEndsAtOne() {
    Estimate estimate =
        new Gaussian().estimate(new EventJunctions(junction(899), junction(99)), new Rng(1));
    NormalDistribution normal = new NormalDistribution(0.9, 0.1);

    assertThat(estimate.psi()).isCloseTo(0.9, within(1e-12));
    assertThat(estimate.high())
        .isCloseTo(
            normal.inverseCumulativeProbability(0.975 * normal.cumulativeProbability(1)),
            within(1e-3));
  }

  @Test
  void theBootstrapEqualsPlainResamplingOfAllPositions() {
    double[] inclusion = {0, 0, 30, 1, 0, 2, 0, 1};
    double[] skipping = {1, 2, 0, 1, 3, 0, 1, 2};
    Rng rng = new Rng(1);
    double[] plain = new double[40_000];
    Arrays.setAll(plain, i -> 1 / (1 + resampled(skipping, rng) / resampled(inclusion, rng)));
    Arrays.sort(plain);

    Estimate estimate =
        new Bootstrap(plain.length)
            .estimate(new EventJunctions(junction(inclusion), junction(skipping)), rng);

    assertThat(estimate.psi()).isCloseTo(Vectors.sum(plain) / plain.length, within(0.005));
    assertThat(estimate.low()).isCloseTo(plain[plain.length / 40], within(0.01));
  }

  @Test
  void theRobustPosteriorEqualsASumOverPsiAndCoverAndIgnoresAStack() {
    double[] inclusion = {0, 2, 0, 1, 0, 0, 40, 3, 0, 1, 0, 0};
    double[] skipping = {5, 0, 0, 7, 0, 4, 0, 0, 6, 0, 0, 8};
    GammaDistribution prior = new GammaDistribution(0.77, 77.77);
    double moment = 0;
    double mass = 0;
    for (double psi = 0.00125; psi < 1; psi += 0.0025) {
      for (double cover = 0.05; cover < 60; cover += 0.1) {
        double density =
            prior.density(cover)
                * likelihood(inclusion, psi * cover)
                * likelihood(skipping, (1 - psi) * cover);
        moment += psi * density;
        mass += density;
      }
    }

    Estimate estimate =
        new RobustMixture(WEIGHTS)
            .estimate(new EventJunctions(junction(inclusion), junction(skipping)), new Rng(1));

    assertThat(estimate.psi()).isCloseTo(moment / mass, within(0.002)).isLessThan(0.3);
  }

  @Test
  void theRobustModelLearnsHowManyPositionsAreEmptyOrStacks() {
    Rng rng = new Rng(2);
    List<JunctionCounts> junctionReads = new ArrayList<>();
    while (junctionReads.size() < 60) {
      double[] profile = new double[80];
      Arrays.setAll(profile, i -> i < 24 ? 0 : i < 32 ? 1 + rng.nextInt(60) : rng.nextPoisson(3));
      junctionReads.add(junction(profile));
    }

    assertThat(RobustMixture.learn(junctionReads, new Parallel(1)).weights())
        .containsExactly(new double[] {0.3, 0.6, 0.1}, within(0.02));
  }

  private static void assertBeta(Posterior posterior, double a, double b) {
    BetaDistribution beta = new BetaDistribution(a, b);
    assertThat(posterior.mean()).isCloseTo(a / (a + b), within(1e-4));
    for (double share : new double[] {0.025, 0.5, 0.975}) {
      assertThat(beta.cumulativeProbability(posterior.quantile(share)))
          .isCloseTo(share, within(0.002));
    }
    assertThat(posterior.bins(4)[0]).isCloseTo(beta.cumulativeProbability(0.25), within(0.002));
  }

  private static double likelihood(double[] profile, double rate) {
    double product = 1;
    for (double count : profile) {
      double poisson =
          Math.pow(rate, count) * Math.exp(-rate) / CombinatoricsUtils.factorialDouble((int) count);
      product *= WEIGHTS[1] * poisson + (count == 0 ? WEIGHTS[0] : WEIGHTS[2] / 40);
    }
    return product;
  }

  private static double resampled(double[] profile, Rng rng) {
    return rng.nextGamma(
        1 + Arrays.stream(profile).map(any -> profile[rng.nextInt(profile.length)]).sum());
  }

  private static LocalCounts counts(Mixture.Builder mixture, double reliability) {
    return new LocalCounts(mixture.build(), new double[2], new double[2], reliability);
  }

  private static JunctionCounts junction(double... profile) {
    return new JunctionCounts(
        new double[] {Vectors.sum(profile)}, List.of(profile), profile.length);
  }

  private static Posterior pathPosterior(LocalCounts counts) {
    return Posterior.of(TwoFormLikelihood.of(counts.likelihood()), Posterior.JEFFREYS);
  }
}
