package org.isopath.core.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Splits one row of a delimited file into trimmed cells. */
final class Delimited {
  private Delimited() {}

  /** The cells of {@code row}, or nothing if a quoted cell is not closed. */
  static Optional<List<String>> split(String row, char delimiter) {
    return row.indexOf('"') < 0
        ? Optional.of(splitPlain(row, delimiter))
        : splitQuoted(row, delimiter);
  }

  private static List<String> splitPlain(String row, char delimiter) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (int end; (end = row.indexOf(delimiter, start)) >= 0; start = end + 1) {
      cells.add(trim(row.substring(start, end)));
    }
    cells.add(trim(row.substring(start)));
    return cells;
  }

  private static Optional<List<String>> splitQuoted(String row, char delimiter) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(row, format)) {
      return Optional.of(parser.getRecords().get(0).stream().map(Delimited::trim).toList());
    } catch (IOException | UncheckedIOException openQuote) {
      return Optional.empty();
    }
  }

  /** Also removes the no-break spaces that come with text pasted from a web page. */
  private static String trim(String cell) {
    return cell.replace('\u00a0', ' ').strip();
  }
}
