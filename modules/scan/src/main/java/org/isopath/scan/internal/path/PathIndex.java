package org.isopath.scan.internal.path;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Fate;
import org.isopath.counts.internal.ReadEnds;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.scan.internal.index.SegmentIndex;
import org.isopath.scan.internal.index.TranscriptCoordinates;
import org.isopath.scan.internal.read.Fragment;

/**
 * Finds and numbers the paths of fragments. A path is a path without its strand, which is known
 * only when the whole library has been seen. What the transcripts say about a path is worked out
 * once, for all of its fragments.
 */
public final class PathIndex {
  /** Stands for a fragment that does not lie on segments of one island. */
  public static final int OFF_GRAPH = -1;

  /** Stands for no transcript. */
  public static final int UNEXPLAINED = -1;

  // The columns of a path.
  private static final int LEFT = 0;
  private static final int RIGHT = 1;
  private static final int TRANSCRIPT = 2;
  private static final int INTRONS_BEFORE = 3;
  private static final int INTRONS_INSIDE = 4;
  private static final int FLAGS = 5;

  private static final int FITS_PLUS = 1;
  private static final int FITS_MINUS = 2;
  private static final int LENGTH_DIFFERS = 4;

  /** A long read has no right chain. In its place it has this less the code of its ends. */
  private static final int LONG_READ = -10;

  private static final int STEPS = 2 * ReadEnds.MAX_STEP + 1;

  private final SegmentIndex index;
  private final TranscriptCoordinates coordinates;
  private final SegmentChains chains;
  private final IntTable rows = new IntTable(FLAGS + 1);

  /** One small table for each island, which stays in the cache while sorted input is in it. */
  private final Long2IntOpenHashMap[] numbers;

  public PathIndex(SegmentIndex index, TranscriptCoordinates coordinates, int islands) {
    this.index = index;
    this.coordinates = coordinates;
    this.chains = new SegmentChains(index);
    this.numbers = new Long2IntOpenHashMap[islands];
  }

  /** The number of the path of {@code fragment}, or {@link #OFF_GRAPH}. */
  public int find(Fragment fragment, SegmentIndex.OnContig contig) {
    int left = chains.of(fragment.leftCore, contig);
    int right = left == SegmentChains.OFF_GRAPH ? left : chains.of(fragment.rightCore, contig);
    if (right == SegmentChains.OFF_GRAPH) {
      return OFF_GRAPH;
    }
    int island = index.islandIndex(chains.lastSegment(left == SegmentChains.EMPTY ? right : left));
    if (right != SegmentChains.EMPTY && index.islandIndex(chains.lastSegment(right)) != island) {
      return OFF_GRAPH;
    }
    if (fragment.isLong) {
      right = LONG_READ - endsCode(fragment, contig, chains.lastSegment(left));
    }
    if (numbers[island] == null) {
      numbers[island] = new Long2IntOpenHashMap(2);
    }
    long key = (long) left << 32 | Integer.toUnsignedLong(right);
    int pathId = numbers[island].getOrDefault(key, OFF_GRAPH);
    if (pathId == OFF_GRAPH) {
      pathId = add(left, right);
      numbers[island].put(key, pathId);
    }
    return pathId;
  }

  public int size() {
    return rows.size();
  }

  /** The paths of an island, in no order. */
  public int[] in(int island) {
    return numbers[island] == null ? new int[0] : numbers[island].values().toIntArray();
  }

  public Island island(int pathId) {
    return index.island(chains.lastSegment(rows.get(pathId, hasLeft(pathId) ? LEFT : RIGHT)));
  }

  public boolean isLong(int pathId) {
    return rows.get(pathId, RIGHT) <= LONG_READ;
  }

  public ExonPath path(int pathId) {
    if (isLong(pathId)) {
      int code = LONG_READ - rows.get(pathId, RIGHT);
      ReadEnds ends =
          ReadEnds.atSteps(code / STEPS - ReadEnds.MAX_STEP, code % STEPS - ReadEnds.MAX_STEP);
      return new ExonPath(
          Strand.UNKNOWN, chains.localSegments(rows.get(pathId, LEFT)), new int[0], ends);
    }
    return new ExonPath(
        Strand.UNKNOWN,
        chains.localSegments(rows.get(pathId, LEFT)),
        chains.localSegments(rows.get(pathId, RIGHT)));
  }

  boolean hasLeft(int pathId) {
    return rows.get(pathId, LEFT) != SegmentChains.EMPTY;
  }

  public boolean isPaired(int pathId) {
    return hasLeft(pathId) && rows.get(pathId, RIGHT) >= 0;
  }

  /** The length of the one segment that holds both reads, or 0 if there is no such segment. */
  public int soleSegmentLength(int pathId) {
    int chain = rows.get(pathId, LEFT);
    return chain == rows.get(pathId, RIGHT) && chain < index.size()
        ? index.end(chain) - index.start(chain) + 1
        : 0;
  }

  /** The number of the first transcript that explains the path, or {@link #UNEXPLAINED}. */
  public int transcript(int pathId) {
    return rows.get(pathId, TRANSCRIPT);
  }

  /** The bases left of the path that are not in that transcript. */
  public int intronsBefore(int pathId) {
    return rows.get(pathId, INTRONS_BEFORE);
  }

  /** The bases between the path's first and last segment that are not in that transcript. */
  public int intronsInside(int pathId) {
    return rows.get(pathId, INTRONS_INSIDE);
  }

  /** Whether a fragment has the same length on all transcripts that explain the path. */
  public boolean lengthIsShared(int pathId) {
    return (rows.get(pathId, FLAGS) & LENGTH_DIFFERS) == 0;
  }

  /** The strand that all transcripts which explain the path are on, if there is one. */
  Strand onlyStrand(int pathId) {
    return switch (rows.get(pathId, FLAGS) & (FITS_PLUS | FITS_MINUS)) {
      case FITS_PLUS -> Strand.PLUS;
      case FITS_MINUS -> Strand.MINUS;
      default -> Strand.UNKNOWN;
    };
  }

  /** The fate of a fragment that the library puts on {@code strand}. */
  Fate fate(int pathId, Strand strand) {
    if (transcript(pathId) == UNEXPLAINED) {
      return Fate.UNEXPLAINED;
    }
    return onlyStrand(pathId).opposes(strand) ? Fate.ANTISENSE : Fate.COUNTED;
  }

  private int endsCode(Fragment fragment, SegmentIndex.OnContig contig, int lastSegment) {
    int left = ReadEnds.step(fragment.longStart - index.start(contig.firstIn(fragment.leftCore)));
    int right = ReadEnds.step(index.end(lastSegment) - fragment.longEnd);
    return (left + ReadEnds.MAX_STEP) * STEPS + right + ReadEnds.MAX_STEP;
  }

  private int add(int leftChain, int rightChain) {
    int pathId = rows.addRow();
    rows.set(pathId, LEFT, leftChain);
    rows.set(pathId, RIGHT, rightChain);
    rows.set(pathId, TRANSCRIPT, UNEXPLAINED);
    // A lone read is both the first and the last.
    int[] first = chains.localSegments(leftChain == SegmentChains.EMPTY ? rightChain : leftChain);
    int[] last = isPaired(pathId) ? chains.localSegments(rightChain) : first;
    Island island = island(pathId);
    long candidates = coordinates.having(island, first) & coordinates.having(island, last);
    int count = island.transcripts().size();
    for (int base = 0; base < count; base += Long.SIZE) {
      for (long bits = candidates; bits != 0; bits &= bits - 1) {
        int t = base + Long.numberOfTrailingZeros(bits);
        if (t < count) {
          tryTranscript(pathId, island, t, first, last);
        }
      }
    }
    return pathId;
  }

  private void tryTranscript(int pathId, Island island, int t, int[] first, int[] last) {
    Isoform isoform = island.transcripts().get(t).isoform();
    int from = ExonPath.positionIn(isoform, first);
    int lastAt = from < 0 ? from : ExonPath.positionIn(isoform, last);
    if (lastAt >= 0) {
      int[] introns = coordinates.intronsBefore(island, t);
      int inside = introns[lastAt + last.length - 1] - introns[from];
      explain(pathId, coordinates.number(island, t), introns[from], inside);
    }
  }

  private void explain(int pathId, int transcript, int before, int inside) {
    if (transcript(pathId) == UNEXPLAINED) {
      rows.set(pathId, TRANSCRIPT, transcript);
      rows.set(pathId, INTRONS_BEFORE, before);
      rows.set(pathId, INTRONS_INSIDE, inside);
    }
    Strand strand = coordinates.strand(transcript);
    int flags =
        (strand != Strand.MINUS ? FITS_PLUS : 0)
            | (strand != Strand.PLUS ? FITS_MINUS : 0)
            | (inside != intronsInside(pathId) ? LENGTH_DIFFERS : 0);
    rows.set(pathId, FLAGS, rows.get(pathId, FLAGS) | flags);
  }
}
