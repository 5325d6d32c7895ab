package org.isopath.scan.internal.path;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.isopath.core.sample.Strandedness;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Histogram;
import org.isopath.counts.PathCount;
import org.isopath.counts.Reads;
import org.isopath.graph.Strand;
import org.isopath.scan.internal.library.FateTally;
import org.isopath.scan.internal.library.StrandCall;
import org.isopath.scan.internal.library.Strands;
import org.isopath.scan.internal.read.Fragment;
import org.jspecify.annotations.Nullable;

/** Counts the fragments on each path, apart for the two directions of read 1. */
public final class PathTally {
  // The columns: fragments whose read 1 is on the plus strand, and on the minus strand.
  private static final int FORWARD = 0;
  private static final int REVERSE = 1;

  private final PathIndex pathIndex;
  private final IntTable fragments = new IntTable(2);

  /** By twice the path plus the column: what weighting multi-mappers adds to the count. */
  private final Long2LongOpenHashMap corrections = new Long2LongOpenHashMap();

  /** For each {@link PathIndex#kind} of path, all of its fragments; made when counting is over. */
  private @Nullable List<Total> totals;

  /** The fragments on all paths that are of one kind with {@code example}, by column. */
  private record Total(int example, long[] whole, long[] corrections) {
    double weight(int column) {
      return whole[column] + Fragment.fragments(corrections[column]);
    }

    double weight() {
      return weight(FORWARD) + weight(REVERSE);
    }
  }

  public PathTally(PathIndex pathIndex) {
    this.pathIndex = pathIndex;
  }

  public void add(int pathId, Fragment fragment) {
    if (pathId == fragments.size()) {
      fragments.addRow();
    }
    int column = fragment.forward ? FORWARD : REVERSE;
    int whole = fragment.secondary ? 0 : 1;
    fragments.set(pathId, column, Math.addExact(fragments.get(pathId, column), whole));
    if (fragment.weight != Fragment.WHOLE) {
      corrections.addTo(2L * pathId + column, fragment.weight - whole * Fragment.WHOLE);
    }
  }

  /** Adds whole fragments that were counted elsewhere, on any path that is known by now. */
  public void addWhole(int pathId, boolean forward, int count) {
    while (fragments.size() < pathIndex.size()) {
      fragments.addRow();
    }
    int column = forward ? FORWARD : REVERSE;
    fragments.set(pathId, column, Math.addExact(fragments.get(pathId, column), count));
  }

  /** What the user gave is about the short reads, unless there are none. */
  public Strands callStrands(Strandedness given) {
    return new Strands(
        callStrand(given, false),
        callStrand(longReadShare() < 1 ? Strandedness.AUTO : given, true));
  }

  /** The share of long reads among the fragments. */
  public double longReadShare() {
    double all = 0;
    double longReads = 0;
    for (Total total : totals()) {
      all += total.weight();
      longReads += pathIndex.isLong(total.example()) ? total.weight() : 0;
    }
    return longReads > 0 ? longReads / all : 0;
  }

  private StrandCall callStrand(Strandedness given, boolean isLong) {
    long sense = 0;
    long antisense = 0;
    for (Total total : totals()) {
      Strand strand = pathIndex.onlyStrand(total.example());
      if (strand != Strand.UNKNOWN && pathIndex.isLong(total.example()) == isLong) {
        sense += total.whole()[strand == Strand.PLUS ? FORWARD : REVERSE];
        antisense += total.whole()[strand == Strand.PLUS ? REVERSE : FORWARD];
      }
    }
    return new StrandCall(sense, antisense, given);
  }

  /** Adds each fragment to its entry of {@code fates}, now that the strandedness is known. */
  public void addFates(Strands strands, FateTally fates) {
    for (Total total : totals()) {
      int pathId = total.example();
      Strand forward = strands.forward(pathIndex.isLong(pathId));
      fates.add(pathIndex.fate(pathId, forward), total.whole()[FORWARD]);
      fates.add(pathIndex.fate(pathId, forward.opposite()), total.whole()[REVERSE]);
    }
  }

  /** How the short reads were read. */
  public Reads reads(StrandCall call, int minOverhang, Histogram lengths) {
    Strand forward = call.strandOf(true);
    double pairs = 0;
    double lone = 0;
    double sense = 0;
    for (Total total : totals()) {
      int pathId = total.example();
      double both = total.weight();
      if (pathIndex.isPaired(pathId)) {
        pairs += both;
      } else if (!pathIndex.isLong(pathId)) {
        lone += both;
        Strand own = pathIndex.hasLeft(pathId) ? Strand.PLUS : Strand.MINUS;
        sense +=
            forward == Strand.UNKNOWN ? both / 2 : total.weight(own == forward ? FORWARD : REVERSE);
      }
    }
    return new Reads(minOverhang, lengths, pairs, sense, Math.max(0, lone - sense), call.error());
  }

  /** The paths of an island, in an order that does not depend on that of the input. */
  public List<PathCount> paths(Strands strands, int island) {
    List<PathCount> counts = new ArrayList<>();
    for (int pathId : pathIndex.in(island)) {
      addStranded(
          counts,
          pathIndex.path(pathId),
          strands.forward(pathIndex.isLong(pathId)),
          weight(pathId, FORWARD),
          weight(pathId, REVERSE));
    }
    counts.sort((a, b) -> a.path().compareTo(b.path()));
    return counts;
  }

  private List<Total> totals() {
    if (totals == null) {
      Total[] byKind = new Total[PathIndex.KINDS];
      for (int pathId = 0; pathId < pathIndex.size(); pathId++) {
        int kind = pathIndex.kind(pathId);
        if (byKind[kind] == null) {
          byKind[kind] = new Total(pathId, new long[2], new long[2]);
        }
        for (int column = FORWARD; column <= REVERSE; column++) {
          byKind[kind].whole()[column] += fragments.get(pathId, column);
          byKind[kind].corrections()[column] +=
              corrections.isEmpty() ? 0 : corrections.get(2L * pathId + column);
        }
      }
      totals = Arrays.stream(byKind).filter(Objects::nonNull).toList();
    }
    return totals;
  }

  private double weight(int pathId, int column) {
    int whole = fragments.get(pathId, column);
    return corrections.isEmpty()
        ? whole
        : whole + Fragment.fragments(corrections.get(2L * pathId + column));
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
      counts.add(new PathCount(path.withStrand(strand), forward));
    }
    if (reverse > 0) {
      counts.add(new PathCount(path.withStrand(strand.opposite()), reverse));
    }
  }
}
