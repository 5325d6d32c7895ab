package org.isopath.tools.buildsplicegraph;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.Inputs;
import org.isopath.core.io.LineReader;
import org.isopath.core.io.Output;
import org.isopath.counts.Junction;
import org.isopath.counts.JunctionsFile;
import org.isopath.graph.Strand;

/**
 * Reads junctions from STAR's table, from BED12 or from count-exon-paths, whichever a file holds.
 */
final class JunctionFile {
  private static final int STAR_COLUMNS = 9;
  private static final int BED_COLUMNS = 12;
  private static final int MAX_POSITION = Integer.MAX_VALUE - 1;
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
      JunctionFile reader = new JunctionFile(lines, action);
      while (lines.next()) {
        String line = lines.text().strip();
        if (lines.number() == 1 && line.startsWith("#format\t")) {
          reader.readOwnTable();
          return;
        }
        if (!line.isEmpty()
            && !line.startsWith("#")
            && !line.startsWith("track ")
            && !line.startsWith("browser ")) {
          reader.parse(line);
        }
      }
    }
  }

  /** The table's reader opens it anew, so what comes from a pipe is put in a temporary file. */
  private void readOwnTable() {
    Path file = lines.file();
    Consumer<Junction> each = junction -> action.accept(junction.contig(), join(junction));
    if (!Inputs.isStandardInput(file) && Files.isRegularFile(file)) {
      JunctionsFile.read(file, each);
      return;
    }
    Path copy = temporaryFile();
    try {
      Output.direct(copy).write(this::copyFromCurrentLine);
      readCopy(copy, each);
    } finally {
      copy.toFile().delete();
    }
  }

  private void copyFromCurrentLine(OutputStream out) throws IOException {
    do {
      out.write(lines.bytes(), lines.start(), lines.end() - lines.start());
      out.write('\n');
    } while (lines.next());
  }

  private void readCopy(Path copy, Consumer<Junction> each) {
    try {
      JunctionsFile.read(copy, each);
    } catch (InputException e) {
      throw new InputException(
          String.valueOf(e.getMessage()).replace(copy.toString(), lines.file().toString()), e);
    }
  }

  private static Path temporaryFile() {
    try {
      return Files.createTempFile("isopath-", ".junctions");
    } catch (IOException e) {
      throw InputException.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  private static Join join(Junction junction) {
    return new Join(
        junction.start() - 1,
        junction.end() + 1,
        junction.strand(),
        junction.fragments(),
        junction.maxOverhang());
  }

  private void parse(String line) {
    String[] cells = line.split(line.indexOf('\t') < 0 ? " +" : "\t", -1);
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
    action.accept(cells[0].strip(), new Join(first - 1, last + 1, strand, reads, overhang));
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
    String symbol = cells[5].strip();
    if (symbol.length() != 1 || !"+-.?".contains(symbol)) {
      throw error("the strand " + Words.quoted(symbol) + " is none of + - . ?");
    }
    Strand strand = Strand.of(symbol.charAt(0));
    action.accept(
        cells[0].strip(),
        new Join(start + before, start + span - after + 1, strand, reads, Math.min(before, after)));
  }

  private int number(String cell, String name, int least, int most) {
    try {
      int value = Integer.parseInt(cell.strip());
      if (value < least || value > most) {
        throw error(
            name + " " + value + (value < least ? " is below " + least : " is above " + most));
      }
      return value;
    } catch (NumberFormatException e) {
      throw error(name + " " + Words.quoted(cell) + " is not a whole number");
    }
  }

  private InputException error(String problem) {
    return lines.error(
        problem
            + "; give STAR's SJ.out.tab, BED12 from regtools, or the junctions from count-exon-paths");
  }
}
