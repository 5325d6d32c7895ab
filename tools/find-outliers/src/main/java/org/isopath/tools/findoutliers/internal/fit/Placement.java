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
  private final List<? extends FactorEffects> fits;

  /** For each factor, its effect on each isoform. */
  private final double[][] effects;

  private final double[] spreads;
  private final int factors;

  /** Takes the counts and the fit of each isoform. */
  public Placement(List<Counts> counts, List<? extends FactorEffects> fits, int factors) {
    this.counts = counts;
    this.fits = fits;
    this.factors = factors;
    spreads = fits.stream().mapToDouble(FactorEffects::spread).toArray();
    effects = new double[factors][];
    Arrays.setAll(
        effects, f -> fits.stream().mapToDouble(fit -> fit.coefficients()[1 + f]).toArray());
  }

  /** The background of samples that took no part in the fits. */
  public Background place(int samples, Parallel parallel) {
    double[] noise = new double[samples];
    Background background = new Background(scores(samples, parallel), new double[factors], noise);
    for (int i = 0; i < samples; i++) {
      double[] scores = background.scoresOf(i);
      noise[i] = noise(i, j -> Prediction.of(fits.get(j), scores, 0));
    }
    return background;
  }

  /** The scores of all samples, in the form of {@link Background#scores}. */
  double[][] scores(int samples, Parallel parallel) {
    List<double[]> bySample = parallel.map(samples, this::scoresOf);
    double[][] scores = new double[1 + factors][];
    Arrays.setAll(scores, a -> bySample.stream().mapToDouble(own -> own[a]).toArray());
    return scores;
  }

  /** 1, and then the most probable scores of a sample under standard normal priors. */
  private double[] scoresOf(int sample) {
    double[] shares = counts.stream().mapToDouble(one -> one.shares()[sample]).toArray();
    double[] fragments = counts.stream().mapToDouble(one -> one.fragments()[sample]).toArray();
    double[] scores = new double[1 + factors];
    scores[0] = 1;
    for (int iteration = 0; iteration < MAX_ITERATIONS && factors > 0; iteration++) {
      NormalEquations step = linearise(shares, fragments, scores);
      for (int a = 0; a < factors; a++) {
        step.addPrior(a, -scores[a + 1], 1);
      }
      double[] change = step.solve();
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

  private NormalEquations linearise(double[] shares, double[] fragments, double[] scores) {
    double[] weights = new double[shares.length];
    double[] residuals = new double[shares.length];
    for (int j = 0; j < shares.length; j++) {
      if (fragments[j] > 0) {
        Prediction prediction = Prediction.of(fits.get(j), scores, 0);
        double information = fragments[j] * prediction.binomialVariance();
        double z = prediction.z(shares[j], fragments[j], spreads[j]);
        double trust = (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM + z * z);
        weights[j] = trust * information / (1 + information * (spreads[j] + prediction.variance()));
        residuals[j] = (shares[j] - prediction.share()) / prediction.binomialVariance();
      }
    }
    return new NormalEquations(effects, factors, weights, residuals);
  }
}
