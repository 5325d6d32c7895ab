package org.isopath.scan.internal.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.scan.internal.read.Blocks;

/** Numbers all segments of a graph in genomic order, and finds them by position. */
public final class SegmentIndex {
  /** Stands for no segment. */
  public static final int NONE = -1;

  private static final int BUCKET_BITS = 11;

  private final SpliceGraph graph;
  private final int[] starts;
  private final int[] ends;
  private final int[] islands;
  private final int[] locals;

  /** The number of each island's segments in turn, and where those of an island begin there. */
  private final int[] numbers;

  private final int[] firstOfIsland;
  private final Map<String, OnContig> contigs = new HashMap<>();

  /** The segments of one contig, which are numbered from {@code from} up to {@code to}. */
  public final class OnContig {
    private final int from;
    private final int to;
    private final int end;
    private final int[] firstInBucket;

    /** A first guess: where the last read began, as the next one in a sorted file mostly does. */
    private int latest;

    private OnContig(int from, int to) {
      this.from = from;
      this.to = to;
      end = ends[to - 1];
      latest = from;
      firstInBucket = new int[(ends[to - 1] >> BUCKET_BITS) + 1];
      for (int bucket = 0, segment = from; bucket < firstInBucket.length; bucket++) {
        while (ends[segment] >> BUCKET_BITS < bucket) {
          segment++;
        }
        firstInBucket[bucket] = segment;
      }
    }

    /** The first segment. */
    public int first() {
      return from;
    }

    /** The last base of the last segment. */
    public int end() {
      return end;
    }

    /** The first segment that has a base from {@code start} to {@code end}, or {@link #NONE}. */
    public int firstIn(int start, int end) {
      int segment = firstFrom(start);
      return segment != NONE && starts[segment] <= end ? segment : NONE;
    }

    /** Gives each block its place among the segments. */
    public void place(Blocks blocks) {
      if (blocks.isEmpty()) {
        return;
      }
      int start = blocks.start();
      int segment = latest;
      if (start > ends[segment] || (segment > from && start <= ends[segment - 1])) {
        segment = firstFrom(Math.min(start, end));
        latest = segment;
      }
      blocks.place(0, segment);
      for (int block = 1; block < blocks.size(); block++) {
        blocks.place(block, firstFrom(Math.min(blocks.start(block), end)));
      }
    }

    /** As {@link #firstFrom(int)}, for a base in a block that has its place. */
    public int firstFrom(Blocks placed, int block, int position) {
      return position > end ? NONE : stepTo(position, placed.segment(block));
    }

    /** The first segment that blocks with their places touch, or {@link #NONE}. */
    public int firstIn(Blocks placed) {
      for (int block = 0; block < placed.size(); block++) {
        int segment = firstFrom(placed, block, placed.start(block));
        if (segment != NONE && starts[segment] <= placed.end(block)) {
          return segment;
        }
      }
      return NONE;
    }

    /**
     * The segment after {@code segment} if it starts at {@code end} or before, or {@link #NONE}.
     */
    public int nextUpTo(int segment, int end) {
      return segment + 1 < to && starts[segment + 1] <= end ? segment + 1 : NONE;
    }

    /** The first segment that ends at {@code start} or later, or {@link #NONE}. */
    public int firstFrom(int start) {
      return start > end ? NONE : stepTo(start, firstInBucket[start >> BUCKET_BITS]);
    }

    private int stepTo(int position, int earlier) {
      int segment = earlier;
      while (ends[segment] < position) {
        segment++;
      }
      return segment;
    }
  }

  public SegmentIndex(SpliceGraph graph) {
    this.graph = graph;
    int count = 0;
    Map<String, List<Island>> byContig = new HashMap<>();
    firstOfIsland = new int[graph.islands().size()];
    for (Island island : graph.islands()) {
      firstOfIsland[island.index()] = count;
      count += island.segmentCount();
      byContig.computeIfAbsent(island.contig(), contig -> new ArrayList<>()).add(island);
    }
    starts = new int[count];
    ends = new int[count];
    islands = new int[count];
    locals = new int[count];
    numbers = new int[count];
    int from = 0;
    for (String contig : graph.contigs()) {
      int to = number(byContig.getOrDefault(contig, List.of()), from);
      contigs.put(contig, new OnContig(from, to));
      from = to;
    }
  }

  /** The segments of a contig of the graph. */
  public OnContig on(String contig) {
    return Objects.requireNonNull(contigs.get(contig));
  }

  public int size() {
    return starts.length;
  }

  public int start(int segment) {
    return starts[segment];
  }

  public int end(int segment) {
    return ends[segment];
  }

  public int islandIndex(int segment) {
    return islands[segment];
  }

  public Island island(int segment) {
    return graph.islands().get(islands[segment]);
  }

  /**
   * Whether the next segment is of the same island, with no base between; false for {@link #NONE}.
   */
  public boolean continues(int segment) {
    return segment >= 0
        && segment + 1 < size()
        && islands[segment + 1] == islands[segment]
        && starts[segment + 1] == ends[segment] + 1;
  }

  /** The index of {@code segment} in its island. */
  public int local(int segment) {
    return locals[segment];
  }

  /** The number of the segment that has the index {@code local} in {@code island}. */
  public int number(Island island, int local) {
    return numbers[firstOfIsland[island.index()] + local];
  }

  /** Numbers the segments of one contig's islands, which may interleave. */
  private int number(List<Island> onContig, int from) {
    int to = from;
    for (Island island : onContig) {
      to = insert(island, from, to);
    }
    for (int segment = from; segment < to; segment++) {
      numbers[firstOfIsland[islands[segment]] + locals[segment]] = segment;
    }
    return to;
  }

  /**
   * Merges an island into the segments from {@code from} up to {@code to}, and returns their new
   * end. It works backwards, since islands come in order and few earlier segments lie behind one.
   */
  private int insert(Island island, int from, int to) {
    int earlier = to - 1;
    for (int local = island.segmentCount() - 1; local >= 0; ) {
      int free = earlier + local + 1;
      if (earlier >= from && starts[earlier] > island.start(local)) {
        set(free, starts[earlier], ends[earlier], islands[earlier], locals[earlier]);
        earlier--;
      } else {
        set(free, island.start(local), island.end(local), island.index(), local);
        local--;
      }
    }
    return to + island.segmentCount();
  }

  private void set(int segment, int start, int end, int island, int local) {
    starts[segment] = start;
    ends[segment] = end;
    islands[segment] = island;
    locals[segment] = local;
  }
}
