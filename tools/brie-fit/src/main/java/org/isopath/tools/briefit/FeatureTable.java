package org.isopath.tools.briefit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.table.SheetReader;
import org.isopath.graph.Event;

/**
 * Numbers that describe events.
 *
 * @param events those of the graph that the table has, in the order of the graph
 * @param rows the features of each of them; a missing value is NaN
 */
record FeatureTable(List<Event> events, List<String> names, List<double[]> rows) {
  /** The work of a fit grows with the cube of this. */
  static final int MAX_FEATURES = 5000;

  private static final String EVENT_ID = "event_id";

  /** Columns of the events table, which a user may well have left beside the features. */
  private static final Set<String> LABELS = Set.of(EVENT_ID, "type", "gene_id", "gene_name", "");

  /** The table without features. */
  static FeatureTable empty(List<Event> events) {
    return new FeatureTable(events, List.of(), Collections.nCopies(events.size(), new double[0]));
  }

  /** Reads a table, and fails if it has none of {@code events}. */
  static FeatureTable read(Path file, List<Event> events, Log log) {
    try (SheetReader sheet = SheetReader.open(file, List.of(EVENT_ID))) {
      int[] columns = featureColumns(sheet);
      Map<String, double[]> rows = readRows(sheet, columns);
      List<Event> matched = events.stream().filter(event -> rows.containsKey(event.id())).toList();
      if (matched.isEmpty()) {
        throw InputException.in(
            file,
            "the feature table matches no event: it has %s, and the graph has %s; make it from this graph"
                .formatted(
                    rows.isEmpty() ? "no row" : Words.quoted(rows.keySet().iterator().next()),
                    Words.quoted(events.get(0).id())));
      }
      if (matched.size() < rows.size()) {
        log.warn(
            "%s rows of %s are of no event that is fitted"
                .formatted(Numbers.grouped(rows.size() - matched.size()), file));
      }
      if (matched.size() < events.size()) {
        log.note(
            "left out %s events that %s lacks"
                .formatted(Numbers.grouped(events.size() - matched.size()), file));
      }
      return new FeatureTable(
          matched,
          Arrays.stream(columns).mapToObj(sheet.header()::get).toList(),
          matched.stream().map(event -> Objects.requireNonNull(rows.get(event.id()))).toList());
    }
  }

  /** The values of one feature. */
  double[] column(int feature) {
    return rows.stream().mapToDouble(row -> row[feature]).toArray();
  }

  private static int[] featureColumns(SheetReader sheet) {
    List<String> names =
        sheet.header().stream().filter(name -> !LABELS.contains(Words.normalised(name))).toList();
    if (names.isEmpty() || names.size() > MAX_FEATURES) {
      throw sheet.error(
          "the table has %s columns of features; give from 1 to %s"
              .formatted(names.size(), MAX_FEATURES));
    }
    return names.stream().mapToInt(sheet::column).toArray();
  }

  private static Map<String, double[]> readRows(SheetReader sheet, int[] columns) {
    int idColumn = sheet.column(EVENT_ID);
    Map<String, double[]> rows = new LinkedHashMap<>();
    while (sheet.next()) {
      double[] row = new double[columns.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = sheet.number(columns[i]);
        if (Math.abs(row[i]) > Float.MAX_VALUE) {
          throw sheet.invalid(columns[i], "is not finite; write NA for a missing value");
        }
      }
      if (rows.put(sheet.text(idColumn), row) != null) {
        throw sheet.invalid(idColumn, "stands twice; keep one row for each event");
      }
    }
    return rows;
  }
}
