package org.isopath.tools.findoutliers.internal.fit;

import java.util.stream.IntStream;
import org.isopath.stats.internal.FastMath;

/**
 * The ways in which an isoform's share may vary between samples: as a beta or as a logit-normal,
 * each with one of a series of spreads, the variance of the logit. The two differ much in how often
 * a rare isoform is common in one sample, so the cohort decides between them. Under either, a few
 * samples are taken to scatter more widely than the rest.
 */
final class SpreadGrid {
  private static final int SPREADS = 19;

  /** The points of the beta, and then those of the logit-normal. */
  static final int SIZE = 2 * SPREADS;

  /** From 0.004 to 19. */
  private static final double[] VALUES =
      IntStream.range(0, SPREADS).mapToDouble(g -> 0.004 * StrictMath.pow(1.6, g)).toArray();

  /** The share of the samples that scatter more widely. */
  private static final double WIDER_SHARE = 0.03;

  /** Their spread is so many points further up, and so about four times as large. */
  private static final int WIDER_POINTS = 3;

  /** The error of their prediction counts this many times. */
  private static final double WIDER_ERROR = 2;

  /** A spread below this part of a sample's other variance changes nothing. */
  private static final double INVISIBLE = 0.03;

  /** A point whose whole weight is below this part of a p-value cannot change it. */
  private static final double NEGLIGIBLE = 1e-3;

  private static final double NO_WEIGHT = 1e-40;

  /**
   * An isoform with fewer fragments per sample than this cannot show that it has the heavy tail of
   * a logit-normal. It is given the beta at every point, so that a cryptic exon in one sample
   * counts as a finding and not as chance.
   */
  private static final double LEAST_FRAGMENTS = 1;

  private final Scatter scatter;
  private final Prediction prediction;
  private final double share;
  private final double fragments;
  private final Observation observation;

  /** The grid as one sample sees it. */
  SpreadGrid(Scatter scatter, Prediction prediction, double share, double fragments) {
    this.scatter = scatter;
    this.prediction = prediction;
    this.share = share;
    this.fragments = fragments;
    observation = new Observation(share, fragments);
  }

  static double spread(int point) {
    return VALUES[point % SPREADS];
  }

  /** The sample's log likelihood at each point. */
  double[] logLikelihood() {
    double invisible =
        INVISIBLE * (prediction.variance() + 1 / (fragments * prediction.binomialVariance()));
    double[] logs = new double[SIZE];
    for (int g = SIZE - 1; g >= 0; g--) {
      if (g < SPREADS && isBeta(g + SPREADS)) {
        logs[g] = logs[g + SPREADS];
      } else if (g % SPREADS < SPREADS - 1 && spread(g + 1) < invisible) {
        logs[g] = logs[g + 1];
      } else {
        logs[g] = logLikelihood(g);
      }
    }
    for (int g = 0; g < SIZE; g++) {
      double gain = logs[wider(g)] - logs[g];
      if (gain > 0) {
        logs[g] += gain + FastMath.log(WIDER_SHARE + (1 - WIDER_SHARE) * FastMath.exp(-gain));
      } else if (gain < 0) {
        logs[g] += FastMath.log(1 - WIDER_SHARE + WIDER_SHARE * FastMath.exp(gain));
      }
    }
    return logs;
  }

  /** The sample's one-sided p-value at each point that has any weight, and 0 elsewhere. */
  double[] tails(double[] weights) {
    double[] tails = new double[SIZE];
    for (int g = 0; g < SIZE; g++) {
      if (weights[g] > NO_WEIGHT) {
        tails[g] = tail(g);
      }
    }
    return tails;
  }

  /** The sample's one-sided p-value, averaged over the points. */
  double meanTail(double[] weights) {
    int mode = 0;
    for (int g = 1; g < SIZE; g++) {
      mode = weights[g] > weights[mode] ? g : mode;
    }
    double sum = weights[mode] * tail(mode);
    for (int g = SIZE - 1; g >= 0; g--) {
      if (g != mode && weights[g] > NEGLIGIBLE * sum) {
        sum += weights[g] * tail(g);
      }
    }
    return sum;
  }

  private double tail(int point) {
    return (1 - WIDER_SHARE) * tail(point, 1) + WIDER_SHARE * tail(wider(point), WIDER_ERROR);
  }

  private double logLikelihood(int point) {
    double spread = spread(point);
    return isBeta(point)
        ? BetaBinomial.of(prediction.share(), prediction.variance() + spread)
            .logKernel(share, fragments)
        : observation.logLikelihood(
            scatter.centre(prediction, spread), scatter.variance(prediction, spread, 1));
  }

  private double tail(int point, double errors) {
    double spread = spread(point);
    return isBeta(point)
        ? BetaBinomial.of(prediction.share(), errors * prediction.variance() + spread)
            .tail(share, fragments)
        : observation.tail(
            scatter.centre(prediction, spread),
            scatter.variance(prediction, spread, errors),
            share > prediction.share());
  }

  private boolean isBeta(int point) {
    return point < SPREADS || scatter.information() < LEAST_FRAGMENTS;
  }

  private static int wider(int point) {
    return point + Math.min(WIDER_POINTS, SPREADS - 1 - point % SPREADS);
  }
}
