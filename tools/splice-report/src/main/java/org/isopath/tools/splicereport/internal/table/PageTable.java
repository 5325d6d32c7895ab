package org.isopath.tools.splicereport.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.core.Numbers;

/** A table of the page: the best rows of one analysis, and a summary of all of them. */
public final class PageTable {
  public static final int MAX_ROWS = 100_000;

  /** However large a study is, each of its tables has this many rows in the page, with plots. */
  public static final int TOP_ROWS = 20;

  static final String TESTED = "ok";
  private static final int P_VALUE_BINS = 20;

  private static final Comparator<Row> BEST_FIRST =
      (one, other) -> {
        int order = Double.compare(one.rank(), other.rank());
        order = order != 0 ? order : Double.compare(-one.size(), -other.size());
        return order != 0 ? order : one.line().compareTo(other.line());
      };

  /**
   * What a table is.
   *
   * @param tool the one that wrote it
   * @param method a sentence on where it comes from
   * @param noun what one row is
   * @param rule when a row counts as changed, in words; empty if nothing is tested
   * @param axes the fields of its scatter plot, x then y; none if it has no plot
   */
  public record Heading(
      String title,
      String tool,
      String method,
      String noun,
      String rule,
      List<Field> fields,
      List<Field> axes) {
    /** That of a table which tests nothing. */
    static Heading of(ResultTable kind, String noun, List<Field> fields, List<Field> axes) {
      return new Heading(
          kind.summary().title(), kind.tool(), methodOf(kind), noun, "", fields, axes);
    }

    static String methodOf(ResultTable kind) {
      return kind.summary().content() + ", by " + kind.tool() + ".";
    }

    /** Whether the table has all tested rows. One without a status has only the notable ones. */
    public boolean isComplete() {
      return fields.contains(Field.STATUS);
    }
  }

  /**
   * A row.
   *
   * @param rank lower is better; NaN, which comes last, if the row has no result
   * @param size of the effect, which decides between equal ranks
   * @param line its cells between tabs, which takes a third of the memory of a list
   */
  public record Row(
      PlotKey key, String gene, double rank, double size, boolean changed, String line) {}

  private final Heading heading;
  private final int statusColumn;
  private final Predicate<String> isChosen;
  private final List<Row> rows = new ArrayList<>();
  private final SortedMap<String, Integer> statuses = new TreeMap<>();
  private final ChangeSummary summary = new ChangeSummary();
  private final int[] pValues = new int[P_VALUE_BINS];
  private int total;
  private int changed;
  private int nextTrim = 2 * MAX_ROWS;

  /** Keeps the rows of the genes that {@code isChosen} accepts, however they rank. */
  public PageTable(Heading heading, Predicate<String> isChosen) {
    this.heading = heading;
    this.statusColumn = heading.fields().indexOf(Field.STATUS);
    this.isChosen = isChosen;
  }

  /** Takes the {@code cells} in the order of the fields, of which the first is the gene. */
  public void add(PlotKey key, List<String> cells, double rank, double size, boolean changes) {
    StringJoiner line = new StringJoiner("\t");
    cells.forEach(cell -> line.add(cell.replace('\t', ' ')));
    rows.add(new Row(key, cells.get(0), rank, size, changes, line.toString()));
    total++;
    statuses.merge(statusColumn < 0 ? TESTED : cells.get(statusColumn), 1, Integer::sum);
    if (changes) {
      changed++;
    }
    if (rows.size() >= nextTrim) {
      finish();
      nextTrim = rows.size() + MAX_ROWS;
    }
  }

  /** Counts a row that is known to rank below the limit. */
  void countLeftOut() {
    total++;
  }

  void countPValue(double p) {
    pValues[Math.max(0, Math.min(P_VALUE_BINS - 1, (int) (p * P_VALUE_BINS)))]++;
  }

  /** Puts the rows in order, and drops those beyond the limit. */
  public PageTable finish() {
    rows.sort(BEST_FIRST);
    List<Row> kept = best(MAX_ROWS);
    rows.clear();
    rows.addAll(kept);
    return this;
  }

  /** The first {@code count} rows, and those of the chosen genes. */
  public List<Row> best(int count) {
    return IntStream.range(0, rows.size())
        .filter(i -> i < count || isChosen.test(rows.get(i).gene()))
        .mapToObj(rows::get)
        .toList();
  }

  public Heading heading() {
    return heading;
  }

  public List<Row> rows() {
    return rows;
  }

  /** Empty if the table has no such field. */
  public String cell(Row row, Field field) {
    int index = heading.fields().indexOf(field);
    return index < 0 ? "" : row.line().split("\t", -1)[index];
  }

  public boolean isTest() {
    return !heading.rule().isEmpty();
  }

  public int total() {
    return total;
  }

  public int tested() {
    return statuses.getOrDefault(TESTED, 0);
  }

  public int changed() {
    return changed;
  }

  public ChangeSummary summary() {
    return summary;
  }

  /** The number of rows with each status other than {@link #TESTED}, in words. */
  public String untested() {
    return statuses.entrySet().stream()
        .filter(status -> !status.getKey().equals(TESTED))
        .map(
            status ->
                "%s (%s)"
                    .formatted(
                        Numbers.grouped(status.getValue()), status.getKey().replace('_', ' ')))
        .collect(Collectors.joining(", "));
  }

  /** The number of p-values in each of equal bins from 0 to 1. */
  public int[] pValues() {
    return pValues;
  }
}
