package org.isopath.tools.splicereport;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What brie-fit's prior has learned of each feature. */
final class Weights {
  private static final int MAX_SHOWN = 15;

  /** The change of logit ψ for one standard deviation of a feature. */
  record Weight(String feature, double weight) {}

  private Weights() {}

  /** The largest weights, each as its mean over the cells if they have priors of their own. */
  static List<Weight> read(ResultFiles files) {
    Map<String, double[]> sums = new TreeMap<>();
    for (ResultFile file : files.of(Kind.WEIGHTS)) {
      Cursor.forEach(
          file,
          row -> {
            double[] sum = sums.computeIfAbsent(row.name("feature"), feature -> new double[2]);
            sum[0] += row.number("weight");
            sum[1]++;
          });
    }
    sums.remove("(intercept)");
    return sums.entrySet().stream()
        .map(sum -> new Weight(sum.getKey(), Rounding.share(sum.getValue()[0] / sum.getValue()[1])))
        .filter(weight -> Double.isFinite(weight.weight()))
        .sorted(Comparator.comparingDouble(weight -> -Math.abs(weight.weight())))
        .limit(MAX_SHOWN)
        .toList();
  }
}
