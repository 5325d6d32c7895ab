package org.isopath.tools.estimatepsi;

import static org.isopath.tools.estimatepsi.PositionCounts.POISSON;
import static org.isopath.tools.estimatepsi.PositionCounts.STACK;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.isopath.core.Parallel;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.isopath.stats.internal.Logits;

/**
 * The robust model of Kakaradov et al. (2012): each position is empty, Poisson or a stack of reads.
 *
 * @param weights of the three components
 */
record RobustMixture(double[] weights) implements JunctionModel {
  private static final double[] PUBLISHED_WEIGHTS = {0.60, 0.36, 0.04};
  private static final double COVER_SHAPE = 0.77;
  private static final double COVER_SCALE = 77.77;

  /** How many positions the published weights count for when they are learned. */
  private static final double PRIOR_POSITIONS = 10;

  private static final int LEARNING_STEPS = 60;

  /** Stacks may be as tall as the event's tallest position, and at least this tall. */
  private static final int MIN_TALLEST = 10;

  private static final double MIN_LOG_RATE = -12;
  private static final double COARSEST_STEP = 0.1;
  private static final double FINEST_STEP = 0.005;

  /** Points of a grid below this share of its greatest are left out. */
  private static final double NEGLIGIBLE = 1e-7;

  /** A function on the log rates {@code MIN_LOG_RATE + step * (first + i)}, scaled to peak at 1. */
  private record Curve(int first, double step, double[] values) {
    static Curve of(DoubleUnaryOperator log, double step, double maxRate) {
      double[] logs = new double[(int) ((Math.log(maxRate) - MIN_LOG_RATE) / step) + 2];
      Arrays.setAll(logs, i -> log.applyAsDouble(MIN_LOG_RATE + step * i));
      double top = Vectors.max(logs);
      double floor = top + Math.log(NEGLIGIBLE);
      int from = 0;
      int to = logs.length;
      while (logs[from] < floor) {
        from++;
      }
      while (logs[to - 1] < floor) {
        to--;
      }
      return new Curve(
          from, step, Arrays.stream(logs, from, to).map(value -> Math.exp(value - top)).toArray());
    }

    double logRate(int index) {
      return MIN_LOG_RATE + step * (first + index);
    }
  }

  /** Learns the weights from the junctions of some events, by EM from the published ones. */
  static RobustMixture learn(List<JunctionCounts> junctionReads, Parallel parallel) {
    List<PositionCounts> forms =
        junctionReads.stream().map(form -> new PositionCounts(form.profiles())).toList();
    double[] weights = PUBLISHED_WEIGHTS;
    for (int step = 0; step < LEARNING_STEPS; step++) {
      RobustMixture current = new RobustMixture(weights);
      double[] sums = Vectors.plus(new double[weights.length], PRIOR_POSITIONS, PUBLISHED_WEIGHTS);
      for (double[] ofForm : parallel.map(forms, current::allocate)) {
        sums = Vectors.plus(sums, 1, ofForm);
      }
      weights = Vectors.normalised(sums);
    }
    return new RobustMixture(weights);
  }

  /**
   * With psi uniform and the cover C = a + b a Gamma of shape k, the density of the log rates is a
   * b C^(k - 2) exp(-C / scale), and C = b / (1 - psi). So but for a factor in psi, the density of
   * logit psi = log a - log b is a correlation of one curve in each rate.
   */
  @Override
  public Estimate estimate(EventJunctions junctionReads, Rng rng) {
    if (junctionReads.inclusion().profiles().isEmpty()) {
      // A retained intron has no profile, and stacks must leave both forms or neither.
      return NATIVE.estimate(junctionReads, rng);
    }
    PositionCounts inclusion = new PositionCounts(junctionReads.inclusion().profiles());
    PositionCounts skipping = new PositionCounts(junctionReads.skipping().profiles());
    int tallest = Math.max(MIN_TALLEST, Math.max(inclusion.most(), skipping.most()));
    double reads =
        Math.max(
            Vectors.sum(junctionReads.inclusion().totals()),
            Vectors.sum(junctionReads.skipping().totals()));
    double step = Math.max(FINEST_STEP, Math.min(COARSEST_STEP, 0.5 / Math.sqrt(reads)));
    Curve a = curve(junctionReads.inclusion(), inclusion, 1, tallest, step);
    Curve b = curve(junctionReads.skipping(), skipping, COVER_SHAPE - 1, tallest, step);

    double[] masses = new double[a.values().length + b.values().length - 1];
    int last = b.values().length - 1;
    for (int j = 0; j <= last; j++) {
      for (int i = 0; i < a.values().length; i++) {
        masses[i + last - j] += a.values()[i] * b.values()[j];
      }
    }
    double lowest = a.logRate(0) - b.logRate(last);
    double[] centres = new double[masses.length];
    double[] edges = new double[masses.length + 1];
    Arrays.setAll(centres, d -> Logits.logistic(lowest + step * d));
    Arrays.setAll(edges, d -> Logits.logistic(lowest + step * (d - 0.5)));
    Arrays.setAll(masses, d -> masses[d] * Math.pow(1 - centres[d], 2 - COVER_SHAPE));
    return Estimate.of(TabulatedPosterior.ofCells(centres, edges, masses));
  }

  /** A form's likelihood times the rate to a power and the exponential part of the prior. */
  private Curve curve(
      JunctionCounts form, PositionCounts counts, double power, int tallest, double step) {
    double exposure = form.positions() * (weights[POISSON] + weights[STACK]);
    return Curve.of(
        logRate ->
            counts.logLikelihood(logRate, weights, tallest)
                + power * logRate
                - Math.exp(logRate) / COVER_SCALE,
        step,
        2 * Math.max(tallest, form.count() / exposure));
  }

  /** The expected positions of each component in one form, over the posterior of its rate. */
  private double[] allocate(PositionCounts counts) {
    int tallest = Math.max(MIN_TALLEST, counts.most());
    Curve posterior =
        Curve.of(
            logRate ->
                counts.logLikelihood(logRate, weights, tallest)
                    + COVER_SHAPE * logRate
                    - Math.exp(logRate) / COVER_SCALE,
            COARSEST_STEP,
            2.0 * tallest);
    double[] shares = Vectors.normalised(posterior.values());
    double[] sums = new double[weights.length];
    for (int i = 0; i < shares.length; i++) {
      counts.allocate(posterior.logRate(i), weights, tallest, shares[i], sums);
    }
    return sums;
  }
}
