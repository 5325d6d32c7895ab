package org.isopath.scan.internal.cell;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.io.Stamp;
import org.isopath.counts.CellPath;
import org.isopath.counts.CellPaths;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Fate;
import org.isopath.graph.Strand;
import org.isopath.scan.CellRules;
import org.isopath.scan.bam.BamRecord;
import org.isopath.scan.internal.library.FateTally;
import org.isopath.scan.internal.library.Strands;
import org.isopath.scan.internal.path.PathIndex;
import org.isopath.scan.internal.path.PathTally;
import org.isopath.scan.internal.read.Fragment;
import org.isopath.scan.internal.read.Read;
import org.jspecify.annotations.Nullable;

/**
 * Counts the fragments of each cell on each path. Of the fragments with one UMI in one cell and
 * island, one stands for the molecule: that whose name has the least hash, among those that a
 * transcript explains if there are any. This choice favours no path and no order of the input.
 */
public final class CellCounter {
  /** A cell's number takes the upper bits of a key, and a slot or a UMI's hash the rest. */
  private static final int CELL_SHIFT = 44;

  private static final long BELOW_CELL = (1L << CELL_SHIFT) - 1;
  private static final long UNEXPLAINED_RANK = 1L << 62;

  private final CellLabels labels;
  private final boolean hasUmis;
  private final PathIndex pathIndex;
  private final PathTally pooled;
  private final FateTally fates;

  /**
   * By island, for the cells that are still being read. With UMIs, the key of a cell and a UMI has
   * the rank and slot of its best fragment; without, that of a cell and a slot has a count. A slot
   * is twice the path, plus 1 if read 1 is on the minus strand.
   */
  private final Int2ObjectOpenHashMap<Long2LongOpenHashMap> open = new Int2ObjectOpenHashMap<>();

  /** By slot: a cell and a count, then the next cell and count. A cell may come more than once. */
  private final Int2ObjectOpenHashMap<IntArrayList> closed = new Int2ObjectOpenHashMap<>();

  public CellCounter(CellRules rules, PathIndex pathIndex, PathTally pooled, FateTally fates) {
    this.labels = new CellLabels(rules);
    this.hasUmis = rules.umiTag() != null;
    this.pathIndex = pathIndex;
    this.pooled = pooled;
    this.fates = fates;
  }

  public void startFile(Path file) {
    if (labels.startFile(file)) {
      close();
    }
  }

  public void inspect(BamRecord record, Read read) {
    labels.label(record, read);
  }

  /** Gives {@code read} what only its mate has, and returns why they cannot count, or null. */
  public @Nullable Fate identify(Read read, @Nullable Read mate) {
    if (mate != null) {
      read.cell = read.cell == CellLabels.NO_CELL ? mate.cell : read.cell;
      read.umi = read.umi == CellLabels.NO_UMI ? mate.umi : read.umi;
    }
    if (read.cell == CellLabels.NO_CELL) {
      return Fate.NO_CELL;
    }
    return hasUmis && read.umi == CellLabels.NO_UMI ? Fate.NO_UMI : null;
  }

  /** Counts the fragment of an identified read. */
  public void add(Read read, Fragment fragment, int pathId) {
    Long2LongOpenHashMap island =
        open.computeIfAbsent(pathIndex.island(pathId).index(), key -> new Long2LongOpenHashMap(2));
    long cell = (long) read.cell << CELL_SHIFT;
    long slot = 2L * pathId + (fragment.forward ? 0 : 1);
    if (!hasUmis) {
      island.addTo(cell | slot, 1);
      return;
    }
    long rank =
        (pathIndex.transcript(pathId) == PathIndex.UNEXPLAINED ? UNEXPLAINED_RANK : 0)
            | ((fragment.name >>> 34) << 32)
            | slot;
    long key = cell | (read.umi & BELOW_CELL);
    long best = island.getOrDefault(key, Long.MAX_VALUE);
    island.put(key, Math.min(best, rank));
    fates.add(Fate.UMI_COPY, best == Long.MAX_VALUE ? 0 : 1);
  }

  /** Ends the counting, after which the pooled tally has all cells. */
  public void finish(List<Path> files) {
    labels.requireLabels(files);
    close();
  }

  /** The counts of the given cells in their order, or else of all that have any, by name. */
  public CellPaths paths(Stamp stamp, Strands strands, int islands, Log log) {
    List<String> names = labels.names();
    BitSet counted = countedCells();
    List<Integer> kept =
        labels.areGiven()
            ? IntStream.range(0, names.size()).boxed().toList()
            : counted.stream().boxed().sorted(Comparator.comparing(names::get)).toList();
    int[] places = new int[names.size()];
    IntStream.range(0, kept.size()).forEach(place -> places[kept.get(place)] = place);
    log.note(Numbers.grouped(counted.cardinality()) + " cells have fragments on paths");
    if (counted.cardinality() < kept.size()) {
      log.warn(
          "these cells have none: "
              + Words.some(
                  kept.stream().filter(cell -> !counted.get(cell)).map(names::get).toList()));
    }
    return new CellPaths(
        stamp,
        kept.stream().map(names::get).toList(),
        IntStream.range(0, islands).mapToObj(island -> drain(island, strands, places)).toList());
  }

  /** Moves the open counts into lists, which take a third of the room. */
  private void close() {
    for (int island : open.keySet().toIntArray()) {
      for (Long2LongMap.Entry entry : open.remove(island).long2LongEntrySet()) {
        int slot = (int) (hasUmis ? entry.getLongValue() : entry.getLongKey());
        int count = hasUmis ? 1 : Math.toIntExact(entry.getLongValue());
        IntArrayList counts = closed.computeIfAbsent(slot, key -> new IntArrayList(2));
        counts.add((int) (entry.getLongKey() >>> CELL_SHIFT));
        counts.add(count);
        pooled.addWhole(slot / 2, slot % 2 == 0, count);
      }
    }
  }

  private BitSet countedCells() {
    BitSet counted = new BitSet();
    for (IntArrayList counts : closed.values()) {
      for (int i = 0; i < counts.size(); i += 2) {
        counted.set(counts.getInt(i));
      }
    }
    return counted;
  }

  /** The paths of an island in their order. */
  private List<CellPath> drain(int island, Strands strands, int[] places) {
    Map<ExonPath, LongArrayList> entries = new TreeMap<>();
    for (int pathId : pathIndex.in(island)) {
      ExonPath path = pathIndex.path(pathId);
      Strand forward = strands.forward(path.isLongRead());
      for (int side = 0; side < 2; side++) {
        IntArrayList counts = closed.remove(2 * pathId + side);
        if (counts != null) {
          ExonPath stranded = path.withStrand(side == 0 ? forward : forward.opposite());
          LongArrayList ofPath = entries.computeIfAbsent(stranded, key -> new LongArrayList());
          for (int i = 0; i < counts.size(); i += 2) {
            ofPath.add(((long) places[counts.getInt(i)] << 32) | counts.getInt(i + 1));
          }
        }
      }
    }
    return entries.entrySet().stream()
        .map(path -> summed(path.getKey(), path.getValue().toLongArray()))
        .toList();
  }

  /** Sums entries that have a cell in their upper half and a count in their lower. */
  private static CellPath summed(ExonPath path, long[] entries) {
    Arrays.sort(entries);
    int[] cells = new int[entries.length];
    float[] fragments = new float[entries.length];
    int size = 0;
    for (long entry : entries) {
      if (size == 0 || cells[size - 1] != (int) (entry >>> 32)) {
        cells[size++] = (int) (entry >>> 32);
      }
      fragments[size - 1] += (float) (int) entry;
    }
    return new CellPath(path, Arrays.copyOf(cells, size), Arrays.copyOf(fragments, size));
  }
}
