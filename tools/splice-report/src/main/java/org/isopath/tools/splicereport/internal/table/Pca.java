package org.isopath.tools.splicereport.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.isopath.stats.Vectors;
import org.isopath.stats.internal.Lists;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.text.Prose;
import org.isopath.tools.splicereport.internal.text.Rounding;

/** The first two principal components of the values of ψ that vary most. */
public final class Pca {
  private static final int MAX_FEATURES = 500;
  private static final int MAX_UNITS = 2000;
  private static final int MIN_UNITS = 3;

  /** A sample or a cell. */
  record Point(String name, String group, double x, double y) {}

  /**
   * The plot.
   *
   * @param explained the share of the variance that each of the two components has
   */
  public record Plot(String caption, double[] explained, List<Point> points) {}

  private final PsiSummary summary;
  private final SampleGroups sampleGroups;
  private final Map<String, Integer> features = new HashMap<>();

  /** The values of each unit that is shown, with NaN where it has none. */
  private final Map<String, double[]> units = new LinkedHashMap<>();

  public Pca(PsiSummary summary, SampleGroups sampleGroups) {
    this.summary = summary;
    this.sampleGroups = sampleGroups;
    summary.mostVariable(MAX_FEATURES).forEach(id -> features.put(id, features.size()));
    List<String> names = summary.units().stream().sorted(sampleGroups.order()).toList();
    for (String name : Lists.evenlySpaced(names, MAX_UNITS)) {
      double[] values = new double[features.size()];
      Arrays.fill(values, Double.NaN);
      units.put(name, values);
    }
  }

  /** Takes a row of the tables of ψ. */
  public void add(String unit, String id, RowReader row) {
    Integer feature = features.get(id);
    double[] values = feature == null ? null : units.get(unit);
    if (feature != null && values != null) {
      summary.source().measured(row).ifPresent(estimate -> values[feature] = estimate.psi());
    }
  }

  /** Whether there are enough samples and values for two components. */
  public static boolean suits(PsiSummary summary) {
    return summary.units().size() >= MIN_UNITS && summary.mostVariable(2).size() == 2;
  }

  /** Nothing if the samples that are shown do not differ. */
  public Optional<Plot> plot() {
    double[][] matrix = centred(units.values().toArray(double[][]::new));
    SingularValueDecomposition svd =
        new SingularValueDecomposition(new Array2DRowRealMatrix(matrix, false));
    double[] sizes = svd.getSingularValues();
    double total = Vectors.dot(sizes, sizes);
    if (!(total > 0)) {
      return Optional.empty();
    }
    List<Point> points = new ArrayList<>();
    for (String name : units.keySet()) {
      double[] scores = svd.getU().getRow(points.size());
      points.add(
          new Point(
              name,
              sampleGroups.groupOf(name),
              Rounding.share(scores[0] * sizes[0]),
              Rounding.share(scores[1] * sizes[1])));
    }
    double[] explained =
        Arrays.stream(sizes, 0, 2).map(s -> Rounding.share(s * s / total)).toArray();
    return Optional.of(new Plot(caption(), explained, points));
  }

  private String caption() {
    PsiSource source = summary.source();
    return "%s, from the %s that vary most."
        .formatted(
            Prose.count(units.size(), source.unit()), Prose.count(features.size(), source.noun()));
  }

  /** Takes its mean from each column. A missing value counts as that mean. */
  private static double[][] centred(double[][] matrix) {
    for (int column = 0; column < matrix[0].length; column++) {
      int at = column;
      double mean =
          Arrays.stream(matrix)
              .mapToDouble(row -> row[at])
              .filter(Double::isFinite)
              .average()
              .orElse(0);
      for (double[] row : matrix) {
        row[at] = Double.isNaN(row[at]) ? 0 : row[at] - mean;
      }
    }
    return matrix;
  }
}
