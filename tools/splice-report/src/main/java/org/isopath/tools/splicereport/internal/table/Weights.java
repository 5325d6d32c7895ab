package org.isopath.tools.splicereport.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isopath.tools.splicereport.internal.input.FileKind;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.ResultFiles;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.text.Rounding;

/** What brie-fit's prior has learned of each feature. */
public final class Weights {
  private static final int MAX_SHOWN = 15;

  /** The change of logit ψ for one standard deviation of a feature. */
  public record Weight(String feature, double weight) {}

  private Weights() {}

  /** The largest weights, each as its mean over the cells if they have priors of their own. */
  public static List<Weight> read(ResultFiles files) {
    Map<String, double[]> sums = new TreeMap<>();
    for (ResultFile file : files.of(FileKind.WEIGHTS)) {
      RowReader.forEach(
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
