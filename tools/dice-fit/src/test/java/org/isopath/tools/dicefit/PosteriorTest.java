package org.isopath.tools.dicefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.SoftmaxLikelihood;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.Test;

class PosteriorTest {
  private static final double STEP = 1e-5;
  private static final int ISOFORMS = 3;
  private static final Timeline TIMELINE =
      Timeline.of(new double[] {7, 0, 1, 1, 2.5, 7, 7}, new double[] {4}, false);

  private static final List<Prior> PRIORS =
      List.of(
          new Prior(false, 3, 5, 0.3, 0.2),
          new Prior(true, 3, 5, 0, 0),
          new Prior(false, 3, 5, 0, 0.2).constant(),
          Prior.separate(false, 3, 0.2));

  @Test
  void theBasisReproducesTheKernelWithFewFunctions() {
    double[] times = IntStream.range(0, 200).mapToDouble(i -> i * i / 4000.0).toArray();
    double[][] basis = new Prior(false, 3, 11, 0, 0).basis(times);
    assertThat(basis.length).isLessThan(10);
    for (int a = 0; a < times.length; a += 7) {
      for (int b = 0; b < times.length; b += 11) {
        double covariance = 0;
        for (double[] function : basis) {
          covariance += function[a] * function[b];
        }
        double kernel = 3 * Math.exp(-Math.pow(times[a] - times[b], 2) / 22);
        assertThat(covariance).isCloseTo(kernel, within(1e-4));
      }
    }
  }

  @Test
  void theGradientEqualsFiniteDifferences() {
    Rng rng = new Rng(1);
    for (Prior prior : PRIORS) {
      Latents latents = new Latents(prior, TIMELINE);
      List<Mixture> gene =
          Courses.draw(latents.ofSamples(Courses.point(latents, ISOFORMS, rng)), ISOFORMS, 9, rng);
      double[] point = Courses.point(latents, ISOFORMS, rng);
      double[] gradient = Posterior.at(latents, gene, point).gradient();
      for (int i = 0; i < point.length; i++) {
        double above = Posterior.at(latents, gene, moved(point, i, STEP)).value();
        double below = Posterior.at(latents, gene, moved(point, i, -STEP)).value();
        assertThat(gradient[i]).isCloseTo((above - below) / (2 * STEP), within(1e-5));
      }
    }
  }

  /** Where every count is as expected, the information is the negative Hessian. */
  @Test
  void eliminationAgreesWithTheDenseNegativeHessian() {
    Rng rng = new Rng(2);
    for (Prior prior : PRIORS) {
      Latents latents = new Latents(prior, TIMELINE);
      double[] point = Courses.point(latents, ISOFORMS, rng);
      List<Mixture> gene =
          Arrays.stream(latents.ofSamples(point))
              .map(values -> Courses.exact(SoftmaxLikelihood.shares(values, ISOFORMS), 20))
              .toList();
      Cholesky dense = Cholesky.of(negativeHessian(latents, gene, point)).orElseThrow();
      Precision precision =
          new Precision(latents, Posterior.at(latents, gene, point).information());

      double[] right = Courses.point(latents, ISOFORMS, rng);
      assertThat(precision.solve(right)).containsExactly(dense.solve(right), within(1e-5));
      assertThat(precision.logDeterminant()).isCloseTo(dense.logDeterminant(), within(1e-5));
      double[] weights = Arrays.copyOf(right, latents.width(ISOFORMS));
      for (int time = 0; time < TIMELINE.size(); time++) {
        double[] gradient = gradientOfSum(latents, point.length, time, weights);
        assertThat(precision.variance(time, weights))
            .isCloseTo(Vectors.dot(gradient, dense.solve(gradient)), within(1e-5));
      }
    }
  }

  @Test
  void noiseLendsNoInformationOnTwinIsoforms() {
    Mixture twins = new Mixture.Builder(1, 1, 1).add(900, 1, 1, 0).add(1100, 0, 0, 1).build();
    double[][] information =
        new SoftmaxLikelihood(twins, new double[] {0, 0, Math.log(2)}).information();
    double[] trade = {1, -1, 0};
    assertThat(Vectors.dot(trade, Vectors.times(information, trade))).isBetween(0.0, 0.3);
  }

  private static double[][] negativeHessian(Latents latents, List<Mixture> gene, double[] point) {
    double[][] matrix = new double[point.length][];
    for (int i = 0; i < point.length; i++) {
      double[] above = Posterior.at(latents, gene, moved(point, i, STEP)).gradient();
      double[] below = Posterior.at(latents, gene, moved(point, i, -STEP)).gradient();
      matrix[i] = Arrays.stream(Vectors.plus(below, -1, above)).map(d -> d / (2 * STEP)).toArray();
    }
    return matrix;
  }

  private static double[] gradientOfSum(Latents latents, int size, int time, double[] weights) {
    return IntStream.range(0, size)
        .mapToDouble(
            i -> Vectors.dot(weights, latents.atTimes(moved(new double[size], i, 1))[time]))
        .toArray();
  }

  private static double[] moved(double[] point, int index, double step) {
    double[] moved = point.clone();
    moved[index] += step;
    return moved;
  }
}
