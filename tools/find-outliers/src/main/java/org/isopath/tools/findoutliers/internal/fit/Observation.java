package org.isopath.tools.findoutliers.internal.fit;

import org.isopath.stats.Tails;
import org.isopath.stats.internal.FastMath;

/** A binomial count whose true share is logit-normal, with Laplace's approximations to its law. */
final class Observation {
  private static final int MAX_ITERATIONS = 40;
  private static final double TOLERANCE = 0.03;
  private static final double LONGEST_STEP = 1.5;

  /** Nearer to the centre than this, the correction of the signed root is unstable and needless. */
  private static final double LEAST_ROOT = 0.3;

  /**
   * The most probable true logit.
   *
   * @param value the log likelihood there, plus the exponent of the normal density
   * @param information that of the binomial there
   */
  private record Mode(double logit, double value, double information) {}

  private final double hits;
  private final double trials;

  /** The logit and its information, with half a fragment added to either side. */
  private final double logit;

  private final double information;

  Observation(double share, double fragments) {
    hits = share * fragments;
    trials = fragments;
    logit = FastMath.log((hits + 0.5) / (trials - hits + 0.5));
    information = (hits + 0.5) * (trials - hits + 0.5) / (trials + 1);
  }

  /** The log probability of the count, without the binomial coefficient. */
  double logLikelihood(double centre, double variance) {
    Mode mode = mode(hits, trials, centre, variance);
    return mode.value() - FastMath.log(1 + variance * mode.information()) / 2;
  }

  /**
   * The mid-p probability of a count as high as this, or as low. For a high one that is about the
   * chance that the true share exceeds a Beta(k + ¼, n − k + ¾), here by Barndorff-Nielsen's r*.
   */
  double tail(double centre, double variance, boolean upper) {
    double k = hits + (upper ? 0.25 : 0.75);
    double n = trials + 1;
    Mode mode = mode(k, n, centre, variance);
    double highest = k * Math.log(k / n) + (n - k) * Math.log(1 - k / n);
    double root = Math.sqrt(2 * Math.max(0, highest - mode.value()));
    if (root > LEAST_ROOT) {
      double slope = Math.abs(mode.logit() - centre) / variance;
      double scaled = slope * Math.sqrt((1 + variance * mode.information()) * n / (k * (n - k)));
      root += Math.log(scaled / root) / root;
    }
    return Tails.normal((Math.log(k / (n - k)) > centre) == upper ? root : -root);
  }

  /** Newton's method, from the mode that a normal likelihood would have. */
  private Mode mode(double k, double n, double centre, double variance) {
    double precision = 1 / variance;
    double x = (information * logit + precision * centre) / (information + precision);
    for (int iteration = 1; ; iteration++) {
      double odds = FastMath.exp(x);
      double rest = 1 / (1 + odds);
      double curvature = n * odds * rest * rest;
      double slope = k - n * odds * rest - (x - centre) * precision;
      double step = slope / (curvature + precision);
      if (Math.abs(step) < TOLERANCE || iteration == MAX_ITERATIONS) {
        double value = k * x + n * FastMath.log(rest) - (x - centre) * (x - centre) * precision / 2;
        return new Mode(x + step, value + slope * step / 2, curvature);
      }
      x += Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step));
    }
  }
}
