package org.isopath.counts;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isopath.counts.internal.Coverage;
import org.isopath.counts.internal.ReadEnds;
import org.isopath.graph.Island;
import org.isopath.graph.Strand;
import org.jspecify.annotations.Nullable;

/**
 * The counts of all islands in two arrays each, unpacked whenever an island is asked for. As
 * objects, a sample's million paths take four times the memory and keep the collector busy.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals index arrays of this class only, where maps are slow.
final class PackedCounts extends AbstractList<IslandCounts> {
  private static final Strand[] STRANDS = Strand.values();
  private static final int STRAY = 1;
  private static final int LONG_READ = 2;
  private static final int STRAND_SHIFT = 2;
  private static final int HEAD = 3;

  /**
   * For each path: its flags with its strand, the sizes of its reads, their segments, and the ends
   * of a long read.
   */
  private final int[][] paths;

  private final double[][] fragments;
  private final @Nullable Coverage[] coverages;
  private final IntArrayList openPaths = new IntArrayList();
  private final DoubleArrayList openFragments = new DoubleArrayList();
  private int open;

  PackedCounts(int islands) {
    paths = new int[islands][0];
    fragments = new double[islands][0];
    coverages = new Coverage[islands];
  }

  /** Reads the rest of a row of {@link PathsFile}, from the cell {@code stray} on. */
  void read(StampedReader table, Island island) {
    if (island.index() < open) {
      throw table.damaged("the islands are out of order");
    }
    if (island.index() > open) {
      finish();
      open = island.index();
    }
    int head = openPaths.size();
    int flags = table.symbol("01") == '1' ? STRAY : 0;
    flags |= Strand.of(table.symbol("+-.")).ordinal() << STRAND_SHIFT;
    openPaths.size(head + HEAD);
    int left = table.addIndices(island.segmentCount(), openPaths);
    int right = 0;
    if (table.skipPrefix(PathsFile.ENDS)) {
      flags |= LONG_READ;
      openPaths.add(table.signed());
      openPaths.add(table.signed());
    } else {
      right = table.addIndices(island.segmentCount(), openPaths);
    }
    if (left + right == 0) {
      throw table.damaged("a path has no segment");
    }
    openPaths.set(head, flags);
    openPaths.set(head + 1, left);
    openPaths.set(head + 2, right);
    openFragments.add(table.amount());
  }

  void setCoverage(int island, Coverage coverage) {
    coverages[island] = coverage;
  }

  /** Closes the island that is being added to. */
  void finish() {
    paths[open] = openPaths.toIntArray();
    fragments[open] = openFragments.toDoubleArray();
    openPaths.clear();
    openFragments.clear();
  }

  @Override
  public IslandCounts get(int island) {
    int[] packed = paths[island];
    List<PathCount> onGraph = new ArrayList<>(fragments[island].length);
    List<PathCount> strays = new ArrayList<>();
    int at = 0;
    for (double count : fragments[island]) {
      int left = at + HEAD;
      int right = left + packed[at + 1];
      int end = right + packed[at + 2];
      boolean isLong = (packed[at] & LONG_READ) != 0;
      ExonPath path =
          new ExonPath(
              STRANDS[packed[at] >> STRAND_SHIFT],
              Arrays.copyOfRange(packed, left, right),
              Arrays.copyOfRange(packed, right, end),
              isLong ? new ReadEnds(packed[end], packed[end + 1]) : null);
      ((packed[at] & STRAY) != 0 ? strays : onGraph).add(new PathCount(path, count));
      at = isLong ? end + 2 : end;
    }
    return new IslandCounts(onGraph, strays, Optional.ofNullable(coverages[island]));
  }

  @Override
  public int size() {
    return paths.length;
  }
}
