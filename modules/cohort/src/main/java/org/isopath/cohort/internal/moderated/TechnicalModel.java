package org.isopath.cohort.internal.moderated;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isopath.stats.Vectors;

/**
 * The technical variance of all isoforms. All replicates of a group share a technical shift, so
 * they cannot show it. Two other things do: negative controls, and that effects are larger where
 * the library model has corrected more, which true changes have no reason to be.
 *
 * @param common the variance that the negative controls show
 * @param part the error of the library model's correction, as a part of that correction
 */
record TechnicalModel(double common, double part) {
  static final int LEAST_CONTROLS = 30;

  private static final double[] COMMONS =
      IntStream.range(0, 42).mapToDouble(i -> i == 0 ? 0 : 2e-4 * Math.pow(1.25, i)).toArray();

  /** The gain in log likelihood without which the controls are taken to show nothing. */
  private static final double LEAST_GAIN = 2;

  // Some controls truly change, through transcripts that the annotation lacks.
  private static final double CHANGED_CONTROLS = 0.02;
  private static final double CHANGED_VARIANCE = 0.5;

  /** A correction is taken to be off by at most its own size. */
  private static final double[] PARTS =
      IntStream.range(0, 9).mapToDouble(i -> Math.pow(0.7, i)).toArray();

  /** Where modules say little, the part is log-normal around this, with a log SD of 1. */
  private static final double USUAL_PART = 0.25;

  /** The variances of true effects, whose weights are learned beside the part. */
  private static final double[] TRUE_VARIANCES = {0, 0.02, 0.1, 0.5, 2.5, 12};

  private static final int ITERATIONS = 30;

  /**
   * An estimated effect.
   *
   * @param squared the mean square of its coefficients
   * @param variance the sampling variance of each
   * @param squaredCorrection the mean square of what the library models have added to them
   */
  record Effect(double squared, double variance, int columns, double squaredCorrection) {
    /** Its density if true effects have this variance, up to a factor; never 0. */
    double density(TechnicalVariance technical, double ofTruth) {
      return Double.MIN_NORMAL
          + technical.average(
              added -> {
                double total = variance + added + ofTruth;
                return Math.exp(-columns * (squared / total + Math.log(total / variance)) / 2);
              });
    }
  }

  static TechnicalModel learn(List<Effect> modules, List<Effect> controls) {
    double common = controls.size() < LEAST_CONTROLS ? 0 : common(controls);
    if (modules.stream().allMatch(effect -> effect.squaredCorrection() == 0)) {
      return new TechnicalModel(common, USUAL_PART);
    }
    DoubleUnaryOperator logPosterior =
        part ->
            new TechnicalModel(common, part).logLikelihood(modules)
                - Math.pow(Math.log(part / USUAL_PART), 2) / 2;
    return new TechnicalModel(common, best(PARTS, logPosterior));
  }

  TechnicalVariance at(Effect effect) {
    return new TechnicalVariance(common + part * part * effect.squaredCorrection());
  }

  /**
   * The variance of the controls beyond the error of their own corrections. Where degradation
   * differs between genes, that error is large in the controls, whose two stretches lie far apart,
   * and says nothing about a module whose forms lie side by side.
   */
  private static double common(List<Effect> controls) {
    DoubleUnaryOperator logLikelihood =
        variance ->
            Arrays.stream(PARTS)
                .map(part -> new TechnicalModel(variance, part).logLikelihoodOfControls(controls))
                .max()
                .orElseThrow();
    double best = best(COMMONS, logLikelihood);
    return logLikelihood.applyAsDouble(best) - logLikelihood.applyAsDouble(0) > LEAST_GAIN
        ? best
        : 0;
  }

  private double logLikelihoodOfControls(List<Effect> controls) {
    return controls.stream()
        .mapToDouble(
            one ->
                (1 - CHANGED_CONTROLS) * one.density(at(one), 0)
                    + CHANGED_CONTROLS * one.density(at(one), CHANGED_VARIANCE))
        .map(Math::log)
        .sum();
  }

  /** With the weights of the true effects' variances fitted by EM. */
  private double logLikelihood(List<Effect> modules) {
    double[][] densities =
        modules.stream()
            .map(
                one ->
                    Arrays.stream(TRUE_VARIANCES)
                        .map(truth -> one.density(at(one), truth))
                        .toArray())
            .toArray(double[][]::new);
    double[] weights = new double[TRUE_VARIANCES.length];
    Arrays.setAll(weights, i -> Math.pow(0.3, i));
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] expected = new double[weights.length];
      for (double[] row : densities) {
        double total = Vectors.dot(row, weights);
        for (int i = 0; i < row.length; i++) {
          expected[i] += weights[i] * row[i] / total;
        }
      }
      weights = Vectors.normalised(expected);
    }
    return Arrays.stream(Vectors.times(densities, weights)).map(Math::log).sum();
  }

  private static double best(double[] values, DoubleUnaryOperator objective) {
    double[] scores = Arrays.stream(values).map(objective).toArray();
    return values[
        IntStream.range(0, values.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> scores[i]))
            .orElseThrow()];
  }
}
