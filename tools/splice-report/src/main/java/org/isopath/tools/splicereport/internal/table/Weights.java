package org.isopath.tools.splicereport.internal.table;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.cohort.internal.rows.WeightRow;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.ResultFiles;
import org.isopath.tools.splicereport.internal.text.Rounding;

/** What brie-fit's prior has learned of each feature. */
public final class Weights {
  private static final int MAX_SHOWN = 15;

  /** The change of logit ψ for one standard deviation of a feature. */
  public record Weight(String feature, double weight) {}

  private Weights() {}

  /** The largest weights, each as its mean over the cells if they have priors of their own. */
  public static List<Weight> read(ResultFiles files) {
    Map<String, DoubleSummaryStatistics> weights = new TreeMap<>();
    for (ResultFile file : files.of(ResultTable.WEIGHTS)) {
      file.forEach(
          WeightRow.TABLE,
          row ->
              weights
                  .computeIfAbsent(row.feature(), feature -> new DoubleSummaryStatistics())
                  .accept(row.weight()));
    }
    weights.remove("(intercept)");
    return weights.entrySet().stream()
        .map(all -> new Weight(all.getKey(), Rounding.share(all.getValue().getAverage())))
        .filter(weight -> Double.isFinite(weight.weight()))
        .sorted(Comparator.comparingDouble(weight -> -Math.abs(weight.weight())))
        .limit(MAX_SHOWN)
        .toList();
  }
}
