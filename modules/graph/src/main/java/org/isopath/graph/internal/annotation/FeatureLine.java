package org.isopath.graph.internal.annotation;

import java.util.Arrays;
import java.util.List;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;
import org.isopath.core.table.TypedNumbers;
import org.isopath.graph.Strand;
import org.jspecify.annotations.Nullable;

/**
 * The current line of a GTF or GFF3 file. It is read in place, and only what is asked for becomes a
 * string, since a human annotation has nearly a gigabyte of attributes.
 */
final class FeatureLine {
  private static final int COLUMNS = 9;
  private static final int CONTIG = 0;
  private static final int TYPE = 2;
  private static final int START = 3;
  private static final int END = 4;
  private static final int STRAND = 6;
  private static final int PHASE = 7;
  private static final int ATTRIBUTES = 8;

  /** The greatest coordinate, which leaves room to name the base behind it. */
  private static final int MAX_POSITION = Integer.MAX_VALUE - 1;

  private final LineReader lines;
  private final Attributes attributes;
  private final int[] starts = new int[COLUMNS];
  private String writtenContig = "";
  private String contig = "";
  private boolean strict;

  private int start;
  private int end;
  private Strand strand = Strand.UNKNOWN;

  FeatureLine(LineReader lines) {
    this.lines = lines;
    this.attributes = new Attributes(lines);
  }

  /** Moves to the next feature, or returns false at the end of the file or at its sequences. */
  boolean next() {
    while (lines.next()) {
      split();
      // The type is known to be whole if a tab follows it.
      if (starts[START] <= lines.end() && !isComment() && starts[1] > starts[0] + 1) {
        prepare();
        return true;
      }
      String text = lines.text().strip();
      if (text.startsWith(">") || text.startsWith("##FASTA")) {
        return false;
      }
      if (!text.isEmpty() && !text.startsWith("#") && !text.matches("(\"#|(track|browser)\\s).*")) {
        throw tooFewColumns();
      }
    }
    return false;
  }

  /** Reads the position and strand, and from now on refuses whatever is malformed on this line. */
  void requireValid() {
    if (starts[ATTRIBUTES] > lines.end()) {
      throw tooFewColumns();
    }
    strict = true;
    parseLocation();
  }

  /** Reads the position and strand, or returns false if they are malformed. */
  boolean hasLocation() {
    try {
      parseLocation();
      return true;
    } catch (InputException malformed) {
      return false;
    }
  }

  String contig() {
    return contig;
  }

  String type() {
    return column(TYPE);
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  Strand strand() {
    return strand;
  }

  /** The eighth column, or 0 if it is neither 1 nor 2. */
  int phase() {
    return columnIs(PHASE, "1") ? 1 : columnIs(PHASE, "2") ? 2 : 0;
  }

  /** The {@code exon_number}, or 0 if there is none. */
  int exonNumber() {
    Attributes.Value value = seek(Attribute.EXON_NUMBER);
    return value == null ? 0 : attributes.number(value);
  }

  /** The {@code transcript_id}, or a ninth column that is one bare word, as AUGUSTUS writes it. */
  String transcriptId() {
    String id = attribute(Attribute.TRANSCRIPT_ID);
    return id.isEmpty() ? attributes.bareWord() : id;
  }

  /** The ids in {@code Parent}. */
  List<String> parents() {
    Attributes.Value value = seek(Attribute.PARENT);
    return value == null || attributes.text(value).isEmpty() ? List.of() : attributes.items(value);
  }

  /** The number of the line in its file. */
  long number() {
    return lines.number();
  }

  /** Whether the attributes are written {@code key=value}. */
  boolean isGff3() {
    return attributes.areAssigned();
  }

  /** The value of the first of {@code keys} that has one, or the empty string. */
  String firstOf(Attribute... keys) {
    for (Attribute key : keys) {
      String value = attribute(key);
      if (!value.isEmpty()) {
        return value;
      }
    }
    return "";
  }

  /** The value of an attribute in either syntax, or the empty string. */
  String attribute(Attribute key) {
    Attributes.Value value = seek(key);
    return value == null ? "" : attributes.text(value);
  }

  /** Whether an attribute has a value other than those that R writes for a missing one. */
  boolean has(Attribute key) {
    return !attribute(key).isEmpty();
  }

  private Attributes.@Nullable Value seek(Attribute key) {
    Attributes.Value value = attributes.find(key);
    if (strict && attributes.isUnclosed(value)) {
      throw error("a double quote is opened and never closed");
    }
    return value;
  }

  private InputException tooFewColumns() {
    return error(
        Words.quoted(lines.text().strip())
            + " does not have the 9 tab-separated columns of GTF or GFF3");
  }

  private InputException error(String problem) {
    return lines.error(problem + "; mend or remove the line");
  }

  private boolean isComment() {
    byte[] bytes = lines.bytes();
    return bytes[lines.start() + (bytes[lines.start()] == '"' ? 1 : 0)] == '#';
  }

  private void split() {
    starts[0] = lines.start();
    for (int column = 1; column < COLUMNS; column++) {
      starts[column] = indexOf(lines, '\t', starts[column - 1]) + 1;
    }
  }

  /**
   * A spreadsheet puts quotes around attributes, and doubles those within. Undoes that in place.
   */
  private void unquoteAttributes() {
    byte[] bytes = lines.bytes();
    int to = starts[ATTRIBUTES];
    for (int from = to + 1; from < lines.end(); from++) {
      if (bytes[from] == '"' && (++from == lines.end() || bytes[from] != '"')) {
        break;
      }
      bytes[to++] = bytes[from];
    }
    Arrays.fill(bytes, to, lines.end(), (byte) ' ');
  }

  private void prepare() {
    strict = false;
    if (starts[ATTRIBUTES] < lines.end() && lines.bytes()[starts[ATTRIBUTES]] == '"') {
      unquoteAttributes();
    }
    attributes.moveTo(starts[ATTRIBUTES]);
    if (!columnIs(CONTIG, writtenContig) || writtenContig.indexOf('%') >= 0) {
      writtenContig = column(CONTIG);
      contig = (isGff3() ? PercentEscapes.decode(writtenContig) : writtenContig).intern();
    }
  }

  private void parseLocation() {
    start = position(START, "start");
    end = position(END, "end");
    if (end < start && column(STRAND).equals("-") && isGff3()) {
      // MISO's annotations give some features of the minus strand from 5' to 3'.
      int first = end;
      end = start;
      start = first;
    } else if (end < start) {
      throw error("the end " + end + " is before the start " + start);
    }
    String symbol = columnIs(STRAND, "+") ? "+" : columnIs(STRAND, "-") ? "-" : column(STRAND);
    // rtracklayer writes an unknown strand as a star.
    if (symbol.length() != 1 || !"+-.?*".contains(symbol)) {
      throw error("the strand " + Words.quoted(symbol) + " is none of + - .");
    }
    strand = Strand.of(symbol.charAt(0));
  }

  private int position(int column, String name) {
    byte[] bytes = lines.bytes();
    int limit = starts[column + 1] - 1;
    int at = starts[column];
    long digits = 0;
    while (at < limit && bytes[at] >= '0' && bytes[at] <= '9' && digits <= MAX_POSITION) {
      digits = 10 * digits + (bytes[at++] - '0');
    }
    return at == limit && digits >= 1 && digits <= MAX_POSITION
        ? (int) digits
        : unusualPosition(column, name);
  }

  /** A position with blanks, a sign or an exponent, or else an error. */
  private int unusualPosition(int column, String name) {
    String text = column(column);
    try {
      long position = TypedNumbers.whole(text);
      if (position >= 1 && position <= MAX_POSITION) {
        return (int) position;
      }
    } catch (NumberFormatException e) {
      // It gets the same message as a number out of range.
    }
    throw error(
        "the "
            + name
            + " "
            + Words.quoted(text)
            + " is not a whole number from 1 to "
            + MAX_POSITION);
  }

  private boolean columnIs(int column, String text) {
    int from = starts[column];
    boolean same = starts[column + 1] - 1 - from == text.length();
    for (int i = 0; same && i < text.length(); i++) {
      same = lines.bytes()[from + i] == text.charAt(i);
    }
    return same;
  }

  private String column(int column) {
    int end = starts[column + 1] - 1;
    return lines.text(Math.min(starts[column], end), end).strip();
  }

  /** The next place of {@code wanted}, or the end of the line. */
  static int indexOf(LineReader lines, char wanted, int from) {
    byte[] bytes = lines.bytes();
    int limit = lines.end();
    for (int at = from; at < limit; at++) {
      if (bytes[at] == wanted) {
        return at;
      }
    }
    return limit;
  }
}
