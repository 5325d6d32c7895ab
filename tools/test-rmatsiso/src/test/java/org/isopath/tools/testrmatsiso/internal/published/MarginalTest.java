package org.isopath.tools.testrmatsiso.internal.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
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
      Marginal laplace =
          new LaplaceMarginal(Fragments.seen(counts, own, new double[] {1, 1, 1}).mixture());
      Marginal.Expansion exact = at(new ExactMarginal(counts), alpha);
      assertThat(at(laplace, alpha).value()).isCloseTo(exact.value(), within(1e-5));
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
      logs[i] += fragments.mixture().logLikelihood(psi);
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
    return marginal.at(new Dirichlet(alpha));
  }
}
