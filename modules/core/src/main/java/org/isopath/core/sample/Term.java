package org.isopath.core.sample;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.table.TypedNumbers;

/**
 * One column of a sample sheet, coded for a linear model. The coding is scaled so that a prior of
 * one width suits every coefficient, and treats all levels of a factor alike.
 *
 * @param column its name in the sheet
 * @param levels the levels of a factor; none for a continuous term
 * @param codes for each sample of the sheet, its values in the term's columns of the model
 */
public record Term(String column, List<String> levels, double[][] codes) {
  /** The most levels of a factor. */
  public static final int MAX_LEVELS = 200;

  /** A continuous term if most values of {@code column} are numbers, and otherwise a factor. */
  public static Term of(SampleSheet sheet, String column) {
    List<String> values = valuesOf(sheet, column);
    return 2 * values.stream().filter(Term::isNumber).count() > values.size()
        ? continuous(sheet, column)
        : factor(sheet, column, List.of());
  }

  /**
   * A factor in orthonormal Helmert coding. Its last column is the second level against the first,
   * so a model without that column merges the two.
   *
   * @param leading the levels that come first; the others follow in the order of the sheet
   */
  public static Term factor(SampleSheet sheet, String column, List<String> leading) {
    List<String> values = valuesOf(sheet, column);
    List<String> levels = Stream.concat(leading.stream(), values.stream()).distinct().toList();
    if (levels.size() < 2) {
      throw constant(sheet, column);
    }
    if (levels.size() > MAX_LEVELS) {
      throw InputException.in(
          sheet.file(),
          "column %s has %s distinct values, and a factor may have %s; leave it out of the model"
              .formatted(Words.quoted(column), levels.size(), MAX_LEVELS));
    }
    double[][] codes =
        values.stream()
            .map(value -> helmert(levels.indexOf(value), levels.size()))
            .toArray(double[][]::new);
    return new Term(column, levels, codes);
  }

  /** A continuous term, centred and scaled to the variance of a balanced factor of two levels. */
  public static Term continuous(SampleSheet sheet, String column) {
    requireColumn(sheet, column);
    double[] values = sheet.samples().stream().mapToDouble(s -> sheet.number(s, column)).toArray();
    DoubleSummaryStatistics summary = Arrays.stream(values).summaryStatistics();
    if (summary.getMin() == summary.getMax()) {
      throw constant(sheet, column);
    }
    double mean = summary.getAverage();
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    double scale = Math.sqrt(2 * squares / values.length);
    double[][] codes =
        Arrays.stream(values)
            .mapToObj(value -> new double[] {(value - mean) / scale})
            .toArray(double[][]::new);
    return new Term(column, List.of(), codes);
  }

  /** The number of its columns in the model. */
  public int width() {
    return codes[0].length;
  }

  private static double[] helmert(int level, int levels) {
    return IntStream.iterate(levels - 1, j -> j >= 1, j -> j - 1)
        .mapToDouble(j -> (level > j ? 0 : level == j ? j : -1) / Math.sqrt(j * (j + 1.0)))
        .toArray();
  }

  static List<String> valuesOf(SampleSheet sheet, String column) {
    requireColumn(sheet, column);
    return sheet.samples().stream().map(sample -> sheet.text(sample, column)).toList();
  }

  private static void requireColumn(SampleSheet sheet, String column) {
    if (!sheet.columns().contains(Words.normalised(column))) {
      throw InputException.in(
          sheet.file(),
          "no column " + Words.quoted(column) + " among " + Words.some(sheet.columns()));
    }
  }

  private static boolean isNumber(String text) {
    try {
      return Double.isFinite(TypedNumbers.parse(text));
    } catch (NumberFormatException e) {
      return false;
    }
  }

  private static InputException constant(SampleSheet sheet, String column) {
    return InputException.in(
        sheet.file(),
        "column %s has one value for all samples, so it has no effect to estimate"
            .formatted(Words.quoted(column)));
  }
}
