package org.isopath.scan;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Fate;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;

/**
 * Finds and numbers the routes of fragments. A route is a path without its strand, which is known
 * only when the whole library has been seen. What the transcripts say about a route is worked out
 * once, for all of its fragments.
 */
final class Routes {
  /** Stands for a fragment that does not lie on segments of one island. */
  static final int OFF_GRAPH = -1;

  /** Stands for no transcript. */
  static final int UNEXPLAINED = -1;

  // The columns of a route.
  private static final int LEFT = 0;
  private static final int RIGHT = 1;
  private static final int TRANSCRIPT = 2;
  private static final int INTRONS_BEFORE = 3;
  private static final int INTRONS_INSIDE = 4;
  private static final int FLAGS = 5;

  private static final int FITS_PLUS = 1;
  private static final int FITS_MINUS = 2;
  private static final int LENGTH_DIFFERS = 4;

  private final SegmentIndex index;
  private final TranscriptCoordinates coordinates;
  private final Chains chains;
  private final IntTable routes = new IntTable(FLAGS + 1);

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
    int island = index.islandIndex(chains.lastSegment(left == Chains.EMPTY ? right : left));
    if (right != Chains.EMPTY && index.islandIndex(chains.lastSegment(right)) != island) {
      return OFF_GRAPH;
    }
    if (numbers[island] == null) {
      numbers[island] = new Long2IntOpenHashMap(2);
    }
    long key = (long) left << 32 | Integer.toUnsignedLong(right);
    int route = numbers[island].getOrDefault(key, OFF_GRAPH);
    if (route == OFF_GRAPH) {
      route = add(left, right);
      numbers[island].put(key, route);
    }
    return route;
  }

  int size() {
    return routes.size();
  }

  /** The routes of an island, in no order. */
  int[] in(int island) {
    return numbers[island] == null ? new int[0] : numbers[island].values().toIntArray();
  }

  Island island(int route) {
    return index.island(chains.lastSegment(routes.get(route, hasLeft(route) ? LEFT : RIGHT)));
  }

  ExonPath path(int route) {
    return new ExonPath(
        Strand.UNKNOWN,
        chains.localSegments(routes.get(route, LEFT)),
        chains.localSegments(routes.get(route, RIGHT)));
  }

  boolean hasLeft(int route) {
    return routes.get(route, LEFT) != Chains.EMPTY;
  }

  boolean isPaired(int route) {
    return hasLeft(route) && routes.get(route, RIGHT) != Chains.EMPTY;
  }

  /** The length of the one segment that holds both reads, or 0 if there is no such segment. */
  int soleSegmentLength(int route) {
    int chain = routes.get(route, LEFT);
    return chain == routes.get(route, RIGHT) && chain < index.size()
        ? index.end(chain) - index.start(chain) + 1
        : 0;
  }

  /** The number of the first transcript that explains the route, or {@link #UNEXPLAINED}. */
  int transcript(int route) {
    return routes.get(route, TRANSCRIPT);
  }

  /** The bases left of the route that are not in that transcript. */
  int intronsBefore(int route) {
    return routes.get(route, INTRONS_BEFORE);
  }

  /** The bases between the route's first and last segment that are not in that transcript. */
  int intronsInside(int route) {
    return routes.get(route, INTRONS_INSIDE);
  }

  /** Whether a fragment has the same length on all transcripts that explain the route. */
  boolean lengthIsShared(int route) {
    return (routes.get(route, FLAGS) & LENGTH_DIFFERS) == 0;
  }

  /** The strand that all transcripts which explain the route are on, if there is one. */
  Strand onlyStrand(int route) {
    return switch (routes.get(route, FLAGS) & (FITS_PLUS | FITS_MINUS)) {
      case FITS_PLUS -> Strand.PLUS;
      case FITS_MINUS -> Strand.MINUS;
      default -> Strand.UNKNOWN;
    };
  }

  /** The fate of a fragment that the library puts on {@code strand}. */
  Fate fate(int route, Strand strand) {
    if (transcript(route) == UNEXPLAINED) {
      return Fate.UNEXPLAINED;
    }
    return onlyStrand(route).opposes(strand) ? Fate.ANTISENSE : Fate.COUNTED;
  }

  private int add(int leftChain, int rightChain) {
    int route = routes.addRow();
    routes.set(route, LEFT, leftChain);
    routes.set(route, RIGHT, rightChain);
    routes.set(route, TRANSCRIPT, UNEXPLAINED);
    // A lone read is both the first and the last.
    int[] first = chains.localSegments(leftChain == Chains.EMPTY ? rightChain : leftChain);
    int[] last = isPaired(route) ? chains.localSegments(rightChain) : first;
    Island island = island(route);
    long candidates = coordinates.having(island, first) & coordinates.having(island, last);
    int count = island.transcripts().size();
    for (int base = 0; base < count; base += Long.SIZE) {
      for (long bits = candidates; bits != 0; bits &= bits - 1) {
        int t = base + Long.numberOfTrailingZeros(bits);
        if (t < count) {
          tryTranscript(route, island, t, first, last);
        }
      }
    }
    return route;
  }

  private void tryTranscript(int route, Island island, int t, int[] first, int[] last) {
    Isoform isoform = island.transcripts().get(t).isoform();
    int from = ExonPath.positionIn(isoform, first);
    int lastAt = from < 0 ? from : ExonPath.positionIn(isoform, last);
    if (lastAt >= 0) {
      int[] introns = coordinates.intronsBefore(island, t);
      int inside = introns[lastAt + last.length - 1] - introns[from];
      explain(route, coordinates.number(island, t), introns[from], inside);
    }
  }

  private void explain(int route, int transcript, int before, int inside) {
    if (transcript(route) == UNEXPLAINED) {
      routes.set(route, TRANSCRIPT, transcript);
      routes.set(route, INTRONS_BEFORE, before);
      routes.set(route, INTRONS_INSIDE, inside);
    }
    Strand strand = coordinates.strand(transcript);
    int flags =
        (strand != Strand.MINUS ? FITS_PLUS : 0)
            | (strand != Strand.PLUS ? FITS_MINUS : 0)
            | (inside != intronsInside(route) ? LENGTH_DIFFERS : 0);
    routes.set(route, FLAGS, routes.get(route, FLAGS) | flags);
  }
}
