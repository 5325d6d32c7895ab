package org.isopath.tools.dicefit;

import java.util.Arrays;
import java.util.List;
import org.isopath.model.Mixture;
import org.isopath.model.internal.inference.SoftmaxLikelihood;
import org.isopath.stats.Vectors;
import org.isopath.stats.internal.Maximiser;

/** The mode of one gene's posterior, and the normal distribution that fits it there. */
final class LaplaceFit {
  /** The search stops when a step promises less than this in log posterior, per isoform. */
  private static final double TOLERANCE = 2e-4;

  private final Latents latents;
  private final List<Mixture> mixtures;
  private final Maximiser.Optimum<Posterior> mode;
  private final Precision precision;

  LaplaceFit(Latents latents, List<Mixture> mixtures) {
    this.latents = latents;
    this.mixtures = mixtures;
    mode =
        Maximiser.newton(
            point -> Posterior.at(latents, mixtures, point),
            here -> new Precision(latents, here.information()).solve(here.gradient()),
            new double[latents.blockCount() * latents.width(isoformCount())],
            TOLERANCE * isoformCount());
    precision = new Precision(latents, mode.local().information());
  }

  Latents latents() {
    return latents;
  }

  Maximiser.Optimum<Posterior> mode() {
    return mode;
  }

  Precision precision() {
    return precision;
  }

  Posterior posteriorAt(double[] point) {
    return Posterior.at(latents, mixtures, point);
  }

  /** The isoforms' shares at each time, at any point. */
  double[][] sharesAt(double[] point) {
    return Arrays.stream(latents.atTimes(point))
        .map(values -> SoftmaxLikelihood.shares(values, isoformCount()))
        .toArray(double[][]::new);
  }

  /** The log probability of the fragments under the prior, up to a constant of the gene. */
  double logEvidence() {
    return mode.local().value() - precision.logDeterminant() / 2;
  }

  /** The share of each set of isoforms at each time. */
  Curves curves(List<int[]> sets) {
    double[][] shares = sharesAt(mode.point());
    return Curves.of(
        sets.size(),
        shares.length,
        (set, time) -> share(sets.get(set), time, shares[time]),
        mode.converged());
  }

  /** The variance comes from the gradient of the logit of the share (the delta method). */
  private Share share(int[] set, int time, double[] shares) {
    double[] inside = new double[shares.length];
    for (int isoform : set) {
      inside[isoform] = shares[isoform];
    }
    double[] outside = Vectors.plus(shares, -1, inside);
    double[] gradient = Vectors.plus(Vectors.normalised(inside), -1, Vectors.normalised(outside));
    return Share.fromLogit(
        Math.log(Vectors.sum(inside) / Vectors.sum(outside)),
        precision.variance(time, Arrays.copyOf(gradient, latents.width(shares.length))));
  }

  private int isoformCount() {
    return mixtures.get(0).isoformCount();
  }
}
