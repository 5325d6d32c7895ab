package org.isopath.stats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.isopath.stats.internal.Maximiser.Optimum;
import org.junit.jupiter.api.Test;

class MaximiserTest {
  private record At(double value, double[] gradient, double curvature) implements Maximiser.Local {}

  @Test
  void newtonConvergesFromWhereItsFullStepsWouldDiverge() {
    Optimum<At> optimum =
        Maximiser.newton(
            x -> {
              double cosh = Math.cosh(x[0] - 1);
              return new At(-Math.log(cosh), new double[] {-Math.tanh(x[0] - 1)}, 1 / cosh / cosh);
            },
            at -> new double[] {at.gradient()[0] / at.curvature()},
            new double[] {9},
            1e-14);
    assertThat(optimum.converged()).isTrue();
    assertThat(optimum.point()[0]).isCloseTo(1, within(1e-6));
  }

  @Test
  void bfgsFollowsRosenbrocksRidge() {
    Optimum<At> optimum =
        Maximiser.bfgs(
            x -> {
              double across = x[1] - x[0] * x[0];
              double along = 1 - x[0];
              double[] gradient = {400 * across * x[0] + 2 * along, -200 * across};
              return new At(-100 * across * across - along * along, gradient, 0);
            },
            new double[] {-1.2, 1},
            1e-14);
    assertThat(optimum.point()).containsExactly(new double[] {1, 1}, within(1e-5));
  }

  @Test
  void aFunctionWithoutAMaximumDoesNotConverge() {
    assertThat(
            Maximiser.bfgs(x -> new At(x[0], new double[] {1}, 0), new double[1], 1e-9).converged())
        .isFalse();
  }
}
