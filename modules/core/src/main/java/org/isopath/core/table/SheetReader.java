package org.isopath.core.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;

/**
 * Reads a table as people and spreadsheets save it: with tabs, commas or semicolons; quoted or not;
 * with title rows, blank rows and {@code #} comments; with headers in any case; with decimal
 * commas. Errors name the file, the line and the column.
 */
public final class SheetReader implements AutoCloseable {
  private static final char[] DELIMITERS = {'\t', ',', ';', '|'};
  private static final int MAX_TITLE_ROWS = 20;
  private static final int MAX_LINES_PER_ROW = 100;
  private static final int MAX_OPEN_ROW = 1 << 20;

  private final LineReader lines;
  private final char delimiter;
  private final List<String> header;
  private final List<String> keys;
  private final DecimalMark decimals;
  private final SplitRow plain = new SplitRow();
  private List<String> cells = List.of();

  private SheetReader(LineReader lines, char delimiter, List<String> header) {
    this.lines = lines;
    this.delimiter = delimiter;
    this.header = header;
    this.keys = keysOf(header);
    this.decimals = new DecimalMark(delimiter);
  }

  /** Opens a table whose header is the first row that has all of the {@code required} columns. */
  public static SheetReader open(Path file, List<String> required) {
    List<String> wanted = keysOf(required);
    return open(file, "the columns " + String.join(", ", required), row -> row.containsAll(wanted));
  }

  /**
   * Opens a table whose header is the first row that {@code isHeader} accepts.
   *
   * @param expected the header in words, for the error if there is none
   * @param isHeader is given each row's cells as {@link Words#normalised} spells them
   */
  public static SheetReader open(Path file, String expected, Predicate<List<String>> isHeader) {
    LineReader lines = LineReader.open(file);
    try {
      String first = "";
      for (int tried = 0; tried <= MAX_TITLE_ROWS && lines.next(); ) {
        String line = lines.text();
        for (char delimiter : DELIMITERS) {
          List<String> row =
              Delimited.split(line.replaceFirst("^#", ""), delimiter).orElse(List.of());
          if (!row.isEmpty() && isHeader.test(keysOf(row))) {
            return new SheetReader(lines, delimiter, row);
          }
        }
        if (!line.isBlank() && !line.startsWith("#")) {
          first = tried++ == 0 ? line : first;
        }
      }
      String found = first.isEmpty() ? "the file is empty" : "it starts " + Words.quoted(first);
      throw InputException.in(file, "found no header row with " + expected + "; " + found);
    } catch (RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  /** The names of the columns as the file spells them. */
  public List<String> header() {
    return header;
  }

  public boolean has(String name) {
    return keys.contains(Words.normalised(name));
  }

  /** The index of the column {@code name}, which must be there once. */
  public int column(String name) {
    String key = Words.normalised(name);
    int index = keys.indexOf(key);
    if (index < 0) {
      throw InputException.in(
          lines.file(), "no column " + Words.quoted(name) + " among " + Words.some(header));
    }
    if (keys.lastIndexOf(key) != index) {
      throw InputException.in(
          lines.file(), "two columns are named " + Words.quoted(name) + "; rename one");
    }
    return index;
  }

  /**
   * Moves to the next row that has any content, or returns false at the end of the file. Only there
   * is a number such as {@code 1,234} refused, if the others have not told the decimal mark.
   */
  public boolean next() {
    while (lines.next()) {
      if (isComment()) {
        continue;
      }
      cells = plain.split(lines, delimiter) ? plain : splitRow(lines.text());
      if (cells.size() > header.size()) {
        requireNoExtraCells();
      }
      String first = cells.get(0);
      boolean skipped =
          (first.isEmpty() && cells.stream().allMatch(String::isEmpty))
              || (first.equals(header.get(0)) && cells.equals(header));
      if (!skipped) {
        return true;
      }
    }
    Optional<InputException> doubt = decimals.doubt();
    if (doubt.isPresent()) {
      throw doubt.get();
    }
    return false;
  }

  /** The text of a cell in the current row, empty where the row stops short of it. */
  public String text(int column) {
    return column < cells.size() ? Cells.unguarded(cells.get(column)) : "";
  }

  /** The number in a cell, or NaN if it is empty or {@code NA}. */
  public double number(int column) {
    if (column >= cells.size()) {
      throw error("the row ends before column " + Words.quoted(header.get(column)));
    }
    try {
      return decimals.parse(text(column), problem -> invalid(column, problem));
    } catch (NumberFormatException e) {
      throw invalid(column, String.valueOf(e.getMessage()));
    }
  }

  /** The whole number in a cell. */
  public long integer(int column) {
    double value = number(column);
    if (!Double.isFinite(value) || value != Math.rint(value)) {
      throw invalid(column, "is not a whole number");
    }
    return (long) value;
  }

  /** The comma-separated numbers in a cell, with NaN for {@code NA}. */
  public double[] numbers(int column) {
    String text = text(column);
    String[] items = text.isEmpty() ? new String[0] : text.split(",", -1);
    double[] values = new double[items.length];
    try {
      for (int i = 0; i < items.length; i++) {
        values[i] = TypedNumbers.parse(items[i].strip());
      }
    } catch (NumberFormatException e) {
      throw invalid(column, "is not a list of numbers");
    }
    return values;
  }

  /** The line on which the current row ends. */
  public long line() {
    return lines.number();
  }

  /** An error that names the file and the current row. */
  public InputException error(String problem) {
    return lines.error(problem);
  }

  /** An error that reads "'value' in column 'name' {@code problem}". */
  public InputException invalid(int column, String problem) {
    return error(
        Words.quoted(text(column))
            + " in column "
            + Words.quoted(header.get(column))
            + " "
            + problem);
  }

  @Override
  public void close() {
    lines.close();
  }

  private boolean isComment() {
    return lines.end() > lines.start()
        && lines.bytes()[lines.start()] == '#'
        && (header.size() == 1 || lines.text().indexOf(delimiter) < 0);
  }

  private void requireNoExtraCells() {
    int used = cells.size();
    while (used > 0 && cells.get(used - 1).isEmpty()) {
      used--;
    }
    if (used > header.size()) {
      throw error(
          "the row has "
              + used
              + " cells and the header has "
              + header.size()
              + "; put quotes around a cell that holds the separator, and write no row names");
    }
  }

  /** A quoted cell may go on over several lines. */
  private List<String> splitRow(String firstLine) {
    long start = lines.number();
    String row = firstLine;
    Optional<List<String>> split = Delimited.split(row, delimiter);
    while (split.isEmpty()) {
      if (lines.number() - start >= MAX_LINES_PER_ROW
          || row.length() > MAX_OPEN_ROW
          || !lines.next()) {
        throw InputException.at(lines.file(), start, "a double quote is opened and never closed");
      }
      row = row + " " + lines.text();
      split = Delimited.split(row, delimiter);
    }
    return split.get();
  }

  private static List<String> keysOf(List<String> names) {
    List<String> keys = new ArrayList<>(names.size());
    names.forEach(name -> keys.add(Words.normalised(name)));
    return keys;
  }
}
