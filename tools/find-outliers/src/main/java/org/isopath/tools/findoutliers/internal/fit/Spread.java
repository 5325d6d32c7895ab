package org.isopath.tools.findoutliers.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The evidence on one isoform's spread, from how well each sample is predicted by the others. A
 * sample counts with the freedom that the fit leaves it, which for normal errors gives the
 * restricted likelihood.
 */
final class Spread {
  /** More samples than this would tell the spread more finely than the grid can. */
  private static final int MOST_SAMPLES = 200;

  /** Spreads are tried outwards from the fitted one until the log likelihood has fallen so far. */
  private static final double FALL = 12;

  /** What the prior of spreads learns from. */
  record Evidence(double meanLogit, double[] logLikelihood) {}

  private record Witness(SpreadGrid grid, double freedom) {}

  private final Counts counts;
  private final Regression regression;
  private final Scatter scatter;
  private final int stride;
  private final double[] logLikelihood = new double[SpreadGrid.SIZE];

  Spread(Counts counts, Regression regression) {
    this.counts = counts;
    this.regression = regression;
    scatter = regression.scatter();
    stride = (counts.samples() - 1) / MOST_SAMPLES + 1;
    List<Witness> witnesses = new ArrayList<>();
    for (int i = 0; i < counts.samples(); i += stride) {
      if (regression.uses(i)) {
        witnesses.add(new Witness(grid(i), regression.freedom(i)));
      }
    }
    Arrays.fill(logLikelihood, Double.NEGATIVE_INFINITY);
    scanFamily(witnesses, 0);
    scanFamily(witnesses, SpreadGrid.SPREADS);
  }

  Regression regression() {
    return regression;
  }

  Evidence evidence() {
    return new Evidence(meanLogit(), logLikelihood);
  }

  /** The weight of each point of the grid. */
  double[] posterior(SpreadPrior prior) {
    return prior.of(meanLogit()).posterior(logLikelihood);
  }

  /** The same without the evidence of one sample; empty if that sample adds none. */
  Optional<double[]> posteriorWithout(int sample, SpreadPrior prior) {
    if (!regression.uses(sample) || sample % stride != 0) {
      return Optional.empty();
    }
    SpreadGrid grid = grid(sample);
    double[] others = logLikelihood.clone();
    for (int g = 0; g < others.length; g++) {
      if (Double.isFinite(others[g])) {
        others[g] -= regression.freedom(sample) * grid.logLikelihood(g);
      }
    }
    return Optional.of(prior.of(meanLogit()).posterior(others));
  }

  SpreadGrid grid(int sample) {
    return new SpreadGrid(
        scatter,
        regression.prediction(sample),
        counts.shares()[sample],
        counts.fragments()[sample]);
  }

  private double meanLogit() {
    return regression.coefficients()[0];
  }

  /**
   * Beyond the fall, narrow spreads get no weight. Wide ones decide the lowest p-values, so they go
   * on at the last slope, which is less steep than the true one.
   */
  private void scanFamily(List<Witness> witnesses, int first) {
    int start = first + SpreadGrid.pointBelow(scatter.spread());
    double best = Double.NEGATIVE_INFINITY;
    for (int g = start; g < first + SpreadGrid.SPREADS; g++) {
      logLikelihood[g] =
          g == start || logLikelihood[g - 1] > best - FALL
              ? sum(witnesses, g)
              : 2 * logLikelihood[g - 1] - logLikelihood[g - 2];
      best = Math.max(best, logLikelihood[g]);
    }
    for (int g = start - 1; g >= first && logLikelihood[g + 1] > best - FALL; g--) {
      logLikelihood[g] = sum(witnesses, g);
      best = Math.max(best, logLikelihood[g]);
    }
  }

  private static double sum(List<Witness> witnesses, int point) {
    double sum = 0;
    for (Witness witness : witnesses) {
      sum += witness.freedom() * witness.grid().logLikelihood(point);
    }
    return sum;
  }
}
