package org.isopath.tools.estimatepsi;

import org.isopath.counts.internal.LibraryBias;
import org.isopath.model.LocalCounts;
import org.isopath.model.internal.bias.Tempering;
import org.isopath.model.internal.inference.TwoFormLikelihood;

/** A value of psi with its 95% interval, and the distribution that they come from. */
record Estimate(double psi, double low, double high, Posterior posterior) {
  private static final double TAIL = 0.025;

  /** The posterior mean and the central interval. */
  static Estimate of(Posterior posterior) {
    return at(posterior.mean(), posterior);
  }

  /** The estimate of the path model, which allows for the library's scatter. */
  static Estimate of(LocalCounts counts, LibraryBias.Scatter scatter) {
    double power = counts.reliability() * Tempering.power(counts, scatter);
    return of(Posterior.of(
            TwoFormLikelihood.of(counts.mixture().raisedTo(power)), Posterior.JEFFREYS))
        .opened(power * counts.uniqueCounts()[0], power * counts.uniqueCounts()[1]);
  }

  /** The central interval, widened if need be to hold {@code psi}. */
  static Estimate at(double psi, Posterior posterior) {
    double[] interval = posterior.interval(TAIL);
    return new Estimate(psi, Math.min(psi, interval[0]), Math.max(psi, interval[1]), posterior);
  }

  /** Opens the interval to the bound where a form has no fragment, as Jeffreys' interval does. */
  Estimate opened(double inclusionCount, double skippingCount) {
    return new Estimate(
        psi, inclusionCount < 0.5 ? 0 : low, skippingCount < 0.5 ? 1 : high, posterior);
  }
}
