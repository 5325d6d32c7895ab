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
import org.isopath.graph.Strand;
import org.jspecify.annotations.Nullable;

/**
 * The counts of all islands in two arrays each, unpacked whenever an island is asked for. As
 * objects, a sample's million paths take four times the memory and keep the collector busy.
 */
final class PackedCounts extends AbstractList<IslandCounts> {
  private static final String STRANDS = "+-.";
  private static final int STRAY = 1;
  private static final int LONG_READ = 2;

  /**
   * For each path: its flags, its strand, the sizes of its reads, their segments, and the ends of a
   * long read.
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

  /** Adds a path, or returns false if a later island has been begun. */
  boolean add(int island, boolean stray, ExonPath path, double count) {
    if (island < open) {
      return false;
    }
    if (island > open) {
      finish();
      open = island;
    }
    ReadEnds ends = path.ends();
    openPaths.add((stray ? STRAY : 0) | (ends == null ? 0 : LONG_READ));
    openPaths.add(STRANDS.indexOf(path.strand().toString().charAt(0)));
    openPaths.add(path.left().length);
    openPaths.add(path.right().length);
    openPaths.addElements(openPaths.size(), path.left());
    openPaths.addElements(openPaths.size(), path.right());
    if (ends != null) {
      openPaths.add(ends.left());
      openPaths.add(ends.right());
    }
    openFragments.add(count);
    return true;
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
      int left = at + 4;
      int right = left + packed[at + 2];
      int end = right + packed[at + 3];
      boolean isLong = (packed[at] & LONG_READ) != 0;
      ExonPath path =
          new ExonPath(
              Strand.of(STRANDS.charAt(packed[at + 1])),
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
