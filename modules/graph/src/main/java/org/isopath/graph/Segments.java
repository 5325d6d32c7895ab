package org.isopath.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/** The first and last bases of the pieces that exons fall into when cut at every exon's bounds. */
record Segments(int[] starts, int[] ends) {
  static Segments cut(List<Interval> exons) {
    // A cut lies behind the base that it names, and its lowest bit tells whether an exon opens.
    long[] cuts = new long[2 * exons.size()];
    for (int i = 0; i < exons.size(); i++) {
      cuts[2 * i] = 2 * (exons.get(i).start() - 1L) + 1;
      cuts[2 * i + 1] = 2L * exons.get(i).end();
    }
    Arrays.sort(cuts);
    IntArrayList starts = new IntArrayList();
    IntArrayList ends = new IntArrayList();
    int open = 0;
    int previous = 0;
    for (long cut : cuts) {
      int base = (int) (cut >> 1);
      if (open > 0 && base > previous) {
        starts.add(previous + 1);
        ends.add(base);
      }
      open += (cut & 1) == 1 ? 1 : -1;
      previous = base;
    }
    return new Segments(starts.toIntArray(), ends.toIntArray());
  }

  /** The segments of ascending {@code exons}, which were among those that were cut. */
  int[] chain(List<Interval> exons) {
    IntArrayList chain = new IntArrayList();
    for (Interval exon : exons) {
      int segment = Arrays.binarySearch(starts, exon.start());
      while (segment < ends.length && ends[segment] <= exon.end()) {
        chain.add(segment++);
      }
    }
    return chain.toIntArray();
  }
}
