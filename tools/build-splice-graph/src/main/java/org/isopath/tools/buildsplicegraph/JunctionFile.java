package org.isopath.tools.buildsplicegraph;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;
import org.isopath.core.table.Delimited;
import org.isopath.core.table.TypedNumbers;
import org.isopath.counts.Junction;
import org.isopath.counts.JunctionsFile;
import org.isopath.graph.Strand;

/**
 * Reads junctions from STAR's table, from BED12 or from count-exon-paths, whichever a file holds.
 */
final class JunctionFile {
  private static final int STAR_COLUMNS = 9;
  private static final int BED_COLUMNS = 12;

  /** Leaves room for the new exon behind a junction. */
  private static final int MAX_POSITION = Integer.MAX_VALUE - 1000;

  private static final Strand[] STAR_STRANDS = {Strand.UNKNOWN, Strand.PLUS, Strand.MINUS};

  private final LineReader lines;
  private final BiConsumer<String, Join> action;

  private JunctionFile(LineReader lines, BiConsumer<String, Join> action) {
    this.lines = lines;
    this.action = action;
  }

  /** Hands the contig and the junction of each record to {@code action}. */
  static void read(Path file, BiConsumer<String, Join> action) {
    try (LineReader lines = LineReader.open(file)) {
      if (lines.nextStartsWith("#format\t")) {
        JunctionsFile.read(
            lines, junction -> action.accept(junction.contig(), join(junction, lines)));
        return;
      }
      JunctionFile reader = new JunctionFile(lines, action);
      while (lines.next()) {
        String line = lines.text().strip();

        if (!line.isEmpty()
            && !line.startsWith("#")
            && !line.startsWith("track ")
            && !line.startsWith("browser ")) {
          reader.parse(line);
        }
      }
    }
  }

  private static Join join(Junction junction, LineReader lines) {
    if (junction.end() >= MAX_POSITION) {
      throw lines.error("the intron's end is above " + (MAX_POSITION - 1));
    }
    return new Join(
        junction.start() - 1,
        junction.end() + 1,
        junction.strand(),
        junction.fragments(),
        junction.maxOverhang());
  }

  private void parse(String line) {
    String[] cells = Delimited.cells(line).toArray(String[]::new);
    if (cells.length == STAR_COLUMNS) {
      parseStar(cells);
    } else if (cells.length >= BED_COLUMNS) {
      parseBed(cells);
    } else {
      throw error("the line has " + cells.length + " column(s), not 9 or 12");
    }
  }

  /** STAR gives the intron's first and last base; only its uniquely mapped reads count. */
  private void parseStar(String[] cells) {
    int first = number(cells[1], "the intron's start", 2, MAX_POSITION);
    int last = number(cells[2], "the intron's end", first, MAX_POSITION - 1);
    Strand strand = STAR_STRANDS[number(cells[3], "the strand", 0, 2)];
    int reads = number(cells[6], "the number of reads", 0, Integer.MAX_VALUE);
    int overhang = number(cells[8], "the overhang", 0, Integer.MAX_VALUE);
    action.accept(cells[0], new Join(first - 1, last + 1, strand, reads, overhang));
  }

  /** regtools and TopHat give the longest overhangs as two blocks, and the reads as the score. */
  private void parseBed(String[] cells) {
    int start = number(cells[1], "the start", 0, MAX_POSITION);
    int span = number(cells[2], "the end", start + 1, MAX_POSITION) - start;
    int reads = number(cells[4], "the score", 0, Integer.MAX_VALUE);
    String[] sizes = cells[10].replaceFirst(",\\s*$", "").split(",", -1);
    if (sizes.length != 2) {
      throw error("the block sizes " + Words.quoted(cells[10]) + " are not the two of a junction");
    }
    int before = number(sizes[0], "the first block's size", 1, span - 2);
    int after = number(sizes[1], "the second block's size", 1, span - before - 1);
    String symbol = cells[5];
    if (symbol.length() != 1 || !"+-.?".contains(symbol)) {
      throw error("the strand " + Words.quoted(symbol) + " is none of + - . ?");
    }
    Strand strand = Strand.of(symbol.charAt(0));
    action.accept(
        cells[0],
        new Join(start + before, start + span - after + 1, strand, reads, Math.min(before, after)));
  }

  private int number(String cell, String name, int least, int most) {
    try {
      long value = TypedNumbers.whole(cell.strip());
      if (value < least || value > most) {
        throw error(
            name + " " + value + (value < least ? " is below " + least : " is above " + most));
      }
      return (int) value;
    } catch (NumberFormatException e) {
      throw error(name + " " + Words.quoted(cell) + " " + e.getMessage());
    }
  }

  private InputException error(String problem) {
    return lines.error(
        problem
            + "; give STAR's SJ.out.tab, BED12 from regtools, or the junctions from count-exon-paths");
  }
}
