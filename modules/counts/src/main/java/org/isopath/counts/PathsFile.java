package org.isopath.counts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import org.isopath.core.io.Format;
import org.isopath.core.io.LineReader;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.internal.ReadEnds;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;

/** The file {@code P.paths.tsv.gz}. */
public final class PathsFile {
  public static final String KIND = "paths.tsv.gz";

  private static final Format FORMAT = new Format("isopath-paths", 2, "count-exon-paths");
  private static final List<String> COLUMNS =
      List.of("island", "stray", "strand", "left", "right", "fragments");

  /** Starts the cell {@code right} of a long read. */
  static final String ENDS = "ends=";

  private PathsFile() {}

  public static void write(Output output, PathCounts counts) {
    output.write(
        out -> {
          StampedWriter table = new StampedWriter(out, FORMAT, counts.stamp(), COLUMNS);
          for (int island = 0; island < counts.islands().size(); island++) {
            IslandCounts inIsland = counts.islands().get(island);
            writeRows(table, island, '0', inIsland.paths());
            writeRows(table, island, '1', inIsland.strays());
            if (inIsland.coverage().isPresent()) {
              CoverageRows.write(table, island, inIsland.coverage().get());
            }
          }
          table.finish();
        });
  }

  /** Reads whose counts {@code file} holds, and no more of it. */
  public static Stamp readStamp(Path file) {
    return StampedReader.readStamp(file, FORMAT, COLUMNS);
  }

  /** Reads counts that were made with {@code graph}, and refuses any others. */
  public static PathCounts read(Path file, SpliceGraph graph) {
    return read(LineReader.open(file), graph);
  }

  /**
   * Reads only the paths and the coverage of some islands, chosen by their index, and passes
   * quickly over the other rows. The first island keeps its coverage, which tells whether the file
   * has any.
   */
  public static PathCounts read(
      Path file, SpliceGraph graph, IntPredicate withPaths, IntPredicate withCoverage) {
    return read(LineReader.open(file), graph, withPaths, withCoverage.or(island -> island == 0));
  }

  static PathCounts read(LineReader lines, SpliceGraph graph) {
    return read(lines, graph, island -> true, island -> true);
  }

  private static PathCounts read(
      LineReader lines, SpliceGraph graph, IntPredicate withPaths, IntPredicate withCoverage) {
    try (StampedReader table = StampedReader.open(lines, FORMAT, COLUMNS)) {
      table.stamp().requireGraph(lines.file(), graph.digest());
      PackedCounts islands = new PackedCounts(graph.islands().size());
      IntArrayList segments = new IntArrayList();
      while (table.nextRow()) {
        boolean coverage = table.skipPrefix(CoverageRows.KEY);
        int index = table.index(islands.size());
        if (!(coverage ? withCoverage : withPaths).test(index)) {
          continue;
        }
        Island island = graph.islands().get(index);
        if (coverage) {
          islands.setCoverage(island.index(), CoverageRows.read(table, island, segments));
        } else {
          islands.read(table, island);
        }
      }
      islands.finish();
      return new PathCounts(table.stamp(), islands);
    }
  }

  /** Appends the cells {@code strand}, {@code left} and {@code right}. */
  static TextBuffer appendPath(TextBuffer row, ExonPath path) {
    row.append(path.strand()).append('\t');
    row.appendList(path.left(), path.left().length).append('\t');
    ReadEnds ends = path.ends();
    return ends == null
        ? row.appendList(path.right(), path.right().length)
        : row.append(ENDS).append(ends.left()).append(',').append(ends.right());
  }

  /** Reads what {@link #appendPath} wrote. */
  static ExonPath readPath(StampedReader table, Island island, IntArrayList scratch) {
    Strand strand = Strand.of(table.symbol("+-."));
    int[] left = table.indices(island.segmentCount(), scratch);
    ReadEnds ends = table.skipPrefix(ENDS) ? new ReadEnds(table.signed(), table.signed()) : null;
    int[] right = ends == null ? table.indices(island.segmentCount(), scratch) : new int[0];
    if (left.length + right.length == 0) {
      throw table.damaged("a path has no segment");
    }
    return new ExonPath(strand, left, right, ends);
  }

  private static void writeRows(StampedWriter table, int island, char stray, List<PathCount> counts)
      throws IOException {
    for (PathCount count : counts) {
      TextBuffer row = table.cells().append(island).append('\t').append(stray).append('\t');
      appendPath(row, count.path()).append('\t').append(count.fragments());
      table.endRow();
    }
  }
}
