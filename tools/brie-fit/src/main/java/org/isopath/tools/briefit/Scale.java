package org.isopath.tools.briefit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a feature is standardised.
 *
 * @param sd 0 for a feature that does not vary
 */
record Scale(String name, double mean, double sd) {
  /** Less variation than this share of the mean is rounding. */
  private static final double CONSTANT = 1e-12;

  /** The scale of each feature of {@code table}, from the values that are not missing. */
  static List<Scale> of(FeatureTable table) {
    return IntStream.range(0, table.names().size())
        .mapToObj(feature -> of(table.names().get(feature), table.column(feature)))
        .toList();
  }

  /** For each event of {@code table}: 1, and then its standardised features of {@code scales}. */
  static double[][] design(FeatureTable table, List<Scale> scales) {
    int[] columns =
        scales.stream().mapToInt(scale -> table.names().indexOf(scale.name())).toArray();
    double[][] design = new double[table.rows().size()][1 + columns.length];
    for (int event = 0; event < design.length; event++) {
      design[event][0] = 1;
      for (int i = 0; i < columns.length; i++) {
        design[event][1 + i] = scales.get(i).standardised(table.rows().get(event)[columns[i]]);
      }
    }
    return design;
  }

  private static Scale of(String name, double[] column) {
    double[] values = Arrays.stream(column).filter(value -> !Double.isNaN(value)).toArray();
    double mean = Arrays.stream(values).average().orElse(0);
    double sd =
        Math.sqrt(
            Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0));
    return new Scale(name, mean, sd > CONSTANT * Math.abs(mean) ? sd : 0);
  }

  /** A missing value counts as the mean. */
  private double standardised(double value) {
    return sd == 0 || Double.isNaN(value) ? 0 : (value - mean) / sd;
  }
}
