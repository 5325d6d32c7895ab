package org.isopath.tools.estimatepsi;

import org.isopath.model.LocalCounts;
import org.isopath.model.Mixture;
import org.isopath.stats.Quick;

/**
 * The default model: the path likelihood over an event's two forms, under a Beta(1/2, 1/2) prior.
 */
final class PathPosterior {
  private static final int BISECTIONS = 16;
  private static final double MAX_LOGIT = 25;

  /** By class, and last for the normaliser: the power of psi a + (1 - psi) b, and a and b. */
  private final double[] powers;

  private final double[] inclusionWeights;
  private final double[] skippingWeights;

  /** The powers of psi and 1 - psi in the density of logit psi. */
  private double inclusionPower = Posterior.JEFFREYS;

  private double skippingPower = Posterior.JEFFREYS;
  private int terms;

  private PathPosterior(LocalCounts counts) {
    Mixture mixture = counts.mixture();
    powers = new double[mixture.classCount() + 1];
    inclusionWeights = new double[powers.length];
    skippingWeights = new double[powers.length];
    double[] inclusion = {1, 0};
    double[] skipping = {0, 1};
    for (int c = 0; c < mixture.classCount(); c++) {
      add(
          counts.reliability() * mixture.count(c),
          mixture.expected(c, inclusion),
          mixture.expected(c, skipping));
    }
    add(
        -counts.reliability() * mixture.total(),
        mixture.effectiveLength(0),
        mixture.effectiveLength(1));
  }

  static Posterior of(LocalCounts counts) {
    PathPosterior density = new PathPosterior(counts);
    double mode = density.mode();
    return Posterior.aroundMode(density::logDensity, mode, density.spread(mode));
  }

  private void add(double power, double inclusionWeight, double skippingWeight) {
    if (skippingWeight == 0) {
      inclusionPower += power;
    } else if (inclusionWeight == 0) {
      skippingPower += power;
    } else {
      powers[terms] = power;
      inclusionWeights[terms] = inclusionWeight;
      skippingWeights[terms++] = skippingWeight;
    }
  }

  private double logDensity(double psi) {
    double sum = inclusionPower * Quick.log(psi) + skippingPower * Quick.log(1 - psi);
    for (int i = 0; i < terms; i++) {
      sum += powers[i] * Quick.log(psi * inclusionWeights[i] + (1 - psi) * skippingWeights[i]);
    }
    return sum;
  }

  /** The derivative of the log density by logit psi. */
  private double slope(double logit) {
    double psi = Posterior.logistic(logit);
    double slope = inclusionPower * (1 - psi) - skippingPower * psi;
    for (int i = 0; i < terms; i++) {
      double inclusion = psi * inclusionWeights[i];
      slope += powers[i] * (inclusion / (inclusion + (1 - psi) * skippingWeights[i]) - psi);
    }
    return slope;
  }

  private double mode() {
    double logit = 0;
    for (int i = 1; i <= BISECTIONS; i++) {
      logit += Math.copySign(MAX_LOGIT / (1 << i), slope(logit));
    }
    return logit;
  }

  /** From the curvature at the mode, but no more than that of the prior alone. */
  private double spread(double mode) {
    double step = 0.01;
    double curvature = (slope(mode - step) - slope(mode + step)) / (2 * step);
    return 1 / Math.sqrt(Math.max(curvature, Posterior.JEFFREYS / 2));
  }
}
