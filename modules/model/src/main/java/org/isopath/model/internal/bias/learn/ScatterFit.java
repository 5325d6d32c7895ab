package org.isopath.model.internal.bias.learn;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.isopath.counts.internal.LibraryBias.Scatter;

/**
 * Learns how far counts scatter where the model has no freedom left, which makes these stretches
 * negative controls.
 */
final class ScatterFit {
  /** Below this expectation a deviance is not near chi-square. */
  private static final double LEAST_EXPECTED = 5;

  /** A window counts as no more than four standard deviations off. */
  private static final double MOST_DEVIANCE = 16;

  /** What a fit must gain in deviance over Poisson counts to be believed. */
  private static final double LEAST_GAIN = 10;

  private static final double[] FACTORS = {1, 1.1, 1.2, 1.35, 1.5, 1.75, 2, 2.5, 3, 4, 5.5, 8};
  private static final double[] UNEVENNESS = {
    0, 0.03, 0.045, 0.06, 0.08, 0.1, 0.125, 0.15, 0.18, 0.22, 0.26, 0.3, 0.35, 0.4, 0.5, 0.6, 0.8
  };

  private final DoubleArrayList expectations = new DoubleArrayList();
  private final DoubleArrayList deviances = new DoubleArrayList();

  /** Takes a window, of whose variance the fit of abundances has left the part {@code left}. */
  void add(double observed, double expected, double left) {
    if (expected >= LEAST_EXPECTED) {
      expectations.add(expected);
      deviances.add(deviance(observed, expected) / left);
    }
  }

  /** The maximum of the extended quasi-likelihood (Nelder and Pregibon 1987), on a grid. */
  Scatter scatter() {
    Scatter best = Scatter.POISSON;
    double least = loss(best) - LEAST_GAIN;
    for (double factor : FACTORS) {
      for (double unevenness : UNEVENNESS) {
        Scatter trial = new Scatter(factor, unevenness);
        double loss = loss(trial);
        best = loss < least ? trial : best;
        least = Math.min(least, loss);
      }
    }
    return best;
  }

  static double deviance(double observed, double expected) {
    return 2
        * ((observed > 0 ? observed * Math.log(observed / expected) : 0) - observed + expected);
  }

  private double loss(Scatter scatter) {
    double sum = 0;
    for (int i = 0; i < deviances.size(); i++) {
      double inflation = scatter.inflation(expectations.getDouble(i) / Scatter.WINDOW);
      sum += Math.log(inflation) + Math.min(MOST_DEVIANCE, deviances.getDouble(i) / inflation);
    }
    return sum;
  }
}
