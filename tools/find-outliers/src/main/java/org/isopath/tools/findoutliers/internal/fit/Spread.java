package org.isopath.tools.findoutliers.internal.fit;

import java.util.Optional;
import org.isopath.stats.Vectors;

/** The evidence on one isoform's spread, from how well each sample is predicted by the others. */
final class Spread {
  /** More samples than this would tell the spread more finely than the grid can. */
  private static final int MOST_SAMPLES = 200;

  private final Counts counts;
  private final Regression regression;
  private final Scatter scatter;
  private final int stride;
  private double[] logLikelihood = new double[SpreadGrid.SIZE];

  Spread(Counts counts, Regression regression) {
    this.counts = counts;
    this.regression = regression;
    scatter = regression.scatter();
    stride = (counts.samples() - 1) / MOST_SAMPLES + 1;
    for (int i = 0; i < counts.samples(); i += stride) {
      if (regression.uses(i)) {
        logLikelihood = Vectors.plus(logLikelihood, 1, grid(i).logLikelihood());
      }
    }
  }

  Regression regression() {
    return regression;
  }

  double meanLogit() {
    return regression.coefficients()[0];
  }

  double[] logLikelihood() {
    return logLikelihood;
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
    double[] others = Vectors.plus(logLikelihood, -1, grid(sample).logLikelihood());
    return Optional.of(prior.of(meanLogit()).posterior(others));
  }

  SpreadGrid grid(int sample) {
    return new SpreadGrid(
        scatter,
        regression.prediction(sample),
        counts.shares()[sample],
        counts.fragments()[sample]);
  }
}
