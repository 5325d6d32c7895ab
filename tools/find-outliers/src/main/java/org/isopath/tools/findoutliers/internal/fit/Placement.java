package org.isopath.tools.findoutliers.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isopath.core.Parallel;
import org.isopath.stats.Vectors;

/** Finds the factor scores and the noise of samples, given the fits of many isoforms. */
public final class Placement {
  private static final int MAX_ITERATIONS = 30;
  private static final double TOLERANCE = 0.005;

  /** Residuals are weighted as by a t distribution, so that outliers do not move the scores. */
  private static final double DEGREES_OF_FREEDOM = 8;

  /** A sample gets noise if more than a tenth of its residuals are beyond 1.645. */
  private static final double NOISE_QUANTILE = 0.9;

  private static final double NOISE_Z = 1.645;

  /** A residual tells of noise if this many fragments of the rarer form are expected. */
  private static final double LEAST_INFORMATION = 2;

  private static final int LEAST_RESIDUALS = 50;

  private final List<Counts> counts;
  private final List<IsoformModel> models;
  private final double[] spreads;
  private final int factors;

  /** Takes the counts and the fit of each isoform. */
  public Placement(List<Counts> counts, List<IsoformModel> models, int factors) {
    this.counts = counts;
    this.models = models;
    this.factors = factors;
    spreads = models.stream().mapToDouble(IsoformModel::meanSpread).toArray();
  }

  /** The background of samples that took no part in the fits. */
  public Background place(int samples, Parallel parallel) {
    double[][] scores = parallel.map(samples, this::scores).toArray(double[][]::new);
    double[] noise = new double[samples];
    Arrays.setAll(noise, i -> noise(i, j -> models.get(j).prediction(scores[i], 0)));
    return new Background(scores, new double[factors], noise);
  }

  /** 1, and then the most probable scores of a sample under standard normal priors. */
  double[] scores(int sample) {
    double[] scores = new double[1 + factors];
    scores[0] = 1;
    for (int iteration = 0; iteration < MAX_ITERATIONS && factors > 0; iteration++) {
      NormalEquations step = new NormalEquations(factors);
      for (int j = 0; j < models.size(); j++) {
        if (counts.get(j).has(sample)) {
          observe(step, j, sample, scores);
        }
      }
      for (int a = 0; a < factors; a++) {
        step.addPrior(a, -scores[a + 1], 1);
      }
      double[] change = step.factor().solve(step.gradient());
      double longest = Vectors.maxAbs(change);
      for (int a = 0; a < factors; a++) {
        scores[a + 1] += change[a] / Math.max(1, longest);
      }
      if (longest < TOLERANCE) {
        break;
      }
    }
    return scores;
  }

  /** The variance that a sample has beyond what the predictions for each isoform allow. */
  double noise(int sample, IntFunction<Prediction> predictions) {
    double[] needed =
        IntStream.range(0, counts.size())
            .mapToDouble(j -> neededNoise(j, sample, predictions.apply(j)))
            .filter(variance -> !Double.isNaN(variance))
            .sorted()
            .toArray();
    return needed.length < LEAST_RESIDUALS
        ? 0
        : Math.max(0, needed[(int) (NOISE_QUANTILE * needed.length)]);
  }

  private double neededNoise(int isoform, int sample, Prediction prediction) {
    double fragments = counts.get(isoform).fragments()[sample];
    if (fragments * prediction.binomialVariance() < LEAST_INFORMATION) {
      return Double.NaN;
    }
    double share = counts.get(isoform).shares()[sample];
    return prediction.spreadFor(share, fragments, NOISE_Z) - spreads[isoform];
  }

  private void observe(NormalEquations step, int isoform, int sample, double[] scores) {
    IsoformModel model = models.get(isoform);
    double[] effects = Arrays.copyOfRange(model.coefficients(), 1, 1 + factors);
    Prediction prediction = model.prediction(scores, 0);
    double share = counts.get(isoform).shares()[sample];
    double fragments = counts.get(isoform).fragments()[sample];
    double information = fragments * prediction.binomialVariance();
    double weight = information / (1 + information * (spreads[isoform] + prediction.variance()));
    double residual = (share - prediction.share()) / prediction.binomialVariance();
    double z = prediction.z(share, fragments, spreads[isoform]);
    double trust = (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM + z * z);
    step.addObservation(effects, trust * weight, residual);
  }
}
