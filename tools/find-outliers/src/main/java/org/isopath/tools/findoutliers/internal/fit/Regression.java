package org.isopath.tools.findoutliers.internal.fit;

import java.util.Arrays;
import org.isopath.stats.Cholesky;
import org.isopath.stats.Vectors;

/**
 * The logit of one isoform's share as a linear function of the hidden factors, fitted by
 * quasi-likelihood. A sample's logit has the variance 1 / (n μ (1 − μ)) from its n fragments, plus
 * its own noise, plus the isoform's spread.
 */
final class Regression {
  private static final int MAX_ITERATIONS = 15;
  private static final double TOLERANCE = 0.05;
  private static final double LONGEST_STEP = 2;

  /** The estimate of the spread is drawn towards this, with the weight of one sample. */
  private static final double USUAL_SPREAD = 0.1;

  private static final double LEAST_SPREAD = 0.005;
  private static final double MOST_SPREAD = 20;

  /** A sample with a higher leverage than this has no precedent among the others. */
  private static final double MOST_LEVERAGE = 0.99;

  /** The weight of a sample as a precedent: that of a deep one in an isoform of little spread. */
  private static final double PRECEDENT = 50;

  private final Counts counts;
  private final Background background;
  private final boolean[] leftOut;
  private final double[] logits;
  private final double[] weights;
  private final double[] residuals;
  private final double totalVariance;
  private final double varianceOfAll;
  private final NormalEquations equations;
  private final Prediction[] predictions;
  private double[] coefficients;
  private double spread = USUAL_SPREAD;

  /** Fits all samples. */
  Regression(Counts counts, Background background) {
    this(counts, background, new boolean[counts.samples()], 0);
  }

  private Regression(
      Counts counts, Background background, boolean[] leftOut, double varianceOfAll) {
    this.counts = counts;
    this.background = background;
    this.leftOut = leftOut;
    double pooled = counts.pooledShare(leftOut);
    coefficients = new double[] {Math.log(pooled / (1 - pooled))};
    logits = new double[counts.samples()];
    weights = new double[logits.length];
    residuals = new double[logits.length];
    Arrays.fill(logits, coefficients[0]);
    NormalEquations meanOnly = converge(0);
    totalVariance = spread;
    coefficients = Arrays.copyOf(coefficients, 1 + background.factors());
    equations = background.factors() == 0 ? meanOnly : converge(totalVariance);
    this.varianceOfAll = Math.max(varianceOfAll, totalVariance);
    predictions = predict(equations.factor());
    if (this.varianceOfAll > totalVariance && background.factors() > 0) {
      widenUnprecedented();
    }
  }

  /** The fit without one more sample, which is still predicted. */
  Regression without(int sample) {
    boolean[] more = leftOut.clone();
    more[sample] = true;
    return new Regression(counts, background, more, varianceOfAll);
  }

  /** The prediction for a sample from the others. */
  Prediction prediction(int sample) {
    return predictions[sample];
  }

  /** The departure of a sample from its prediction, in standard deviations; 0 without fragments. */
  double z(int sample) {
    return counts.has(sample)
        ? predictions[sample].z(counts.shares()[sample], counts.fragments()[sample], spread)
        : 0;
  }

  boolean uses(int sample) {
    return counts.has(sample) && !leftOut[sample];
  }

  /** The mean logit, and then the effect of each factor. */
  double[] coefficients() {
    return coefficients;
  }

  /** The variance of each coefficient, given the others. */
  double[] variances() {
    double[] variances = new double[coefficients.length];
    Arrays.setAll(variances, a -> 1 / equations.information(a));
    return variances;
  }

  /** The variance of the logit between samples, after the factors. */
  double spread() {
    return spread;
  }

  Scatter scatter() {
    double information = 0;
    int used = 0;
    for (int i = 0; i < logits.length; i++) {
      if (uses(i)) {
        double share = Prediction.logistic(logits[i]);
        information += counts.fragments()[i] * share * (1 - share);
        used++;
      }
    }
    // The spread is fitted to the shares' variance, which for a rare isoform is exp(σ²) − 1.
    return new Scatter(Math.log1p(spread), information / Math.max(1, used), Math.max(1, used));
  }

  /** That variance before the factors. */
  double totalVariance() {
    return totalVariance;
  }

  /** Fisher scoring. The effect of a factor has its share of {@code scale} as prior variance. */
  private NormalEquations converge(double scale) {
    for (int iteration = 1; ; iteration++) {
      NormalEquations step = linearise(scale);
      double[] change = step.factor().solve(step.gradient());
      double[] moves = new double[logits.length];
      Arrays.setAll(moves, i -> Vectors.dot(change, background.scores()[i]));
      double longest = Vectors.maxAbs(moves);
      double before = spread;
      if (iteration > 1 || scale == 0) {
        spread = nextSpread(step, scale);
      }
      boolean settled = longest < TOLERANCE && Math.abs(spread - before) < 2 * TOLERANCE * before;
      if ((settled && iteration > 1) || iteration == MAX_ITERATIONS) {
        return step;
      }
      double damping = Math.min(1, LONGEST_STEP / longest);
      coefficients = Vectors.plus(coefficients, damping, change);
      Arrays.setAll(logits, i -> logits[i] + damping * moves[i]);
    }
  }

  private NormalEquations linearise(double scale) {
    NormalEquations step = new NormalEquations(coefficients.length);
    double[] one = {1};
    for (int i = 0; i < logits.length; i++) {
      if (uses(i)) {
        double share = Prediction.logistic(logits[i]);
        double binomial = share * (1 - share);
        double information = counts.fragments()[i] * binomial;
        weights[i] = information / (1 + information * (spread + background.noise()[i]));
        residuals[i] = (counts.shares()[i] - share) / binomial;
        step.addObservation(scale == 0 ? one : background.scores()[i], weights[i], residuals[i]);
      }
    }
    // Half a fragment on either side keeps the mean of an isoform without fragments finite.
    double mean = Prediction.logistic(coefficients[0]);
    step.addPrior(0, 0.5 - mean, mean * (1 - mean));
    for (int a = 1; a < coefficients.length; a++) {
      double precision = 1 / (scale * background.factorShares()[a - 1]);
      step.addPrior(a, -precision * coefficients[a], precision);
    }
    return step;
  }

  /** A scoring step of the restricted likelihood, with the leverage spread evenly. */
  private double nextSpread(NormalEquations step, double scale) {
    double fitted = 1;
    for (int a = 1; a < coefficients.length; a++) {
      fitted += 1 - 1 / (scale * background.factorShares()[a - 1] * step.information(a));
    }
    double priorWeight = 1 / (spread + USUAL_SPREAD);
    double curvature = priorWeight * priorWeight;
    double slope = curvature * (USUAL_SPREAD - spread);
    double weightSum = 0;
    int used = 0;
    for (int i = 0; i < weights.length; i++) {
      if (uses(i)) {
        double score = weights[i] * residuals[i];
        slope += score * score;
        curvature += weights[i] * weights[i];
        weightSum += weights[i];
        used++;
      }
    }
    slope -= weightSum * Math.max(0, 1 - fitted / Math.max(1, used));
    return Math.max(LEAST_SPREAD, Math.min(MOST_SPREAD, spread + slope / curvature));
  }

  /**
   * If the samples that are left out are alone on a factor, such as the only ones of a tissue, that
   * factor may explain their departure. The rest then say nothing of its effect, which may be as
   * large as the variance of all samples allows.
   */
  private void widenUnprecedented() {
    NormalEquations design = new NormalEquations(coefficients.length);
    for (int i = 0; i < logits.length; i++) {
      if (uses(i)) {
        design.addObservation(background.scores()[i], PRECEDENT, 0);
      }
    }
    design.addPrior(0, 0, 1);
    for (int a = 1; a < coefficients.length; a++) {
      design.addPrior(a, 0, 1 / background.factorShares()[a - 1]);
    }
    Cholesky information = design.factor();
    for (int i = 0; i < logits.length; i++) {
      if (leftOut[i]) {
        double[] scaled = information.solveLower(background.scores()[i]);
        double more = (varianceOfAll - totalVariance) * Vectors.dot(scaled, scaled);
        predictions[i] = Prediction.of(predictions[i].logit(), predictions[i].variance() + more);
      }
    }
  }

  /** A sample that is in the fit is taken out of it by the usual one-step formula. */
  private Prediction[] predict(Cholesky information) {
    Prediction[] all = new Prediction[logits.length];
    for (int i = 0; i < all.length; i++) {
      double[] scaled = information.solveLower(background.scores()[i]);
      double variance = Vectors.dot(scaled, scaled);
      double logit = logits[i];
      if (uses(i)) {
        variance /= 1 - Math.min(MOST_LEVERAGE, variance * weights[i]);
        double shift = variance * weights[i] * residuals[i];
        logit -= Math.max(-2 * LONGEST_STEP, Math.min(2 * LONGEST_STEP, shift));
      }
      all[i] = Prediction.of(logit, variance + background.noise()[i]);
    }
    return all;
  }
}
