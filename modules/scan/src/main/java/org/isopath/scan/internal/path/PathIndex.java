package org.isopath.scan.internal.path;

import org.isopath.counts.ExonPath;
import org.isopath.counts.Fate;
import org.isopath.counts.internal.ReadEnds;
import org.isopath.graph.Island;
import org.isopath.graph.Strand;
import org.isopath.scan.bam.BamRecord;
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

  /** The number of values of {@link #kind}. */
  static final int KINDS = 16;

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

  /**
   * The numbers of the paths plus 1, in a hash table with linear probing. Each island has its own,
   * which stays in the cache while sorted input is in it.
   */
  private final int[][] tables;

  private final int[] sizes;

  public PathIndex(SegmentIndex index, TranscriptCoordinates coordinates, int islands) {
    this.index = index;
    this.coordinates = coordinates;
    this.chains = new SegmentChains(index);
    this.tables = new int[islands][2];
    this.sizes = new int[islands];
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
    int[] table = tables[island];
    int slot = slot(table, left, right);
    return table[slot] > 0 ? table[slot] - 1 : add(island, slot, left, right);
  }

  public int size() {
    return rows.size();
  }

  /** The paths of an island, in no order. */
  public int[] in(int island) {
    int[] pathIds = new int[sizes[island]];
    int found = 0;
    for (int entry : tables[island]) {
      if (entry > 0) {
        pathIds[found++] = entry - 1;
      }
    }
    return pathIds;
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

  /** A number that paths share if they have the same kinds of read, and fit the same strands. */
  int kind(int pathId) {
    int reads = isLong(pathId) ? 0 : isPaired(pathId) ? 1 : hasLeft(pathId) ? 2 : 3;
    return 4 * reads + (rows.get(pathId, FLAGS) & (FITS_PLUS | FITS_MINUS));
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

  /** The slot of {@code table} that has this path, or else the free one where it belongs. */
  private int slot(int[] table, int left, int right) {
    int mask = table.length - 1;
    int slot = (int) BamRecord.mix((long) left << 32 | Integer.toUnsignedLong(right)) & mask;
    while (table[slot] > 0
        && (rows.get(table[slot] - 1, LEFT) != left || rows.get(table[slot] - 1, RIGHT) != right)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int add(int island, int slot, int left, int right) {
    int pathId = rows.addRow();
    rows.set(pathId, LEFT, left);
    rows.set(pathId, RIGHT, right);
    rows.set(pathId, TRANSCRIPT, UNEXPLAINED);
    tables[island][slot] = pathId + 1;
    if (2 * ++sizes[island] > tables[island].length) {
      tables[island] = enlarged(tables[island]);
    }
    // A lone read is both the first and the last.
    int first = left == SegmentChains.EMPTY ? right : left;
    explain(pathId, first, right >= 0 ? right : first);
    return pathId;
  }

  private int[] enlarged(int[] table) {
    int[] larger = new int[4 * table.length];
    for (int entry : table) {
      if (entry > 0) {
        larger[slot(larger, rows.get(entry - 1, LEFT), rows.get(entry - 1, RIGHT))] = entry;
      }
    }
    return larger;
  }

  /** Notes what the transcripts that have the chains of both reads say about a new path. */
  private void explain(int pathId, int firstChain, int lastChain) {
    Island island = index.island(chains.lastSegment(firstChain));
    int afterFirst = index.local(chains.lastSegment(firstChain)) + 1;
    int startOfLast = index.local(chains.firstSegment(lastChain));
    long[][] owners = coordinates.owners(island);
    int earliest = UNEXPLAINED;
    int unread = 0;
    int flags = 0;
    for (int word = 0; word < owners.length; word++) {
      long bits =
          chains.followers(firstChain, owners[word]) & chains.followers(lastChain, owners[word]);
      for (; bits != 0; bits &= bits - 1) {
        int bit = Long.numberOfTrailingZeros(bits);
        int between = bases(island, owners[word], bit, afterFirst, startOfLast);
        if (earliest == UNEXPLAINED) {
          earliest = word * Long.SIZE + bit;
          unread = between;
        }
        Strand strand = coordinates.strand(coordinates.number(island, word * Long.SIZE + bit));
        flags |=
            (strand != Strand.MINUS ? FITS_PLUS : 0)
                | (strand != Strand.PLUS ? FITS_MINUS : 0)
                | (between != unread ? LENGTH_DIFFERS : 0);
      }
    }
    rows.set(pathId, FLAGS, flags);
    if (earliest != UNEXPLAINED) {
      setTranscript(
          pathId, island, earliest, chains.firstSegment(firstChain), chains.lastSegment(lastChain));
    }
  }

  /**
   * The bases that the transcript of {@code bit} has in the segments {@code from} up to {@code to}.
   */
  private static int bases(Island island, long[] owners, int bit, int from, int to) {
    int bases = 0;
    for (int local = from; local < to; local++) {
      bases += (int) (owners[local] >>> bit & 1) * island.length(local);
    }
    return bases;
  }

  private void setTranscript(int pathId, Island island, int transcript, int first, int last) {
    long[] owners = coordinates.owners(island)[transcript / Long.SIZE];
    int bit = transcript % Long.SIZE;
    int before = bases(island, owners, bit, 0, index.local(first));
    int inside = bases(island, owners, bit, index.local(first), index.local(last));
    rows.set(pathId, TRANSCRIPT, coordinates.number(island, transcript));
    rows.set(pathId, INTRONS_BEFORE, index.start(first) - 1 - before);
    rows.set(pathId, INTRONS_INSIDE, index.start(last) - index.start(first) - inside);
  }
}
