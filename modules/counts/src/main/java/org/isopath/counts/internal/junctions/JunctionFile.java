package org.isopath.counts.internal.junctions;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.List;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;
import org.isopath.core.io.Stamp;
import org.isopath.counts.JunctionsFile;
import org.jspecify.annotations.Nullable;

/** Reads a file of junctions in any dialect, which is found from its content. */
public final class JunctionFile {
  /** What may be given, for messages. */
  static final String DIALECTS =
      "give STAR's SJ.out.tab, BED from regtools, LeafCutter's junctions or counts, a table of"
          + " junctions by samples, or the junctions from count-exon-paths";

  private JunctionFile() {}

  /**
   * The samples of {@code file}: several for a table, and otherwise one. Their introns are added to
   * {@code introns}. The file is read once, so it may be a pipe.
   */
  public static List<SampleJunctions> read(Path file, IntronIndex introns) {
    return read(file, introns, null);
  }

  /**
   * The same, but if {@code longReads} is given, it takes the long reads in place of the samples.
   */
  public static List<SampleJunctions> read(
      Path file, IntronIndex introns, @Nullable LongReadJunctions longReads) {
    List<SampleJunctions> samples;
    try (LineReader lines = LineReader.open(file)) {
      samples =
          lines.nextStartsWith("#format\t")
              ? List.of(readOwn(lines, introns, longReads))
              : readForeign(lines, introns);
    }
    samples.forEach(SampleJunctions::trim);
    return samples;
  }

  private static SampleJunctions readOwn(
      LineReader lines, IntronIndex introns, @Nullable LongReadJunctions longReads) {
    IntArrayList numbers = new IntArrayList();
    DoubleArrayList reads = new DoubleArrayList();
    JunctionCells cells = new JunctionCells(lines);
    Stamp stamp =
        JunctionsFile.read(
            lines,
            junction -> {
              Intron intron =
                  cells.intron(
                      junction.contig(), junction.start(), junction.end(), junction.strand());
              numbers.add(introns.add(intron, junction.maxOverhang()));
              reads.add(junction.fragments() - (longReads == null ? 0 : junction.longReads()));
              if (longReads != null && junction.longReads() > 0) {
                longReads.reads().put(intron, junction.longReads());
              }
            },
            longReads == null ? chain -> {} : longReads.chains()::add);
    SampleJunctions sample = new SampleJunctions(stamp.sample(), lines.file());
    for (int i = 0; i < numbers.size(); i++) {
      sample.add(numbers.getInt(i), reads.getDouble(i));
    }
    return sample;
  }

  private static List<SampleJunctions> readForeign(LineReader lines, IntronIndex introns) {
    JunctionCells cells = new JunctionCells(lines);
    List<String> header = List.of();
    while (cells.next()) {
      if (JunctionList.isRow(cells) && (header.isEmpty() || JunctionList.isHeader(header))) {
        return List.of(JunctionList.read(cells, introns));
      }
      if (!header.isEmpty() && JunctionMatrix.isRow(header, cells)) {
        return JunctionMatrix.read(header, cells, introns);
      }

      header = cells.texts();
      if (lines.number() > JunctionCells.MAX_TITLE_LINES) {
        break;
      }
    }
    if (header.isEmpty()) {
      return List.of(new SampleJunctions("", lines.file()));
    }
    throw InputException.in(
        lines.file(),
        "found no junction in lines like "
            + Words.quoted(String.join(" ", header))
            + "; "
            + DIALECTS);
  }
}
