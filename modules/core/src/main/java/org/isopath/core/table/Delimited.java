package org.isopath.core.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Splits one row of a delimited file into trimmed cells. */
public final class Delimited {
  private static final Pattern SEPARATOR = Pattern.compile("[ ,;]");
  private static final Pattern SPACES = Pattern.compile(" +");

  private Delimited() {}

  /**
   * The cells of a row in a file without a header. They lie between tabs, or else between whichever
   * of comma, semicolon and spaces comes first.
   */
  public static List<String> cells(String line) {
    String row = line.strip();
    char delimiter = '\t';
    if (row.indexOf(delimiter) < 0) {
      Matcher first = SEPARATOR.matcher(row);
      delimiter = first.find() ? row.charAt(first.start()) : delimiter;
      row = SPACES.matcher(row).replaceAll(" ");
    }
    Optional<List<String>> cells = split(row, delimiter);
    return cells.isPresent() ? cells.get() : splitPlain(row, delimiter);
  }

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
