package org.isopath.tools.dicefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isopath.core.Parallel;
import org.isopath.graph.Island;
import org.isopath.model.Mixture;
import org.isopath.stats.Rng;
import org.isopath.stats.Trace;
import org.isopath.stats.Vectors;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.Test;

class EstimatesTest {
  private static final Timeline EIGHT = Courses.timeline(0, 1, 2, 3, 4, 5, 6, 7);
  private static final Prior SMOOTH = new Prior(false, 3, 5.4, 0, 0);

  /** Two isoforms at one time have one variable, over which a sum is exact. */
  @Test
  void chainAndLaplaceFitAgreeWithQuadrature() {
    Mixture mixture = Courses.exact(new double[] {0.15, 0.85}, 12);
    double[] logits = IntStream.range(0, 4000).mapToDouble(i -> (i - 2000) / 200.0).toArray();
    double[] logs =
        Arrays.stream(logits)
            .map(x -> mixture.logLikelihood(new double[] {Math.exp(x), 1}) - x * x / 6)
            .toArray();
    double[] weights = Vectors.softmax(logs);
    double[] shares = Arrays.stream(logits).map(x -> 1 / (1 + Math.exp(-x))).toArray();

    Latents latents = new Latents(new Prior(true, 3, 1, 0, 0), Courses.timeline(0));
    LaplaceFit fit = new LaplaceFit(latents, List.of(mixture));
    List<int[]> sets = Courses.singles(2);
    Curves chain = new HamiltonianChain(fit, new Rng(1)).curves(sets, 8000);
    assertThat(chain.converged()).isTrue();
    for (Curves curves : List.of(chain, fit.curves(sets))) {
      Share share = curves.shares()[0][0];
      double slack = curves.equals(chain) ? 0.012 : 0.04;
      assertThat(share.value()).isCloseTo(Vectors.dot(weights, shares), within(slack));
      assertThat(share.low()).isCloseTo(quantile(shares, weights, 0.025), within(slack));
      assertThat(share.high()).isCloseTo(quantile(shares, weights, 0.975), within(slack));
    }
    double evidence = Vectors.logSumExp(logs) - Math.log(200 * Math.sqrt(6 * Math.PI));
    assertThat(fit.logEvidence()).isCloseTo(evidence, within(0.1));
  }

  @Test
  void intervalsCoverAndTheJointFitBeatsTheSeparateOne() {
    Rng rng = new Rng(2);
    Latents joint = new Latents(SMOOTH, EIGHT);
    Latents separate = new Latents(Prior.separate(false, 3, 0), EIGHT);
    for (double depth : new double[] {5, 200}) {
      Score together = new Score();
      Score apart = new Score();
      for (int gene = 0; gene < 120; gene++) {
        int isoforms = 2 + gene % 4;
        double[][] truth = joint.atTimes(Courses.point(joint, isoforms, rng));
        List<Mixture> samples = Courses.draw(truth, isoforms, depth, rng);
        together.add(new LaplaceFit(joint, samples).curves(Courses.singles(isoforms)), truth);
        apart.add(new LaplaceFit(separate, samples).curves(Courses.singles(isoforms)), truth);
      }
      assertThat(together.covered / together.count).isBetween(0.90, 0.97);
      assertThat(together.error).isLessThan(0.85 * apart.error);
    }
  }

  @Test
  void theChainCoversWithReplicatesAndScatter() {
    Rng rng = new Rng(3);
    Latents latents =
        new Latents(new Prior(false, 3, 2, 0.2, 0.3), Courses.timeline(0, 0, 1, 1, 4, 4));
    Score score = new Score();
    for (int gene = 0; gene < 40; gene++) {
      double[] point = Courses.point(latents, 3, rng);
      LaplaceFit fit = new LaplaceFit(latents, Courses.draw(latents.ofSamples(point), 3, 20, rng));
      score.add(
          new HamiltonianChain(fit, rng).curves(Courses.singles(3), 300), latents.atTimes(point));
    }
    assertThat(score.covered / score.count).isBetween(0.90, 0.99);
  }

  @Test
  void learningFindsTheLengthScaleAndBothScatters() {
    Rng rng = new Rng(4);
    Timeline timeline = Courses.timeline(0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7);
    Latents truth = new Latents(new Prior(false, 3, 16, 0.28, 0.1), timeline);
    Island island =
        Genes.graph(Genes.gene("G").transcript("a", 1, 99).transcript("b", 1, 50)).islands().get(0);
    List<GeneCourse> genes = new ArrayList<>();
    while (genes.size() < 60) {
      double[][] values = truth.ofSamples(Courses.point(truth, 2, rng));
      genes.add(
          new GeneCourse(
              island, island.genes().get(0), Courses.draw(values, 2, 500, rng), Set.of()));
    }
    List<PriorLearner.Axis> axes =
        List.of(
            PriorLearner.Axis.theta2(2), PriorLearner.Axis.TIME_SD, PriorLearner.Axis.REPLICATE_SD);
    assertThat(new PriorLearner(genes, timeline, new Parallel(1)).learn(SMOOTH, axes))
        .isEqualTo(truth.prior());
  }

  @Test
  void aDriftingChainHasNotConverged() {
    Rng rng = new Rng(5);
    Trace steady = new Trace(20);
    Trace late = new Trace(20);
    for (int step = 0; step < 1000; step++) {
      double[] state = DoubleStream.generate(rng::nextGaussian).limit(20).toArray();
      double offset = step < 100 ? 0.5 : 0;
      steady.add(state);
      late.add(Arrays.stream(state).map(value -> value + offset).toArray());
    }
    assertThat(Convergence.holds(steady)).isTrue();
    assertThat(Convergence.holds(late)).isFalse();
  }

  @Test
  void intervalsAreMirroredAndOrderedAtAnyShare() {
    for (double logit : new double[] {-30, -8, -1, 0, 0.3, 12}) {
      for (double variance : new double[] {1e-9, 0.01, 1, 60}) {
        Share share = Share.fromLogit(logit, variance);
        assertThat(share.value()).isStrictlyBetween(share.low(), share.high());
        assertThat(Share.fromLogit(-logit, variance).low())
            .isCloseTo(1 - share.high(), within(1e-9));
      }
    }
  }

  private static double quantile(double[] values, double[] weights, double probability) {
    int index = 0;
    for (double below = weights[0]; below < probability; below += weights[index]) {
      index++;
    }
    return values[index];
  }

  private static final class Score {
    double error;
    double covered;
    int count;

    void add(Curves curves, double[][] latents) {
      for (int time = 0; time < latents.length; time++) {
        double[] truth = Vectors.softmax(latents[time]);
        for (int d = 0; d < truth.length; d++, count++) {
          Share share = curves.shares()[d][time];
          error += Math.abs(share.value() - truth[d]);
          covered += share.low() <= truth[d] && truth[d] <= share.high() ? 1 : 0;
        }
      }
    }
  }
}
