package org.isopath.scan;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.isopath.core.sample.Strandedness;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Histogram;
import org.isopath.counts.PathCount;
import org.isopath.counts.Reads;
import org.isopath.graph.Strand;

/** Counts the fragments on each route, apart for the two directions of read 1. */
final class PathTally {
  // The columns: fragments whose read 1 is on the plus strand, and on the minus strand.
  private static final int FORWARD = 0;
  private static final int REVERSE = 1;

  private final Routes routes;
  private final IntTable fragments = new IntTable(2);

  /** By twice the route plus the column: what weighting multi-mappers adds to the count. */
  private final Long2LongOpenHashMap corrections = new Long2LongOpenHashMap();

  PathTally(Routes routes) {
    this.routes = routes;
  }

  void add(int route, Fragment fragment) {
    if (route == fragments.size()) {
      fragments.addRow();
    }
    int column = fragment.forward ? FORWARD : REVERSE;
    int whole = fragment.secondary ? 0 : 1;
    fragments.set(route, column, Math.addExact(fragments.get(route, column), whole));
    if (fragment.weight != Fragment.WHOLE) {
      corrections.addTo(2L * route + column, fragment.weight - whole * Fragment.WHOLE);
    }
  }

  /** Adds whole fragments that were counted elsewhere, on any route that is known by now. */
  void addWhole(int route, boolean forward, int count) {
    while (fragments.size() < routes.size()) {
      fragments.addRow();
    }
    int column = forward ? FORWARD : REVERSE;
    fragments.set(route, column, Math.addExact(fragments.get(route, column), count));
  }

  StrandCall callStrand(Strandedness given) {
    long sense = 0;
    long antisense = 0;
    for (int route = 0; route < routes.size(); route++) {
      Strand strand = routes.onlyStrand(route);
      if (strand != Strand.UNKNOWN) {
        sense += fragments.get(route, strand == Strand.PLUS ? FORWARD : REVERSE);
        antisense += fragments.get(route, strand == Strand.PLUS ? REVERSE : FORWARD);
      }
    }
    return new StrandCall(sense, antisense, given);
  }

  /** Adds each fragment to its entry of {@code fates}, now that the strandedness is known. */
  void addFates(StrandCall call, FateTally fates) {
    Strand forward = call.strandOf(true);
    for (int route = 0; route < routes.size(); route++) {
      fates.add(routes.fate(route, forward), fragments.get(route, FORWARD));
      fates.add(routes.fate(route, forward.opposite()), fragments.get(route, REVERSE));
    }
  }

  Reads reads(StrandCall call, int minOverhang, Histogram lengths) {
    Strand forward = call.strandOf(true);
    double pairs = 0;
    double lone = 0;
    double sense = 0;
    for (int route = 0; route < routes.size(); route++) {
      double both = weight(route, FORWARD) + weight(route, REVERSE);
      if (routes.isPaired(route)) {
        pairs += both;
      } else {
        lone += both;
        Strand own = routes.hasLeft(route) ? Strand.PLUS : Strand.MINUS;
        sense +=
            forward == Strand.UNKNOWN
                ? both / 2
                : weight(route, own == forward ? FORWARD : REVERSE);
      }
    }
    return new Reads(minOverhang, lengths, pairs, sense, Math.max(0, lone - sense), call.error());
  }

  /** The paths of an island, in an order that does not depend on that of the input. */
  List<PathCount> paths(StrandCall call, int island) {
    Strand forward = call.strandOf(true);
    List<PathCount> counts = new ArrayList<>();
    for (int route : routes.in(island)) {
      addStranded(
          counts, routes.path(route), forward, weight(route, FORWARD), weight(route, REVERSE));
    }
    counts.sort((a, b) -> a.path().compareTo(b.path()));
    return counts;
  }

  private double weight(int route, int column) {
    int whole = fragments.get(route, column);
    return corrections.isEmpty()
        ? whole
        : whole + Fragment.fragments(corrections.get(2L * route + column));
  }

  /**
   * Adds the counts of a path, merged if the library is unstranded.
   *
   * @param strand the strand of the {@code forward} fragments, whose read 1 is on the plus strand
   */
  static void addStranded(
      List<PathCount> counts, ExonPath path, Strand strand, double forward, double reverse) {
    if (strand == Strand.UNKNOWN) {
      counts.add(new PathCount(path, forward + reverse));
      return;
    }
    if (forward > 0) {
      counts.add(new PathCount(new ExonPath(strand, path.left(), path.right()), forward));
    }
    if (reverse > 0) {
      counts.add(
          new PathCount(new ExonPath(strand.opposite(), path.left(), path.right()), reverse));
    }
  }
}
