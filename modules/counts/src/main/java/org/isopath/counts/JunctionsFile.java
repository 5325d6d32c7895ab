package org.isopath.counts;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.isopath.core.io.Format;
import org.isopath.core.io.LineReader;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.internal.JunctionChain;
import org.isopath.graph.Strand;

/** The file {@code P.junctions.tsv.gz}. */
public final class JunctionsFile {
  public static final String KIND = "junctions.tsv.gz";
  public static final Format FORMAT = new Format("isopath-junctions", 2, "count-exon-paths");

  private static final List<String> COLUMNS =
      List.of(
          "contig", "start", "end", "strand", "annotated", "fragments", "max_overhang", "profile");

  private static final String CHAIN = "#chain\t";

  private JunctionsFile() {}

  public static void write(Output output, Stamp stamp, Iterable<Junction> junctions) {
    write(output, stamp, junctions, List.of());
  }

  /** The same, followed by the chains of long reads that fit no transcript. */
  public static void write(
      Output output, Stamp stamp, Iterable<Junction> junctions, List<JunctionChain> chains) {
    output.write(
        out -> {
          StampedWriter table = new StampedWriter(out, FORMAT, stamp, COLUMNS);
          for (Junction junction : junctions) {
            append(table.cells(), junction);
            table.endRow();
          }
          for (JunctionChain chain : chains) {
            append(table.cells(), chain);
            table.endRow();
          }
          table.finish();
        });
  }

  /** Hands each junction of {@code file} to {@code action}, and returns whose they are. */
  public static Stamp read(Path file, Consumer<Junction> action) {
    return read(LineReader.open(file), action);
  }

  /** The same for an open file, of which no line has been read. */
  public static Stamp read(LineReader lines, Consumer<Junction> action) {
    return read(lines, action, chain -> {});
  }

  /** The same, handing each chain of long reads to {@code chains}. */
  public static Stamp read(
      LineReader lines, Consumer<Junction> action, Consumer<JunctionChain> chains) {
    try (StampedReader table = StampedReader.open(lines, FORMAT, COLUMNS)) {
      while (table.nextRow()) {
        if (table.skipPrefix(CHAIN)) {
          chains.accept(parseChain(table));
        } else {
          action.accept(parse(table));
        }
      }
      return table.stamp();
    }
  }

  private static void append(TextBuffer row, Junction junction) {
    row.append(junction.contig()).append('\t');
    row.append(junction.start()).append('\t').append(junction.end()).append('\t');
    row.append(junction.strand()).append('\t').append(junction.annotated() ? 1 : 0).append('\t');
    row.append(junction.fragments()).append('\t').append(junction.maxOverhang());
    if (junction.offsets().length == 0) {
      row.append("\t.");
    }
    for (int i = 0; i < junction.offsets().length; i++) {
      row.append(i == 0 ? '\t' : ',').append(junction.offsets()[i]).append(':');
      row.append(junction.counts()[i]);
    }
  }

  private static void append(TextBuffer row, JunctionChain chain) {
    row.append(CHAIN)
        .append(chain.contig())
        .append('\t')
        .append(chain.strand())
        .append('\t')
        .append(chain.reads())
        .append('\t')
        .appendList(chain.exons(), chain.exons().length);
  }

  private static JunctionChain parseChain(StampedReader table) {
    String contig = table.text();
    Strand strand = Strand.of(table.symbol("+-."));
    int reads = table.index(Integer.MAX_VALUE);
    int[] exons = table.indices(Integer.MAX_VALUE, new IntArrayList());
    boolean valid = exons.length >= 4 && exons.length % 2 == 0 && exons[0] > 0;
    for (int i = 1; i < exons.length; i++) {
      valid &= exons[i] - exons[i - 1] >= (i % 2 == 0 ? 2 : 0);
    }
    if (!valid) {
      throw table.damaged("this is not a chain of exons");
    }
    return new JunctionChain(contig, strand, exons, reads);
  }

  private static Junction parse(StampedReader table) {
    String contig = table.text();
    int start = table.index(Integer.MAX_VALUE);
    int end = table.index(Integer.MAX_VALUE);
    if (start < 1 || end < start) {
      throw table.damaged(start + "-" + end + " is not an intron");
    }
    Strand strand = Strand.of(table.symbol("+-."));
    boolean annotated = table.symbol("01") == '1';
    table.amount(); // The sum of the profile, which is there for people and other programs.
    int maxOverhang = table.index(Integer.MAX_VALUE);
    IntArrayList offsets = new IntArrayList();
    DoubleArrayList counts = new DoubleArrayList();
    for (boolean more = !table.skipEmptyList(); more; more = table.listGoesOn()) {
      offsets.add(table.index(Integer.MAX_VALUE));
      counts.add(table.amount());
    }
    return new Junction(
        contig,
        start,
        end,
        strand,
        annotated,
        maxOverhang,
        offsets.toIntArray(),
        counts.toDoubleArray());
  }
}
