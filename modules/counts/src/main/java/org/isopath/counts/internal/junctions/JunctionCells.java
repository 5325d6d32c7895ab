package org.isopath.counts.internal.junctions;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;
import org.isopath.core.table.Delimited;
import org.isopath.core.table.TypedNumbers;
import org.isopath.graph.Strand;
import org.jspecify.annotations.Nullable;

/**
 * The cells of the current line of a junction file. Plain lines are read in place, since a cohort
 * has hundreds of millions of cells.
 */
final class JunctionCells {
  /** Within so many lines, the header and the first junction must have come. */
  static final int MAX_TITLE_LINES = 1000;

  /** Leaves room for a new exon behind a junction. */
  private static final int MAX_POSITION = Integer.MAX_VALUE - 1000;

  private static final int MAX_PLAIN_DIGITS = 9;

  private final LineReader lines;

  /** Where each cell starts in the line's bytes, and where one more would. */
  private final IntArrayList starts = new IntArrayList();

  /** The cells of a line that is not plain, such as one with quotes or commas between cells. */
  private @Nullable List<String> parsed;

  private String contig = "";

  JunctionCells(LineReader lines) {
    this.lines = lines;
  }

  Path file() {
    return lines.file();
  }

  /** Moves to the next line with content, past comments and the lines of genome browsers. */
  boolean next() {
    while (lines.next()) {
      if (splitPlain()) {
        return true;
      }
      String line = lines.text();
      if (!line.isBlank() && !line.matches("\\s*\"?(#(?!(?i:chr|seq))|(track|browser)\\s).*")) {
        // A table from R may start with an empty cell, above its row names.
        List<String> cells = new ArrayList<>(line.startsWith("\t") ? List.of("") : List.of());
        cells.addAll(Delimited.cells(line));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          parsed = cells;
          return true;
        }
      }
    }
    return false;
  }

  int size() {
    return parsed == null ? starts.size() - 1 : parsed.size();
  }

  String text(int cell) {
    return parsed == null
        ? lines.text(starts.getInt(cell), starts.getInt(cell + 1) - 1)
        : parsed.get(cell);
  }

  List<String> texts() {
    return IntStream.range(0, size()).mapToObj(this::text).toList();
  }

  boolean isNumber(int cell) {
    try {
      return cell < size() && Double.isFinite(TypedNumbers.parse(text(cell)));
    } catch (NumberFormatException text) {
      return false;
    }
  }

  /** The whole number in a cell, which the error calls {@code name}. */
  int whole(int cell, String name, int least) {
    int plain = plainNumber(cell);
    return plain >= least ? plain : whole(text(cell), name, least, Integer.MAX_VALUE);
  }

  int whole(String text, String name, int least, int most) {
    try {
      long value = TypedNumbers.whole(text.strip());
      if (value < least || value > most) {
        throw error(
            name + " " + value + (value < least ? " is below " + least : " is above " + most));
      }
      return (int) value;
    } catch (NumberFormatException e) {
      throw error(name + " " + Words.quoted(text) + " " + e.getMessage());
    }
  }

  /** The reads in a cell of a table. Of LeafCutter's {@code 3/10} they are the first number. */
  int reads(int cell) {
    int plain = plainNumber(cell);
    return plain >= 0
        ? plain
        : whole(text(cell).replaceFirst("/\\d+$", ""), "the number of reads", 0, Integer.MAX_VALUE);
  }

  Strand strand(String symbol) {
    return switch (symbol) {
      case "+", "1", "1.0" -> Strand.PLUS;
      case "-", "2", "2.0", "-1" -> Strand.MINUS;
      case ".", "?", "*", "0", "0.0", "NA" -> Strand.UNKNOWN;
      default ->
          throw error("the strand " + Words.quoted(symbol) + " is none of + - . ? or STAR's 0 1 2");
    };
  }

  /** The intron from its first to its last base. */
  Intron intron(String contigName, long start, long end, Strand strand) {
    if (contigName.isEmpty()) {
      throw error("the contig is missing");
    }
    if (start < 2 || end < start || end >= MAX_POSITION) {
      throw error(
          start < 2
              ? "the intron's start " + start + " is below 2"
              : "the intron's end "
                  + end
                  + (end < start ? " is below " + start : " is above " + (MAX_POSITION - 1)));
    }
    contig = contigName.equals(contig) ? contig : contigName.intern();
    return new Intron(contig, (int) start, (int) end, strand);
  }

  InputException error(String problem) {
    return lines.error(problem + "; " + JunctionFile.DIALECTS);
  }

  /** The number in a cell that starts with a few digits and has no more or a slash, or else -1. */
  private int plainNumber(int cell) {
    if (parsed != null) {
      return -1;
    }
    byte[] bytes = lines.bytes();
    int from = starts.getInt(cell);
    int end = starts.getInt(cell + 1) - 1;
    int value = 0;
    int at = from;
    for (; at < end && at - from < MAX_PLAIN_DIGITS && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
      value = 10 * value + bytes[at] - '0';
    }
    return at > from && (at == end || bytes[at] == '/') ? value : -1;
  }

  /** Splits a line with only tabs or only single spaces between its cells, or returns false. */
  private boolean splitPlain() {
    byte[] bytes = lines.bytes();
    starts.clear();
    starts.add(lines.start());
    byte separator = 0;
    for (int at = lines.start(); at < lines.end(); at++) {
      byte next = bytes[at];
      if (next == '\t' || next == ' ') {
        if (at == starts.topInt() || (separator != 0 && next != separator)) {
          return false;
        }
        separator = next;
        starts.add(at + 1);
      } else if (next == '"' || (separator == 0 && (next == ',' || next == ';'))) {
        return false;
      }
    }
    if (separator == 0 || starts.topInt() == lines.end() || bytes[lines.start()] == '#') {
      return false;
    }
    starts.add(lines.end() + 1);
    parsed = null;
    byte first = bytes[lines.start()];
    return (first != 't' && first != 'b') || !text(0).matches("track|browser");
  }
}
