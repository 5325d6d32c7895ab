package org.isopath.tools.testrmatsiso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.isopath.cohort.internal.input.Dirichlet;
import org.isopath.cohort.internal.input.Fragments;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.Test;

class MarginalTest {
  @Test
  void theExactFormIsAPolyaUrn() {
    // Drawing isoforms 0, 0, 2 from an urn that starts with 0.5, 1 and 2.5.
    double urn = 0.5 / 4 * 1.5 / 5 * 2.5 / 6;
    Marginal marginal = new ExactMarginal(new double[] {2, 0, 1});
    assertThat(at(marginal, 0.5, 1, 2.5).value()).isCloseTo(Math.log(urn), within(1e-9));
  }

  @Test
  void laplaceIsExactForUnambiguousCounts() {
    Rng rng = new Rng(1);
    double[][] own = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    for (int trial = 0; trial < 50; trial++) {
      double[] counts = {1 + rng.nextInt(500), rng.nextInt(3), rng.nextInt(20)};
      double[] alpha = rng.doubles(3, -4, 8).map(Math::exp).toArray();
      Marginal laplace = new LaplaceMarginal(Fragments.seen(counts, own, new double[] {1, 1, 1}));
      Marginal.Expansion exact = at(new ExactMarginal(counts), alpha);
      assertThat(at(laplace, alpha).value()).isCloseTo(exact.value(), within(1e-5));
      for (int f = 0; f < 3; f++) {
        assertThat(at(laplace, alpha).curvature()[f])
            .containsExactly(exact.curvature()[f], within(0.01));
      }
    }
  }

  @Test
  void laplaceIsNearQuadratureForAmbiguousFragments() {
    Rng rng = new Rng(2);
    for (int trial = 0; trial < 10; trial++) {
      Fragments fragments = ambiguous(rng);
      double[] alpha = rng.doubles(3, 0, 3).map(Math::exp).toArray();
      assertThat(at(Marginal.of(fragments), alpha).value())
          .isCloseTo(quadrature(fragments, alpha), within(0.15));
    }
  }

  @Test
  void slopesMatchFiniteDifferences() {
    Rng rng = new Rng(3);
    for (int trial = 0; trial < 40; trial++) {
      Marginal marginal =
          trial % 4 == 0
              ? new ExactMarginal(new double[] {trial, 0, 7})
              : Marginal.of(ambiguous(rng));
      double[] alpha = rng.doubles(3, -2, 4).map(Math::exp).toArray();
      double[] slopes = at(marginal, alpha).slopes();
      for (int f = 0; f < 3; f++) {
        double rise =
            at(marginal, scaled(alpha, f, 0.01)).value()
                - at(marginal, scaled(alpha, f, -0.01)).value();
        assertThat(slopes[f]).isCloseTo(rise / 0.02, within(2e-3));
      }
    }
  }

  @Test
  void thereIsHardlyAnyCurvatureBetweenIsoformsThatNoFragmentTellsApart() {
    double[][] weights = {{1, 1, 0}, {0, 0, 1}};
    Marginal marginal =
        Marginal.of(new Fragments(new double[] {60, 40}, weights, new double[] {1, 1, 1}));
    double[][] curvature = at(marginal, 30, 30, 40).curvature();

    assertThat(along(curvature, 1, -1, 0) / along(curvature, 0.4, 0.4, -0.6))
        .isCloseTo(0, within(0.01));
  }

  @Test
  void curvatureIsNearFiniteDifferencesAlsoWhereAlphaIsSmall() {
    Rng rng = new Rng(4);
    double[] ratios = new double[60];
    for (int trial = 0; trial < ratios.length; trial++) {
      Marginal marginal = Marginal.of(ambiguous(rng));
      double[] mean = rng.nextDirichlet(new double[] {5, 5, 5});
      double precision = Math.exp(rng.nextDouble(-1, 2));
      int f = trial % 3;
      DoubleUnaryOperator value =
          logit ->
              marginal
                  .at(new Dirichlet(Vectors.normalised(scaled(mean, f, logit)), precision))
                  .value();
      double measured =
          (2 * value.applyAsDouble(0) - value.applyAsDouble(0.1) - value.applyAsDouble(-0.1))
              / 0.01;
      double[] direction = Vectors.plus(new double[3], -mean[f], new double[] {1, 1, 1});
      direction[f] += 1;
      ratios[trial] =
          along(marginal.at(new Dirichlet(mean, precision)).curvature(), direction) / measured;
    }

    // The leading term alone gives a small part of it, and Newton steps then overshoot.
    Arrays.sort(ratios);
    assertThat(ratios[0]).isGreaterThan(0.8);
    assertThat(ratios[ratios.length / 2]).isCloseTo(1, within(0.05));
  }

  private static double along(double[][] matrix, double... direction) {
    return Vectors.dot(direction, Vectors.times(matrix, direction));
  }

  /** Three isoforms of unequal lengths, with classes of their own, of two, and of all. */
  private static Fragments ambiguous(Rng rng) {
    int[] patterns = {0b001, 0b010, 0b011, 0b110, 0b111};
    double[] shares = rng.nextDirichlet(new double[] {2, 2, 2});
    double[][] weights = new double[patterns.length][3];
    double[] counts = new double[patterns.length];
    double[] lengths = new double[3];
    for (int c = 0; c < patterns.length; c++) {
      for (int f = 0; f < 3; f++) {
        weights[c][f] = (patterns[c] >> f & 1) * rng.nextDouble(20, 100);
      }
      lengths = Vectors.plus(lengths, 1, weights[c]);
      counts[c] = rng.nextPoisson(0.3 * Vectors.dot(weights[c], shares));
    }
    return Fragments.seen(counts, weights, lengths);
  }

  /** The midpoint rule on the simplex, mapped from the unit square. */
  private static double quadrature(Fragments fragments, double[] alpha) {
    int steps = 200;
    double[] logs = new double[steps * steps];
    for (int i = 0; i < logs.length; i++) {
      double u = (Math.floorDiv(i, steps) + 0.5) / steps;
      double v = (i % steps + 0.5) / steps;
      double[] psi = {u, (1 - u) * v, (1 - u) * (1 - v)};
      logs[i] = Math.log((1 - u) / logs.length);
      for (int f = 0; f < 3; f++) {
        logs[i] += (alpha[f] - 1) * Math.log(psi[f]);
      }
      for (int c = 0; c < fragments.counts().length; c++) {
        double probability =
            Vectors.dot(fragments.weights()[c], psi) / Vectors.dot(fragments.lengths(), psi);
        logs[i] += fragments.counts()[c] * Math.log(probability);
      }
    }
    return Vectors.logSumExp(logs)
        + Gamma.logGamma(Vectors.sum(alpha))
        - Arrays.stream(alpha).map(Gamma::logGamma).sum();
  }

  private static double[] scaled(double[] alpha, int isoform, double logFactor) {
    double[] scaled = alpha.clone();
    scaled[isoform] *= Math.exp(logFactor);
    return scaled;
  }

  private static Marginal.Expansion at(Marginal marginal, double... alpha) {
    return marginal.at(new Dirichlet(alpha, 1));
  }
}
