package org.isopath.tools.findoutliers.internal.fit;

import java.util.Arrays;
import org.isopath.stats.Vectors;

/**
 * The logit of one isoform's share as a linear function of the hidden factors, fitted by
 * quasi-likelihood. A sample's logit has the variance 1 / (n μ (1 − μ)) from its n fragments, plus
 * its own noise, plus the isoform's spread.
 *
 * <p>An effect has a normal prior, with the factor's usual variance times a scale of the isoform.
 * That scale is learned from the effects alone. If it followed the isoform's whole variance, the
 * factors of a small cohort would fit the noise of a variable isoform and hide its spread.
 */
final class Regression implements FactorEffects {
  private static final int MAX_ITERATIONS = 15;
  private static final double TOLERANCE = 0.05;
  private static final double LONGEST_STEP = 2;

  /** The estimate of the spread is drawn towards this, with the weight of one sample. */
  static final double USUAL_SPREAD = 0.1;

  private static final double LEAST_SPREAD = 0.005;
  private static final double MOST_SPREAD = 20;

  /** The scale is drawn towards 1, with the weight of so many well-measured effects. */
  private static final double USUAL_EFFECTS = 2;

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
  private final double varianceOfAll;
  private final double[] variances;

  /** The variance of each sample's fitted logit. */
  private final double[] errors;

  private final double[] unprecedented;
  private double[] coefficients;
  private double spread = USUAL_SPREAD;
  private double scale = 1;

  /** The sum of n μ (1 − μ) over the samples in the fit. */
  private double information;

  private int used;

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
    NormalEquations equations = converge();
    this.varianceOfAll = Math.max(varianceOfAll, spread);
    double removed = this.varianceOfAll - spread;
    if (background.factors() > 0) {
      scale = Math.max(1, spread / Vectors.sum(background.effectVariances()));
      coefficients = Arrays.copyOf(coefficients, 1 + background.factors());
      equations = converge();
    }
    variances = equations.variances();
    errors = equations.errors(background.scores());
    unprecedented =
        removed > 0 && background.factors() > 0
            ? unprecedented(removed)
            : new double[logits.length];
  }

  /** The fit without one more sample, which is still predicted. */
  Regression without(int sample) {
    boolean[] more = leftOut.clone();
    more[sample] = true;
    return new Regression(counts, background, more, varianceOfAll);
  }

  /** The prediction from the other samples. One in the fit is taken out by the one-step formula. */
  Prediction prediction(int sample) {
    double error = errors[sample] / freedom(sample);
    double shift = error * weights[sample] * residuals[sample];
    return Prediction.of(
        logits[sample] - Math.max(-2 * LONGEST_STEP, Math.min(2 * LONGEST_STEP, shift)),
        error,
        background.noise()[sample] + (leftOut[sample] ? unprecedented[sample] : 0));
  }

  /** The part of a degree of freedom that the fit leaves to a sample: 1 minus its leverage. */
  double freedom(int sample) {
    return 1 - Math.min(MOST_LEVERAGE, errors[sample] * weights[sample]);
  }

  /** The departure of a sample from its prediction, in standard deviations; 0 without fragments. */
  double z(int sample) {
    return counts.has(sample)
        ? prediction(sample).z(counts.shares()[sample], counts.fragments()[sample], spread)
        : 0;
  }

  boolean uses(int sample) {
    return counts.has(sample) && !leftOut[sample];
  }

  /** The number of samples in the fit. */
  int used() {
    return used;
  }

  @Override
  public double[] coefficients() {
    return coefficients;
  }

  @Override
  public double[] variances() {
    return variances;
  }

  @Override
  public double spread() {
    return spread;
  }

  Scatter scatter() {
    // The spread is fitted to the shares' variance, which for a rare isoform is exp(σ²) − 1.
    return new Scatter(Math.log1p(spread), information / Math.max(1, used), Math.max(1, used));
  }

  /** The square of a factor's effect, as it would be in an isoform of the usual scale. */
  double squaredEffect(int factor) {
    return coefficients[1 + factor] * coefficients[1 + factor] / scale;
  }

  /** The part of a factor's effect that the samples determine, and not its prior. */
  double determined(int factor) {
    return determined(factor, variances);
  }

  private double determined(int factor, double[] current) {
    return 1 - current[1 + factor] / (scale * background.effectVariances()[factor]);
  }

  /** Fisher scoring of the present coefficients, with the spread and the scale. */
  private NormalEquations converge() {
    for (int iteration = 1; ; iteration++) {
      NormalEquations step = linearise();
      double[] change = step.solve();
      double[] moves = NormalEquations.fitted(background.scores(), change);
      double longest = Vectors.maxAbs(moves);
      double damping = Math.min(1, LONGEST_STEP / longest);
      double[] next = Vectors.plus(coefficients, damping, change);
      double fitted = 0;
      double squares = 0;
      double[] current = step.variances();
      for (int f = 0; f + 1 < next.length; f++) {
        fitted += determined(f, current);
        squares += next[1 + f] * next[1 + f] / background.effectVariances()[f];
      }
      double nextScale = (USUAL_EFFECTS + squares) / (USUAL_EFFECTS + fitted);
      double before = spread;
      if (iteration > 1 || next.length == 1) {
        spread = nextSpread(1 + fitted);
      }
      boolean settled =
          longest < TOLERANCE
              && Math.abs(spread - before) < 2 * TOLERANCE * before
              && Math.abs(nextScale - scale) < 4 * TOLERANCE * scale;
      if ((settled && iteration > 1) || iteration == MAX_ITERATIONS) {
        return step;
      }
      scale = nextScale;
      coefficients = next;
      for (int i = 0; i < logits.length; i++) {
        logits[i] += damping * moves[i];
      }
    }
  }

  private NormalEquations linearise() {
    double mean = Prediction.logistic(coefficients[0]);
    boolean meanOnly = coefficients.length == 1;
    double[] noise = background.noise();
    double sum = 0;
    int count = 0;
    for (int i = 0; i < logits.length; i++) {
      if (uses(i)) {
        double share = meanOnly ? mean : Prediction.logistic(logits[i]);
        double binomial = share * (1 - share);
        double own = counts.fragments()[i] * binomial;
        weights[i] = own / (1 + own * (spread + noise[i]));
        residuals[i] = (counts.shares()[i] - share) / binomial;
        sum += own;
        count++;
      }
    }
    information = sum;
    used = count;
    NormalEquations step =
        new NormalEquations(background.scores(), coefficients.length, weights, residuals);
    // Half a fragment on either side keeps the mean of an isoform without fragments finite.
    step.addPrior(0, 0.5 - mean, mean * (1 - mean));
    for (int a = 1; a < coefficients.length; a++) {
      double precision = 1 / (scale * background.effectVariances()[a - 1]);
      step.addPrior(a, -precision * coefficients[a], precision);
    }
    return step;
  }

  /** A scoring step of the restricted likelihood, with the leverage spread evenly. */
  private double nextSpread(double fitted) {
    double priorWeight = 1 / (spread + USUAL_SPREAD);
    double curvature = priorWeight * priorWeight;
    double slope = curvature * (USUAL_SPREAD - spread);
    double weightSum = 0;
    for (int i = 0; i < weights.length; i++) {
      double score = weights[i] * residuals[i];
      slope += score * score;
      curvature += weights[i] * weights[i];
      weightSum += weights[i];
    }
    slope -= weightSum * Math.max(0, 1 - fitted / Math.max(1, used));
    return Math.max(LEAST_SPREAD, Math.min(MOST_SPREAD, spread + slope / curvature));
  }

  /**
   * If the samples that are left out are alone on a factor, such as the only ones of a tissue, that
   * factor may explain their departure. The rest then say nothing of its effect, which may be as
   * large as the variance that was {@code removed} with those samples.
   */
  private double[] unprecedented(double removed) {
    double[] precedents = new double[logits.length];
    Arrays.setAll(precedents, i -> uses(i) ? PRECEDENT / removed : 0);
    NormalEquations design =
        new NormalEquations(background.scores(), coefficients.length, precedents, residuals);
    double[] shares = Vectors.normalised(background.effectVariances());
    for (int a = 0; a < coefficients.length; a++) {
      design.addPrior(a, 0, 1 / (removed * (a == 0 ? 1 : shares[a - 1])));
    }
    return design.errors(background.scores());
  }
}
