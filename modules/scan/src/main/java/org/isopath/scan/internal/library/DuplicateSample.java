package org.isopath.scan.internal.library;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.isopath.counts.internal.Quality;
import org.isopath.scan.bam.BamRecord;
import org.isopath.scan.internal.read.Fragment;

/**
 * Estimates how often fragments are copies of each other, without duplicate marks. In a highly
 * expressed gene, different molecules share their ends by chance, so only sparsely covered windows
 * of the genome are used. Windows are sampled by their hash, which does not depend on the order of
 * the input.
 */
public final class DuplicateSample {
  private static final int WINDOW_BITS = 8;
  private static final int CAPACITY = 1 << 17;

  /** With no more distinct fragments in a window, about 1% or fewer coincide by chance. */
  private static final int SPARSE_PAIRS = 100;

  private static final int SPARSE_SINGLE_READS = 5;
  private static final int ENOUGH_FRAGMENTS = 200;
  private static final int PAIRED = 1;

  /** The key has the window's hash in its upper half, then the ends, and last {@link #PAIRED}. */
  private final Long2IntOpenHashMap copies = new Long2IntOpenHashMap();

  /** A window is sampled if its hash starts with this many zero bits. */
  private int level;

  private long offered;

  /** The estimates, as {@link Quality} describes them. */
  public record Estimate(double duplicateShare, double extraCopies, double extraCopiesPerMillion) {}

  /** Takes a fragment; {@code contig} is a number that its contig has in every file. */
  public void offer(Fragment fragment, int contig) {
    offered++;
    boolean paired = fragment.isPaired();
    int anchor = fragment.leftCore.isEmpty() ? fragment.right.end() : fragment.left.start();
    long window = BamRecord.mix((long) (contig + 1) << 32 | anchor >> WINDOW_BITS);
    if (Long.numberOfLeadingZeros(window) < level) {
      return;
    }
    long ends = BamRecord.mix((long) anchor << 32 | (paired ? fragment.right.end() : 0));
    long place = (ends >>> 34) << 2 | (fragment.forward ? 2 : 0) | (paired ? PAIRED : 0);
    copies.addTo((window >>> 32) << 32 | place, 1);
    while (copies.size() > CAPACITY) {
      level++;
      copies.keySet().removeIf((long key) -> Long.numberOfLeadingZeros(key) < level);
    }
  }

  public Estimate estimate() {
    Long2IntOpenHashMap distinctByWindow = new Long2IntOpenHashMap();
    copies.keySet().forEach((long key) -> distinctByWindow.addTo(windowAndLayout(key), 1));
    long distinct = 0;
    long fragments = 0;
    long others = 0;
    for (Long2IntMap.Entry entry : copies.long2IntEntrySet()) {
      long key = entry.getLongKey();
      int limit = (key & PAIRED) != 0 ? SPARSE_PAIRS : SPARSE_SINGLE_READS;
      if (distinctByWindow.get(windowAndLayout(key)) <= limit) {
        distinct++;
        fragments += entry.getIntValue();
        others += entry.getIntValue() * (entry.getIntValue() - 1L);
      }
    }
    double total = fragments < ENOUGH_FRAGMENTS ? Double.NaN : fragments;
    return new Estimate(1 - distinct / total, others / total, others / total * 1e6 / offered);
  }

  private static long windowAndLayout(long key) {
    return (key >>> 32) << 1 | (key & PAIRED);
  }
}
