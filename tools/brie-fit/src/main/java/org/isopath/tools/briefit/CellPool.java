package org.isopath.tools.briefit;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.io.Stamp;
import org.isopath.counts.CellPath;
import org.isopath.counts.CellPaths;
import org.isopath.counts.ExonPath;
import org.isopath.counts.internal.Coverage;
import org.isopath.graph.Event;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;

/** Joins the cells of several files into one pool, keeping only the islands that have events. */
final class CellPool {
  private record Counts(IntArrayList cells, FloatArrayList fragments) {
    Counts() {
      this(new IntArrayList(1), new FloatArrayList(1));
    }
  }

  private final SpliceGraph graph;
  private final Map<Integer, Map<ExonPath, Counts>> islands = new HashMap<>();
  private final List<String> cells = new ArrayList<>();
  private final Map<Integer, Coverage> coverage = new HashMap<>();
  private Stamp stamp;

  CellPool(SpliceGraph graph, List<Event> events) {
    this.graph = graph;
    stamp = new Stamp("pool", graph.digest());
    events.forEach(
        event -> islands.computeIfAbsent(event.island().index(), key -> new HashMap<>()));
  }

  /** Refuses counts that were made by another overhang rule than those before. */
  void add(Path file, CellPaths added) {
    added.stamp().requireOverhang(file, stamp);
    if (stamp.minOverhang() == 0) {
      stamp = new Stamp(stamp.sample(), stamp.graph(), added.stamp().minOverhang());
    }
    islands.forEach(
        (island, paths) -> {
          for (CellPath path : added.islands().get(island)) {
            Counts counts = paths.computeIfAbsent(path.path(), key -> new Counts());
            for (int i = 0; i < path.cells().length; i++) {
              counts.cells().add(cells.size() + path.cells()[i]);
              counts.fragments().add(path.fragments()[i]);
            }
          }
        });
    added.coverage().forEach((island, own) -> coverage.merge(island, own, Coverage::plus));
    coverage.keySet().retainAll(islands.keySet());
    cells.addAll(added.cells());
  }

  /** Hands over all that was added, and forgets the counts. */
  CellPaths finish() {
    List<List<CellPath>> joined = new ArrayList<>();
    for (Island island : graph.islands()) {
      List<CellPath> paths = new ArrayList<>();
      islands
          .getOrDefault(island.index(), Map.of())
          .forEach(
              (path, counts) ->
                  paths.add(
                      new CellPath(
                          path, counts.cells().toIntArray(), counts.fragments().toFloatArray())));
      islands.remove(island.index());
      paths.sort(Comparator.comparing(CellPath::path));
      joined.add(paths);
    }
    return new CellPaths(stamp, cells, joined, coverage);
  }
}
