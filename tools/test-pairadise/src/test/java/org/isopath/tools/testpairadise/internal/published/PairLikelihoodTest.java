package org.isopath.tools.testpairadise.internal.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.isopath.tools.testpairadise.SimulatedPairs;
import org.isopath.tools.testpairadise.internal.input.PairedEvent;
import org.isopath.tools.testpairadise.internal.input.Pairs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PairLikelihoodTest {
  private static final Symmetric COVARIANCE = new Symmetric(0.5, 0.3, 0.2);

  @Test
  void agreesWithQuadrature() {
    for (PairedEvent event : new SimulatedPairs(1, 0.4, 25).events(20, 0.5, 1)) {
      Pairs pairs = Pairs.of(event);

      assertThat(new PairLikelihood(pairs).at(0.2, -0.1, COVARIANCE).value())
          .isCloseTo(quadrature(pairs, 0.2, -0.1), within(0.02));
    }
  }

  @Test
  void isBinomialWithoutVariance() {
    Pairs pairs = new Pairs(new double[] {3, 0}, new double[] {1, 7}, new double[] {2, 2});

    assertThat(new PairLikelihood(pairs).at(0, 0, new Symmetric(0, 0, 0)).value())
        .isCloseTo(3 * Math.log(2.0 / 3) + 8 * Math.log(1.0 / 3), within(1e-9));
  }

  @Test
  void hasTheSlopesOfFiniteDifferences() {
    for (PairedEvent event : new SimulatedPairs(4, 0.6, 6).events(20, 1, 2)) {
      Pairs pairs = Pairs.of(event);
      PairLikelihood.Score score = new PairLikelihood(pairs).at(1, 0, COVARIANCE);

      assertThat(score.referenceSlope())
          .isCloseTo(slope(h -> value(pairs, 1 + h, 0, COVARIANCE)), within(1e-3));
      assertThat(score.testSlope())
          .isCloseTo(slope(h -> value(pairs, 1, h, COVARIANCE)), within(1e-3));
    }
  }

  @ParameterizedTest
  @EnumSource
  void hasTheSlopesOfFiniteDifferencesInEachFormOfCovariance(CovarianceForm form) {
    Pairs pairs = Pairs.of(new SimulatedPairs(5, 0.6, 8).event("e", 1, -1, new Rng(3)));
    for (double[] at : form.starts()) {
      Symmetric slopes = new PairLikelihood(pairs).at(1, 0, form.covariance(at)).covarianceSlope();
      double[] gradient = form.gradient(at, slopes);
      for (int i = 0; i < at.length; i++) {
        double[] unit = new double[at.length];
        unit[i] = 1;
        assertThat(gradient[i])
            .isCloseTo(
                slope(h -> value(pairs, 1, 0, form.covariance(Vectors.plus(at, h, unit)))),
                within(1e-3));
      }
    }
  }

  private static double value(Pairs pairs, double reference, double test, Symmetric covariance) {
    return new PairLikelihood(pairs).at(reference, test, covariance).value();
  }

  private static double slope(DoubleUnaryOperator function) {
    return (function.applyAsDouble(1e-3) - function.applyAsDouble(-1e-3)) / 2e-3;
  }

  private static double quadrature(Pairs pairs, double reference, double test) {
    double step = 0.1;
    double sum = 0;
    for (double x = -6; x < 6; x += step) {
      for (double y = -6; y < 6; y += step) {
        double density = Math.exp(-COVARIANCE.inverse().form(x - reference, y - test) / 2);
        sum += density * binomial(pairs, 0, x) * binomial(pairs, 1, y);
      }
    }
    return Math.log(sum * step * step / (2 * Math.PI * Math.sqrt(COVARIANCE.determinant())));
  }

  private static double binomial(Pairs pairs, int sample, double logit) {
    double psi = SimulatedPairs.logistic(logit);
    double share = 2 * psi / (2 * psi + 1 - psi);
    return Math.pow(share, pairs.inclusion()[sample])
        * Math.pow(1 - share, pairs.skipping()[sample]);
  }
}
