package org.isopath.scan;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.isopath.counts.ExonPath;
import org.isopath.graph.Strand;

/** Finds the {@link Route} of each fragment, and numbers routes as they first appear. */
final class Routes {
  /** Stands for a fragment that does not lie on segments of one island. */
  static final int OFF_GRAPH = -1;

  private final SegmentIndex index;
  private final TranscriptCoordinates coordinates;
  private final Chains chains;
  private final List<Route> routes = new ArrayList<>();

  /** One small table for each island, which stays in the cache while sorted input is in it. */
  private final Long2IntOpenHashMap[] numbers;

  Routes(SegmentIndex index, TranscriptCoordinates coordinates, int islands) {
    this.index = index;
    this.coordinates = coordinates;
    this.chains = new Chains(index);
    this.numbers = new Long2IntOpenHashMap[islands];
  }

  /** The number of the route of {@code fragment}, or {@link #OFF_GRAPH}. */
  int find(Fragment fragment, SegmentIndex.OnContig contig) {
    int left = chains.of(fragment.leftCore, contig);
    int right = left == Chains.OFF_GRAPH ? left : chains.of(fragment.rightCore, contig);
    if (right == Chains.OFF_GRAPH) {
      return OFF_GRAPH;
    }
    int segment = chains.lastSegment(left == Chains.EMPTY ? right : left);
    int island = index.islandIndex(segment);
    if (right != Chains.EMPTY && index.islandIndex(chains.lastSegment(right)) != island) {
      return OFF_GRAPH;
    }
    if (numbers[island] == null) {
      numbers[island] = new Long2IntOpenHashMap();
    }
    long key = (long) left << 32 | Integer.toUnsignedLong(right);
    int number = numbers[island].getOrDefault(key, OFF_GRAPH);
    return number != OFF_GRAPH ? number : add(key, segment, left, right);
  }

  Route get(int number) {
    return routes.get(number);
  }

  int size() {
    return routes.size();
  }

  private int add(long key, int segment, int left, int right) {
    ExonPath path =
        new ExonPath(Strand.UNKNOWN, chains.localSegments(left), chains.localSegments(right));
    numbers[index.islandIndex(segment)].put(key, routes.size());
    routes.add(new Route(index.island(segment), path, coordinates));
    return routes.size() - 1;
  }
}
