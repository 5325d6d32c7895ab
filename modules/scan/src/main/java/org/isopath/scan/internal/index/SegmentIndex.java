package org.isopath.scan.internal.index;

import java.util.ArrayList;
import java.util.Arrays;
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
  private final Map<String, OnContig> contigs = new HashMap<>();

  /** The segments of one contig, which are numbered from {@code from} up to {@code to}. */
  public final class OnContig {
    private final int from;
    private final int to;
    private final int[] firstInBucket;

    private OnContig(int from, int to) {
      this.from = from;
      this.to = to;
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
      return ends[to - 1];
    }

    /** The first segment that has a base from {@code start} to {@code end}, or {@link #NONE}. */
    public int firstIn(int start, int end) {
      int segment = firstFrom(start);
      return segment != NONE && starts[segment] <= end ? segment : NONE;
    }

    /** The first segment that {@code blocks} touch, or {@link #NONE}. */
    public int firstIn(Blocks blocks) {
      int segment = NONE;
      for (int block = 0; block < blocks.size() && segment == NONE; block++) {
        segment = firstIn(blocks.start(block), blocks.end(block));
      }
      return segment;
    }

    /**
     * The segment after {@code segment} if it starts at {@code end} or before, or {@link #NONE}.
     */
    public int nextUpTo(int segment, int end) {
      return segment + 1 < to && starts[segment + 1] <= end ? segment + 1 : NONE;
    }

    /** The first segment that ends at {@code start} or later, or {@link #NONE}. */
    public int firstFrom(int start) {
      if (start > end()) {
        return NONE;
      }
      int segment = firstInBucket[start >> BUCKET_BITS];
      while (ends[segment] < start) {
        segment++;
      }
      return segment;
    }

    /** Whether the segment after {@code segment} starts right behind it. */
    public boolean touchesNext(int segment) {
      return segment + 1 < to && starts[segment + 1] == ends[segment] + 1;
    }
  }

  public SegmentIndex(SpliceGraph graph) {
    this.graph = graph;
    int count = 0;
    Map<String, List<Island>> byContig = new HashMap<>();
    for (Island island : graph.islands()) {
      count += island.segmentCount();
      byContig.computeIfAbsent(island.contig(), contig -> new ArrayList<>()).add(island);
    }
    starts = new int[count];
    ends = new int[count];
    islands = new int[count];
    locals = new int[count];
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

  /** Numbers the segments of one contig's islands, which may interleave. */
  private int number(List<Island> onContig, int from) {
    int to = from;
    for (Island island : onContig) {
      for (int local = 0; local < island.segmentCount(); local++) {
        starts[to++] = island.start(local);
      }
    }
    Arrays.sort(starts, from, to);
    for (Island island : onContig) {
      int segment = Arrays.binarySearch(starts, from, to, island.start(0));
      for (int local = 0; local < island.segmentCount(); local++) {
        while (starts[segment] < island.start(local)) {
          segment++;
        }
        ends[segment] = island.end(local);
        islands[segment] = island.index();
        locals[segment] = local;
      }
    }
    return to;
  }
}
