package org.isopath.tools.findoutliers.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.stats.GridPrior;

/**
 * How common each spread is. Rare isoforms vary more on the logit scale, so they have their own.
 */
record SpreadPrior(List<GridPrior> byStratum) {
  /** The strata end at these absolute logits of the mean share: about 10% and 2%. */
  private static final double[] BOUNDS = {2.2, 4};

  /** Before any learning the log spread is normal, and that counts as so many isoforms. */
  private static final double FALLBACK_ISOFORMS = 20;

  private static final double FALLBACK_MEDIAN = 0.08;
  private static final double FALLBACK_LOG_SD = 1.5;

  static final SpreadPrior FALLBACK = learn(List.of());

  static SpreadPrior learn(List<Spread.Evidence> isoforms) {
    double[] fallback = new double[SpreadGrid.SIZE];
    for (int g = 0; g < fallback.length; g++) {
      double z = Math.log(SpreadGrid.spread(g) / FALLBACK_MEDIAN) / FALLBACK_LOG_SD;
      fallback[g] = Math.exp(-z * z / 2);
    }
    return new SpreadPrior(
        IntStream.rangeClosed(0, BOUNDS.length)
            .mapToObj(
                stratum ->
                    GridPrior.learn(evidence(isoforms, stratum), fallback, FALLBACK_ISOFORMS))
            .toList());
  }

  GridPrior of(double meanLogit) {
    return byStratum.get(stratum(meanLogit));
  }

  private static double[][] evidence(List<Spread.Evidence> isoforms, int stratum) {
    return isoforms.stream()
        .filter(spread -> stratum(spread.meanLogit()) == stratum)
        .map(Spread.Evidence::logLikelihood)
        .toArray(double[][]::new);
  }

  private static int stratum(double meanLogit) {
    return (int) Arrays.stream(BOUNDS).filter(bound -> Math.abs(meanLogit) > bound).count();
  }
}
