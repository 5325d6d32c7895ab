package org.isopath.graph;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The exons of one transcript, gathered from lines in any order. */
final class Draft {
  /** What the lines of one transcript have in common. */
  record Key(String id, String geneId, String contig, Strand strand) {}

  private final LongArrayList pieces = new LongArrayList(4);
  private boolean hasExons;
  private boolean overlaps;
  private String geneName = "";

  /** Adds an exon, or a part of one, which counts only as long as there is no exon. */
  void add(FeatureType type, int start, int end) {
    if (type == FeatureType.EXON && !hasExons) {
      hasExons = true;
      pieces.clear();
    }
    if (type == FeatureType.EXON || !hasExons) {
      pieces.add((long) start << Integer.SIZE | end);
    }
  }

  /** The gene's name as the transcript's own lines give it, or empty. */
  String geneName() {
    return geneName;
  }

  void geneName(String name) {
    geneName = name;
  }

  boolean hasExons() {
    return hasExons;
  }

  /** Whether {@link #exons} has joined different exons that overlap. */
  boolean overlaps() {
    return overlaps;
  }

  /** The exons in genomic order, with those that touch or overlap joined. */
  List<Interval> exons() {
    long[] sorted = pieces.toLongArray();
    Arrays.sort(sorted);
    List<Interval> exons = new ArrayList<>(sorted.length);
    int start = (int) (sorted[0] >> Integer.SIZE);
    int end = (int) sorted[0];
    for (int i = 1; i < sorted.length; i++) {
      int next = (int) (sorted[i] >> Integer.SIZE);
      overlaps |= hasExons && next <= end && sorted[i] != sorted[i - 1];
      if (next > end + 1) {
        exons.add(new Interval(start, end));
        start = next;
      }
      end = Math.max(end, (int) sorted[i]);
    }
    exons.add(new Interval(start, end));
    return exons;
  }
}
