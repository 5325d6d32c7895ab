package org.isopath.cohort.internal.moderated;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.input.EffectiveCounts;
import org.isopath.core.Parallel;
import org.isopath.stats.Vectors;

/**
 * How much a tested coefficient varies because the groups' libraries differ in ways that the
 * library model misses. All replicates of a group share such a shift, so they cannot show it;
 * negative controls do.
 *
 * @param variance its mean over modules, on the scale of logits
 */
record TechnicalVariance(double variance) {
  static final TechnicalVariance NONE = new TechnicalVariance(0);

  // A bias hits some modules far harder than others, so the shift is a mixture of normal ones.
  private static final double[] WEIGHTS = {0.6, 0.33, 0.07};
  private static final double[] FACTORS = {0.25, 1.3, 6};

  static final int LEAST_CONTROLS = 30;

  // The variances that are tried.
  private static final double LEAST = 2e-4;
  private static final double GROWTH = 1.25;
  private static final int STEPS = 42;

  /** The gain in log likelihood without which the controls are taken to show nothing. */
  private static final double LEAST_GAIN = 2;

  // Some controls truly change, through transcripts that the annotation lacks.
  private static final double CHANGED_CONTROLS = 0.02;
  private static final double CHANGED_VARIANCE = 0.5;

  /** The maximum likelihood estimate from the controls, which get a prior of their own. */
  static TechnicalVariance learn(
      Hypothesis hypothesis, List<EffectiveCounts> controls, Parallel parallel) {
    if (controls.size() < LEAST_CONTROLS) {
      return NONE;
    }
    ModuleTests tests = new ModuleTests(hypothesis, controls, parallel);
    List<TechnicalVariance> tried =
        IntStream.range(0, STEPS)
            .mapToObj(i -> i == 0 ? NONE : new TechnicalVariance(LEAST * Math.pow(GROWTH, i)))
            .toList();
    double[] logs =
        parallel
            .map(
                controls,
                control -> logLikelihoods(tests.test(tests.models(control).get(0)), tried))
            .stream()
            .reduce((a, b) -> Vectors.plus(a, 1, b))
            .orElseThrow();
    int best =
        IntStream.range(0, STEPS)
            .boxed()
            .max(Comparator.comparingDouble(i -> logs[i]))
            .orElseThrow();
    return logs[best] - logs[0] > LEAST_GAIN ? tried.get(best) : NONE;
  }

  private static double[] logLikelihoods(IsoformTest control, List<TechnicalVariance> tried) {
    double changed = CHANGED_CONTROLS * control.density(new TechnicalVariance(CHANGED_VARIANCE));
    return tried.stream()
        .mapToDouble(one -> Math.log((1 - CHANGED_CONTROLS) * control.density(one) + changed))
        .toArray();
  }

  /** The mean of a probability over the variance that a module's coefficient may gain. */
  double average(DoubleUnaryOperator tail) {
    if (variance == 0) {
      return tail.applyAsDouble(0);
    }
    double sum = 0;
    for (int i = 0; i < WEIGHTS.length; i++) {
      sum += WEIGHTS[i] * tail.applyAsDouble(FACTORS[i] * variance);
    }
    return sum;
  }
}
