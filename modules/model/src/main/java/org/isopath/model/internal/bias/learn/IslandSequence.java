package org.isopath.model.internal.bias.learn;

import java.util.Arrays;
import org.isopath.counts.internal.Bins;
import org.isopath.graph.Island;

/**
 * What is kept of the genome for one island.
 *
 * @param gc by bin, the percentage of G and C; at least 1, since 0 stands for no sequence
 * @param segments the bases of the segments in turn, each with {@link #FLANK} more on both sides
 */
record IslandSequence(byte[] gc, byte[] segments) {
  /** The bases that {@link EndPreference} looks at beyond a position. */
  static final int FLANK = 13;

  /** The GC content of a long bin of an intron comes from this many of its bases. */
  private static final int MOST_BASES = 400;

  /** What each letter adds to a sum that has the known bases above this, and G and C below. */
  private static final int KNOWN = 1 << 16;

  private static final int[] TALLIES = new int[1 << Byte.SIZE];

  static {
    Arrays.setAll(
        TALLIES, base -> base == 'N' ? 0 : base == 'G' || base == 'C' ? KNOWN + 1 : KNOWN);
  }

  /** Takes the bases of the island's contig, of which there are {@code length}. */
  static IslandSequence of(Island island, byte[] contig, int length) {
    Bins bins = Bins.of(island);
    byte[] gc = new byte[bins.size()];
    int size = 0;
    for (int segment = 0; segment < island.segmentCount(); segment++) {
      int end = island.end(segment);
      int next = segment + 1 < island.segmentCount() ? island.start(segment + 1) - 1 : end;
      fillGc(
          gc,
          bins.segmentFrom(segment),
          bins.segmentWidth(segment),
          contig,
          island.start(segment) - 1,
          end);
      fillGc(gc, bins.gapFrom(segment), bins.gapWidth(segment), contig, end, next);
      size += island.length(segment) + 2 * FLANK;
    }
    byte[] segments = new byte[size];
    for (int segment = 0, at = 0; segment < island.segmentCount(); segment++) {
      int from = island.start(segment) - 1 - FLANK;
      int count = island.length(segment) + 2 * FLANK;
      if (from >= 0 && count <= length - from) {
        System.arraycopy(contig, from, segments, at, count);
      } else {
        for (int i = 0; i < count; i++) {
          segments[at + i] = contig[Math.floorMod(from + i, length)];
        }
      }
      at += count;
    }
    return new IslandSequence(gc, segments);
  }

  int[] gcPercents() {
    int[] percents = new int[gc.length];
    for (int bin = 0; bin < gc.length; bin++) {
      percents[bin] = gc[bin];
    }
    return percents;
  }

  /** Fills in the bins that cover the bases {@code from} up to {@code to}. */
  private static void fillGc(byte[] gc, int firstBin, int width, byte[] contig, int from, int to) {
    for (int start = from, bin = firstBin; start < to; bin++) {
      int end = start + Math.min(width, to - start);
      gc[bin] = (byte) gcPercent(contig, start, end);
      start = end;
    }
  }

  private static int gcPercent(byte[] contig, int from, int to) {
    int step = (to - from) / MOST_BASES + 1;
    int sum = 0;
    for (int i = 0, count = (to - from - 1) / step + 1; i < count; i++) {
      sum += TALLIES[contig[from + i * step] & 0xff];
    }
    int known = sum / KNOWN;
    return known == 0 ? 50 : Math.max(1, Math.round(100f * (sum % KNOWN) / known));
  }
}
