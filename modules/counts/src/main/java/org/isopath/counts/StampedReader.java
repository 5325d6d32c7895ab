package org.isopath.counts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.Format;
import org.isopath.core.io.Inputs;
import org.isopath.core.io.LineReader;
import org.isopath.core.io.Stamp;

/** Reads what {@link StampedWriter} writes, value by value and with no object per value. */
public final class StampedReader implements AutoCloseable {
  /** Enough for any position and any count, and sums of such counts stay exact. */
  private static final int MAX_PLAIN_DIGITS = 10;

  private static final int[] EMPTY_LIST = {};
  private static final Pattern DECIMAL = Pattern.compile("\\d{1,10}(\\.\\d{1,30})?(e-\\d{1,3})?");

  /** What the first four lines of a file state; a value is empty, or 0, if its line is missing. */
  public record Header(String format, int version, String sample, String graph) {
    public static Header read(LineReader lines) {
      String format = metadata(lines, "#format\t");
      String version = metadata(lines, "#version\t");
      return new Header(
          format,
          version.matches("\\d{1,9}") ? Integer.parseInt(version) : 0,
          metadata(lines, "#sample\t"),
          metadata(lines, "#graph\t"));
    }
  }

  private final LineReader lines;
  private final Format format;
  private final Stamp stamp;
  private int position;
  private byte separator;

  private StampedReader(LineReader lines, Format format, List<String> columns) {
    this.lines = lines;
    this.format = format;
    Header header = Header.read(lines);
    format.check(lines.file(), header.format(), header.version());
    String line = metadata(lines, "");
    boolean hasRule = line.matches(StampedWriter.OVERHANG + "\\d{1,3}");
    stamp =
        new Stamp(
            header.sample(),
            header.graph(),
            hasRule ? Integer.parseInt(line.substring(StampedWriter.OVERHANG.length())) : 0);
    if (!(hasRule ? metadata(lines, "") : line).equals(String.join("\t", columns))) {
      throw damaged("the columns are not " + String.join(", ", columns));
    }
  }

  public static StampedReader open(Path file, Format format, List<String> columns) {
    return open(LineReader.open(file), format, columns);
  }

  /** Takes over {@code lines}, none of which has been read. */
  static StampedReader open(LineReader lines, Format format, List<String> columns) {
    try {
      return new StampedReader(lines, format, columns);
    } catch (RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  /** Whose data a file holds that will be opened again for its rows. */
  static Stamp readStamp(Path file, Format format, List<String> columns) {
    Inputs.requireRereadable(file);
    try (StampedReader table = open(file, format, columns)) {
      return table.stamp();
    }
  }

  public Stamp stamp() {
    return stamp;
  }

  /** Moves to the next row, or returns false behind the last. */
  public boolean nextRow() {
    if (!lines.next()) {
      throw damaged("the file is truncated");
    }
    position = lines.start();
    separator = '\t';
    if (position < lines.end()
        && lines.bytes()[position] == '#'
        && lines.end() - position == StampedWriter.END.length()
        && lines.text().equals(StampedWriter.END)) {
      if (lines.next()) {
        throw damaged("there is more behind " + StampedWriter.END);
      }
      return false;
    }
    return true;
  }

  /** Whether the last value was followed by a comma, and so by more of its list. */
  public boolean listGoesOn() {
    return separator == ',';
  }

  /** Skips the next cell if it is {@code .}, which stands for an empty list. */
  public boolean skipEmptyList() {
    boolean empty = position < lines.end() && lines.bytes()[position] == '.';
    if (empty) {
      advance(false);
    }
    return empty;
  }

  /** Skips {@code prefix}, which is ASCII, if the rest of the row starts with it. */
  boolean skipPrefix(String prefix) {
    for (int i = 0; i < prefix.length(); i++) {
      if (position + i >= lines.end() || lines.bytes()[position + i] != prefix.charAt(i)) {
        return false;
      }
    }
    position += prefix.length();
    return true;
  }

  /** The next value, a whole number that may be negative. */
  int signed() {
    return (skipPrefix("-") ? -1 : 1) * index(Integer.MAX_VALUE);
  }

  /** The next cell, a list of what {@link #index} reads. */
  int[] indices(int bound, IntArrayList scratch) {
    scratch.clear();
    return addIndices(bound, scratch) == 0 ? EMPTY_LIST : scratch.toIntArray();
  }

  /** Adds the next cell, a list of what {@link #index} reads, and returns how many it held. */
  int addIndices(int bound, IntArrayList values) {
    if (skipEmptyList()) {
      return 0;
    }
    int before = values.size();
    do {
      values.add(index(bound));
    } while (listGoesOn());
    return values.size() - before;
  }

  /** The next cell. */
  public String text() {
    int start = position;
    return lines.text(start, advance(false));
  }

  /** The next cell, which is one of the characters of {@code choices}. */
  public char symbol(String choices) {
    int start = position;
    int end = advance(false);
    if (end != start + 1 || choices.indexOf(lines.bytes()[start]) < 0) {
      throw damaged(Words.quoted(lines.text(start, end)) + " is not one of " + choices);
    }
    return (char) lines.bytes()[start];
  }

  /** The next value, a whole number from 0 up to {@code bound}, exclusive. */
  public int index(int bound) {
    long whole = plain();
    if (whole >= 0 && whole < bound) {
      return (int) whole;
    }
    double value = whole < 0 ? decimal() : (double) whole;
    if (value >= bound || value != (int) value) {
      throw damaged("a number is out of range");
    }
    return (int) value;
  }

  /** The next value, a finite number that is not negative. A comma or a colon also ends it. */
  public double amount() {
    long whole = plain();
    return whole < 0 ? decimal() : (double) whole;
  }

  /** Reads the next value if it is all digits; otherwise it stays unread, and this gives -1. */
  private long plain() {
    byte[] bytes = lines.bytes();
    int limit = lines.end();
    int at = position;
    long whole = 0;
    byte next = 0;
    while (at < limit && (next = bytes[at]) >= '0' && next <= '9') {
      whole = 10 * whole + (next - '0');
      at++;
    }
    if (at <= position
        || at - position > MAX_PLAIN_DIGITS
        || (at < limit && next != ',' && next != '\t' && next != ':')) {
      return -1;
    }
    separator = at < limit ? next : 0;
    position = at + 1;
    return whole;
  }

  private double decimal() {
    int start = position;
    int end = advance(true);
    String text = lines.text(start, end);
    if (!DECIMAL.matcher(text).matches()) {
      throw damaged(Words.quoted(text) + " is not a count");
    }
    return Double.parseDouble(text);
  }

  /** An error that names the current line, and the tool that can make the file again. */
  public InputException damaged(String problem) {
    return lines.error(problem + "; make the file again with " + format.writer());
  }

  @Override
  public void close() {
    lines.close();
  }

  private static String metadata(LineReader lines, String key) {
    String line = lines.next() ? lines.text() : "";
    return line.startsWith(key) ? line.substring(key.length()) : "";
  }

  /** Moves behind the next value and its separator, and returns where the value ends. */
  private int advance(boolean inList) {
    byte[] bytes = lines.bytes();
    int limit = lines.end();
    if (position > limit) {
      throw damaged("the row has too few cells");
    }
    int end = position;
    while (end < limit
        && bytes[end] != '\t'
        && !(inList && (bytes[end] == ',' || bytes[end] == ':'))) {
      end++;
    }
    separator = end < limit ? bytes[end] : 0;
    position = end + 1;
    return end;
  }
}
