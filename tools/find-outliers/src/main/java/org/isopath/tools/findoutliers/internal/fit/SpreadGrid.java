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
  static final int SPREADS = 19;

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
   * An isoform that the cohort all but lacks cannot show that it has the heavy tail of a
   * logit-normal. It is given the beta at every point, so that a cryptic exon in one sample counts
   * as a finding and not as chance. Such an isoform has fewer fragments than this in all, or has
   * less than one per sample and a share below {@link #LEAST_SHARE}.
   */
  private static final double LEAST_FRAGMENTS = 3;

  private static final double LEAST_SHARE = 0.005;

  private final Scatter scatter;
  private final Prediction prediction;
  private final double share;
  private final double fragments;
  private final Observation observation;
  private final boolean betaOnly;
  private final double excess;

  /** The narrowest spread that this sample can tell from none, as a point of the beta. */
  private final int firstVisible;

  /** The log likelihood at each point if no samples scatter more widely; 0 until it is needed. */
  private final double[] known = new double[SIZE];

  /** The grid as one sample sees it. */
  SpreadGrid(Scatter scatter, Prediction prediction, double share, double fragments) {
    this.scatter = scatter;
    this.prediction = prediction;
    this.share = share;
    this.fragments = fragments;
    observation = new Observation(share, fragments);
    betaOnly =
        scatter.information() * scatter.samples() < LEAST_FRAGMENTS
            || (scatter.information() < 1 && prediction.binomialVariance() < LEAST_SHARE);
    excess = scatter.excess(prediction);
    double invisible =
        INVISIBLE * (prediction.variance() + 1 / (fragments * prediction.binomialVariance()));
    firstVisible = pointBelow(invisible);
  }

  /** The last point of the beta whose spread is below this one, or else the first. */
  static int pointBelow(double spread) {
    int point = 0;
    while (point + 1 < SPREADS && VALUES[point + 1] < spread) {
      point++;
    }
    return point;
  }

  static double spread(int point) {
    return VALUES[point % SPREADS];
  }

  /** The sample's log likelihood at a point. */
  double logLikelihood(int point) {
    double usual = plainLogLikelihood(point);
    double gain = plainLogLikelihood(wider(point)) - usual;
    if (gain > 0) {
      return usual + gain + FastMath.log(WIDER_SHARE + (1 - WIDER_SHARE) * FastMath.exp(-gain));
    }
    return gain == 0
        ? usual
        : usual + FastMath.log(1 - WIDER_SHARE + WIDER_SHARE * FastMath.exp(gain));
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

  private double plainLogLikelihood(int point) {
    int same = Math.max(firstVisible, point % SPREADS) + (isBeta(point) ? 0 : SPREADS);
    if (known[same] == 0) {
      double variance = scatter.variance(prediction, spread(same), 1);
      known[same] =
          isBeta(same)
              ? BetaBinomial.of(prediction.share(), variance).logKernel(share, fragments)
              : observation.logLikelihood(
                  scatter.centre(prediction, spread(same)), variance - excess);
    }
    return known[same];
  }

  private double tail(int point, double errors) {
    double variance = scatter.variance(prediction, spread(point), errors);
    return isBeta(point)
        ? BetaBinomial.of(prediction.share(), variance).tail(share, fragments)
        : observation.tail(
            scatter.centre(prediction, spread(point)),
            variance - errors * excess,
            share > prediction.share());
  }

  private boolean isBeta(int point) {
    return point < SPREADS || betaOnly;
  }

  private static int wider(int point) {
    return point + Math.min(WIDER_POINTS, SPREADS - 1 - point % SPREADS);
  }
}
