package org.isopath.counts;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopath.core.io.Format;
import org.isopath.core.io.LineReader;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.internal.Coverage;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;

/**
 * The path counts of many cells: the file {@code P.paths.tsv.gz} of a run on cells. Behind the
 * header come the number of cells and their names. Each path then has one row, with a list of
 * {@code cell:fragments} in which cells are numbered from 0.
 *
 * @param islands the paths of each island of the graph
 * @param coverage that of all cells together, by the index of each island that has paths; none in a
 *     file of version 1
 */
public record CellPaths(
    Stamp stamp,
    List<String> cells,
    List<List<CellPath>> islands,
    Map<Integer, Coverage> coverage) {
  /** The most cells of one file; a row with all of them is still a line that can be read. */
  public static final int MAX_CELLS = 1_000_000;

  private static final Format FORMAT = new Format("isopath-cell-paths", 2, "count-exon-paths");
  private static final List<String> COLUMNS = List.of("island", "strand", "left", "right", "cells");
  private static final String COUNT_KEY = "#cells";
  private static final String NAME_KEY = "#cell";

  /** Counts without coverage. */
  public CellPaths(Stamp stamp, List<String> cells, List<List<CellPath>> islands) {
    this(stamp, cells, islands, Map.of());
  }

  /** Reads the counts of many cells, or those of one sample as one cell. */
  public static CellPaths read(Path file, SpliceGraph graph) {
    try (LineReader lines = LineReader.open(file)) {
      return lines.nextStartsWith("#format\t" + FORMAT.name())
          ? read(lines, graph)
          : ofSample(PathsFile.read(lines, graph));
    }
  }

  private static CellPaths read(LineReader lines, SpliceGraph graph) {
    try (StampedReader table = StampedReader.open(lines, FORMAT, COLUMNS)) {
      table.stamp().requireGraph(lines.file(), graph.digest());
      List<String> cells = readNames(table);
      List<List<CellPath>> islands = new ArrayList<>();
      graph.islands().forEach(island -> islands.add(new ArrayList<>()));
      IntArrayList segments = new IntArrayList();
      Map<Integer, Coverage> coverage = new HashMap<>();
      while (table.nextRow()) {
        boolean isCoverage = table.skipPrefix(CoverageRows.KEY);
        Island island = graph.islands().get(table.index(islands.size()));
        if (isCoverage) {
          coverage.put(island.index(), CoverageRows.read(table, island, segments));
          continue;
        }
        ExonPath path = PathsFile.readPath(table, island, segments);
        islands.get(island.index()).add(readCounts(table, path, cells.size()));
      }
      return new CellPaths(table.stamp(), cells, islands, coverage);
    }
  }

  public void write(Output output) {
    output.write(
        out -> {
          StampedWriter table = new StampedWriter(out, FORMAT, stamp, COLUMNS);
          table.cells().append(COUNT_KEY).append('\t').append(cells.size());
          table.endRow();
          for (String cell : cells) {
            table.cells().append(NAME_KEY).append('\t').append(cell);
            table.endRow();
          }
          for (int island = 0; island < islands.size(); island++) {
            for (CellPath path : islands.get(island)) {
              append(table.cells().append(island).append('\t'), path);
              table.endRow();
            }
            Coverage ofIsland = coverage.get(island);
            if (ofIsland != null) {
              CoverageRows.write(table, island, ofIsland);
            }
          }
          table.finish();
        });
  }

  /** The paths of an island with the fragments of all cells, in the order of {@link #islands}. */
  public List<PathCount> pooled(Island island) {
    return islands.get(island.index()).stream().map(CellPath::pooled).toList();
  }

  /** The same as the counts of one sample, with the coverage. */
  public IslandCounts pooledCounts(Island island) {
    return new IslandCounts(
        pooled(island), List.of(), Optional.ofNullable(coverage.get(island.index())));
  }

  /**
   * These counts with the coverage of {@code pool}.
   *
   * @param share the part of the pool's reads that count, which is below 1 if copies of a UMI do
   *     not
   */
  public CellPaths withCoverage(PathCounts pool, double share) {
    Map<Integer, Coverage> byIsland = new HashMap<>();
    for (int island = 0; island < islands.size(); island++) {
      Optional<Coverage> own =
          islands.get(island).isEmpty() ? Optional.empty() : pool.islands().get(island).coverage();
      if (own.isPresent()) {
        byIsland.put(island, share == 1 ? own.get() : own.get().times(share));
      }
    }
    return new CellPaths(stamp, cells, islands, byIsland);
  }

  private static CellPaths ofSample(PathCounts counts) {
    int[] only = {0};
    List<List<CellPath>> islands = new ArrayList<>();
    for (IslandCounts island : counts.islands()) {
      List<CellPath> paths = new ArrayList<>();
      for (PathCount count : island.paths()) {
        paths.add(new CellPath(count.path(), only, new float[] {(float) count.fragments()}));
      }
      islands.add(paths);
    }
    return new CellPaths(counts.stamp(), List.of(counts.stamp().sample()), islands)
        .withCoverage(counts, 1);
  }

  private static List<String> readNames(StampedReader table) {
    List<String> names = new ArrayList<>();
    for (int left = behind(COUNT_KEY, table).index(MAX_CELLS + 1); left > 0; left--) {
      names.add(behind(NAME_KEY, table).text());
    }
    return names;
  }

  /** Moves to the next row, and there behind {@code key}. */
  private static StampedReader behind(String key, StampedReader table) {
    if (!table.nextRow() || !table.text().equals(key)) {
      throw table.damaged("a line that starts with " + key + " is missing");
    }
    return table;
  }

  private static CellPath readCounts(StampedReader table, ExonPath path, int cellCount) {
    IntArrayList cells = new IntArrayList();
    FloatArrayList fragments = new FloatArrayList();
    do {
      cells.add(table.index(cellCount));
      fragments.add((float) table.amount());
    } while (table.listGoesOn());
    return new CellPath(path, cells.toIntArray(), fragments.toFloatArray());
  }

  private static void append(TextBuffer row, CellPath path) {
    PathsFile.appendPath(row, path.path());
    for (int i = 0; i < path.cells().length; i++) {
      row.append(i == 0 ? '\t' : ',').append(path.cells()[i]).append(':');
      row.append((double) path.fragments()[i]);
    }
  }
}
