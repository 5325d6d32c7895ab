package org.isopath.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.isopath.core.Parallel;
import org.isopath.core.sample.Strandedness;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Histogram;
import org.isopath.counts.PathCount;
import org.isopath.counts.Reads;
import org.isopath.graph.Strand;

/** Counts the fragments on each route, apart for the two directions of read 1. */
final class PathTally {
  private final Routes routes;
  private double[] weights = new double[1 << 10];
  private long[] fragments = new long[1 << 10];

  PathTally(Routes routes) {
    this.routes = routes;
  }

  void add(int route, Fragment fragment) {
    int slot = 2 * route + (fragment.forward ? 0 : 1);
    if (slot >= weights.length) {
      weights = Arrays.copyOf(weights, 4 * route);
      fragments = Arrays.copyOf(fragments, 4 * route);
    }
    weights[slot] += fragment.weight;
    fragments[slot] += fragment.secondary ? 0 : 1;
  }

  StrandCall callStrand(Strandedness given) {
    long sense = 0;
    long antisense = 0;
    for (int route = 0; route < routes.size(); route++) {
      Strand strand = routes.get(route).onlyStrand();
      if (strand != Strand.UNKNOWN) {
        sense += fragments[2 * route + (strand == Strand.PLUS ? 0 : 1)];
        antisense += fragments[2 * route + (strand == Strand.PLUS ? 1 : 0)];
      }
    }
    return new StrandCall(sense, antisense, given);
  }

  /** Adds each fragment to its entry of {@code fates}, now that the strandedness is known. */
  void addFates(StrandCall call, FateTally fates) {
    Strand forward = call.strandOf(true);
    for (int route = 0; route < routes.size(); route++) {
      fates.add(routes.get(route).fate(forward), fragments[2 * route]);
      fates.add(routes.get(route).fate(forward.opposite()), fragments[2 * route + 1]);
    }
  }

  Reads reads(StrandCall call, int minOverhang, Histogram lengths) {
    Strand forward = call.strandOf(true);
    double pairs = 0;
    double lone = 0;
    double sense = 0;
    for (int route = 0; route < routes.size(); route++) {
      ExonPath path = routes.get(route).path;
      long both = fragments[2 * route] + fragments[2 * route + 1];
      if (path.isPaired()) {
        pairs += both;
      } else {
        lone += both;
        Strand own = path.left().length > 0 ? Strand.PLUS : Strand.MINUS;
        sense +=
            forward == Strand.UNKNOWN
                ? both / 2.0
                : fragments[2 * route + (own == forward ? 0 : 1)];
      }
    }
    return new Reads(minOverhang, lengths, pairs, sense, lone - sense, call.error());
  }

  /** The paths of each island, in an order that does not depend on that of the input. */
  List<List<PathCount>> paths(StrandCall call, int islands, Parallel parallel) {
    List<List<PathCount>> byIsland = new ArrayList<>();
    while (byIsland.size() < islands) {
      byIsland.add(new ArrayList<>());
    }
    Strand forward = call.strandOf(true);
    for (int number = 0; number < routes.size(); number++) {
      Route route = routes.get(number);
      List<PathCount> counts = byIsland.get(route.island.index());
      addStranded(counts, route.path, forward, weights[2 * number], weights[2 * number + 1]);
    }
    parallel.forEach(
        islands, island -> byIsland.get(island).sort(Comparator.comparing(PathCount::path)));
    return byIsland;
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
