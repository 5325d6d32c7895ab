package org.isopath.tools.briefit;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.core.Parallel;
import org.isopath.counts.CellPath;
import org.isopath.counts.CellPaths;
import org.isopath.graph.Event;
import org.isopath.graph.Island;
import org.isopath.model.CellEvidence;
import org.isopath.model.LocalCounts;
import org.isopath.model.LocalModel;
import org.isopath.model.internal.library.LibraryModel;
import org.isopath.model.internal.library.LocalEvidence;
import org.isopath.stats.Vectors;

/**
 * Reduces the paths of cells to their evidence on events. Effective lengths, and the shares that go
 * to other transcripts, are worked out once for a pool of cells.
 */
final class Reducer {
  private static final int INCLUSION = 0;
  private static final int SKIPPING = 1;
  private static final int AMBIGUOUS = 2;

  /** A form with less than this share of the effective lengths cannot be measured. */
  private static final double LEAST_LENGTH_SHARE = 1e-6;

  private final List<Event> events;
  private final List<EventCells> evidence;
  private final List<List<Integer>> eventsByIsland;
  private final boolean genesAreEvents;
  private final Parallel parallel;
  private int cells;

  Reducer(List<Event> events, boolean genesAreEvents, Parallel parallel) {
    this.genesAreEvents = genesAreEvents;
    this.events = events;
    this.parallel = parallel;
    evidence = Stream.generate(EventCells::new).limit(events.size()).toList();
    eventsByIsland =
        List.copyOf(
            IntStream.range(0, events.size())
                .boxed()
                .collect(Collectors.groupingBy(event -> events.get(event).island().index()))
                .values());
  }

  /** Adds the cells of a pool behind those of the pools before it. */
  void add(CellPaths pool, LibraryModel model) {
    parallel.forEach(eventsByIsland.size(), island -> add(pool, model, eventsByIsland.get(island)));
    cells += pool.cells().size();
  }

  /** The evidence so far, by event. */
  List<EventCells> evidence() {
    return evidence;
  }

  private void add(CellPaths pool, LibraryModel model, List<Integer> ofIsland) {
    Island island = events.get(ofIsland.get(0)).island();
    List<CellPath> paths = pool.islands().get(island.index());
    if (paths.isEmpty()) {
      return;
    }
    LocalModel local = new LocalModel(model, island, pool.pooledCounts(island), genesAreEvents);
    for (int index : ofIsland) {
      Event event = events.get(index);
      double[][] counts = new double[3][pool.cells().size()];
      LocalEvidence pooled =
          local.evidence(
              event.gene(),
              event.forms(),
              (path, fits, share) -> addPath(paths.get(path), share, counts[classOf(fits)]));
      evidence.get(index).addAll(cells, byCell(pooled.all(), counts));
      evidence.get(index).flags().addAll(pooled.flags());
    }
  }

  private static int classOf(IntPredicate fits) {
    return !fits.test(INCLUSION) ? SKIPPING : fits.test(SKIPPING) ? AMBIGUOUS : INCLUSION;
  }

  private static void addPath(CellPath path, double share, double[] counts) {
    for (int i = 0; i < path.cells().length; i++) {
      counts[path.cells()[i]] += share * path.fragments()[i];
    }
  }

  /** Leaves out, as the pool's own counts do, a class that the fragment model cannot give. */
  private static List<CellEvidence> byCell(LocalCounts pooled, double[][] counts) {
    double[] lengths = pooled.mixture().effectiveLengths();
    double lengthShare = lengths[INCLUSION] / Vectors.sum(lengths);
    if (!(Math.min(lengthShare, 1 - lengthShare) > LEAST_LENGTH_SHARE)) {
      return List.of();
    }
    double[] unique = pooled.uniqueLengths();
    double[] ambiguous = Vectors.plus(lengths, -1, unique);
    double ambiguousLength = Vectors.sum(ambiguous);
    return IntStream.range(0, counts[0].length)
        .mapToObj(
            cell ->
                counts[INCLUSION][cell] + counts[SKIPPING][cell] + counts[AMBIGUOUS][cell] == 0
                    ? CellEvidence.NONE
                    : new CellEvidence(
                        unique[INCLUSION] > 0 ? counts[INCLUSION][cell] : 0,
                        unique[SKIPPING] > 0 ? counts[SKIPPING][cell] : 0,
                        ambiguousLength > 0 ? counts[AMBIGUOUS][cell] : 0,
                        lengthShare,
                        ambiguousLength > 0 ? ambiguous[INCLUSION] / ambiguousLength : lengthShare,
                        pooled.reliability()))
        .toList();
  }
}
