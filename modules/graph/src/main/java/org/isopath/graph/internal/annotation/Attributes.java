package org.isopath.graph.internal.annotation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isopath.core.io.LineReader;
import org.jspecify.annotations.Nullable;

/**
 * The ninth column of the current line, in either syntax. It is scanned once, and only as far as is
 * needed. The lines of a transcript mostly start alike, so the values in the part that a line has
 * in common with the one before are kept.
 */
final class Attributes {
  /** The first value of one key. Its places count from the start of the column. */
  static final class Value {
    private boolean found;
    private boolean escaped;
    private int from;
    private int to;

    /** Behind the semicolon that ends the attribute. */
    private int next;

    private @Nullable String text;
  }

  private final LineReader lines;
  private final Map<Attribute, Value> values = new EnumMap<>(Attribute.class);

  /** The values that were found, from left to right. */
  private final List<Value> found = new ArrayList<>();

  /** The column from which they are, up to the end of the last of them. */
  private byte[] source = {};

  private int sourceLength;
  private int start;
  private int scanned;
  private boolean unclosed;

  Attributes(LineReader lines) {
    this.lines = lines;
    for (Attribute key : Attribute.values()) {
      values.put(key, new Value());
    }
  }

  /** Moves to the column that begins at {@code start} of the current line. */
  void moveTo(int start) {
    this.start = Math.min(start, lines.end());
    int differs = Arrays.mismatch(source, 0, sourceLength, lines.bytes(), this.start, lines.end());
    int common = differs < 0 ? sourceLength : differs;
    while (!found.isEmpty() && found.get(found.size() - 1).next > common) {
      found.remove(found.size() - 1).found = false;
    }
    scanned = found.isEmpty() ? 0 : found.get(found.size() - 1).next;
    sourceLength = scanned;
    unclosed = false;
  }

  /** The value of {@code key}, or null. A {@code #} in place of a key starts a comment. */
  @Nullable Value find(Attribute key) {
    Value value = Objects.requireNonNull(values.get(key));
    while (!value.found) {
      int at = skipBlanks(start + scanned);
      if (at >= lines.end() || lines.bytes()[at] == '#') {
        return null;
      }
      scan(at);
    }
    return value;
  }

  /** Whether the search that gave {@code value} ended in a double quote that is never closed. */
  boolean isUnclosed(@Nullable Value value) {
    return unclosed && (value == null || value.next == scanned);
  }

  /** The text of a value; empty for what R writes in place of a missing one. */
  String text(Value value) {
    if (value.text == null) {
      String written = written(value);
      value.text =
          written.equals("NA") || written.equals("character(0)") ? "" : decode(value, written);
    }
    return value.text;
  }

  /** The items of a value that is a list with commas. */
  List<String> items(Value value) {
    List<String> items = new ArrayList<>(1);
    for (String item : written(value).split(",", -1)) {
      if (!item.isBlank()) {
        items.add(decode(value, item));
      }
    }
    return items;
  }

  /** The digits that a value starts with, or 0. */
  int number(Value value) {
    byte[] bytes = lines.bytes();
    int number = 0;
    for (int at = start + value.from; at < start + value.to && Character.isDigit(bytes[at]); at++) {
      number = 10 * number + bytes[at] - '0';
    }
    return number;
  }

  /** Whether the attributes are written {@code key=value}. */
  boolean areAssigned() {
    int at = keyEnd(skipBlanks(start));
    return at < lines.end() && lines.bytes()[at] == '=';
  }

  /** The column if it is one bare word, and else the empty string. */
  String bareWord() {
    int from = skipBlanks(start);
    int to = keyEnd(from);
    return from + 1 < lines.end() && skipBlanks(to) == lines.end() ? lines.text(from, to) : "";
  }

  private String written(Value value) {
    return lines.text(start + value.from, start + value.to);
  }

  private static String decode(Value value, String text) {
    return value.escaped ? PercentEscapes.decode(text.strip()) : text.strip();
  }

  private void scan(int at) {
    byte[] bytes = lines.bytes();
    int limit = lines.end();
    int keyEnd = keyEnd(at);
    boolean assigned = keyEnd < limit && bytes[keyEnd] == '=';
    int from = skipBlanks(assigned ? keyEnd + 1 : keyEnd);
    boolean quoted = !assigned && from < limit && bytes[from] == '"';
    int to = quoted ? indexOf('"', ++from) : indexOf(';', from);
    unclosed = quoted && to == limit;
    scanned = indexOf(';', to) + 1 - start;
    Value value = values.get(Attribute.of(bytes, at, keyEnd));
    if (value != null && !value.found) {
      value.found = true;
      value.escaped = assigned;
      value.from = from - start;
      value.to = to - start;
      value.next = scanned;
      value.text = null;
      found.add(value);
      extendSource(Math.min(scanned, limit - start));
    }
  }

  private void extendSource(int length) {
    if (length > source.length) {
      source = Arrays.copyOf(source, 2 * length);
    }
    System.arraycopy(
        lines.bytes(), start + sourceLength, source, sourceLength, length - sourceLength);
    sourceLength = length;
  }

  private int keyEnd(int from) {
    byte[] bytes = lines.bytes();
    int limit = lines.end();
    int at = from;
    while (at < limit && bytes[at] != ' ' && bytes[at] != '=' && bytes[at] != ';') {
      at++;
    }
    return at;
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < lines.end() && lines.bytes()[at] == ' ') {
      at++;
    }
    return at;
  }

  private int indexOf(char wanted, int from) {
    return FeatureLine.indexOf(lines, wanted, from);
  }
}
