package org.isopath.scan.internal.junction;

import java.util.Arrays;
import java.util.function.Predicate;
import org.isopath.counts.Junction;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;
import org.isopath.scan.internal.library.Strands;
import org.isopath.scan.internal.read.Fragment;

/** The fragments over one intron, by the offset of the junction in the read and by direction. */
final class JunctionProfile {
  /**
   * An entry has a weight in its low bits, then 1 if read 1 is on the minus strand, then the
   * offset.
   */
  private static final int WEIGHT_BITS = 48;

  private static final long WEIGHT_MASK = (1L << WEIGHT_BITS) - 1;
  private static final int MAX_OFFSET = (1 << (Long.SIZE - 2 - WEIGHT_BITS)) - 1;

  private long[] entries = new long[2];
  private int size;
  private int forwardOverhang;
  private int reverseOverhang;

  /** Fragments whose XS tag says plus, less those whose tag says minus. */
  private int plusTagLead;

  void add(Fragment fragment, int offset, int overhang) {
    long key = (2L * Math.min(offset, MAX_OFFSET) + (fragment.forward ? 0 : 1)) << WEIGHT_BITS;
    int at = 0;
    for (int range = size; range > 0; range /= 2) {
      // A binary search without branches on the data, for the first entry from the key on.
      at += (range - range / 2) & (int) ((entries[at + range / 2] - key) >> 63);
    }
    if (at == size || entries[at] - key > WEIGHT_MASK) {
      if (size == entries.length) {
        entries = Arrays.copyOf(entries, 2 * size);
      }
      System.arraycopy(entries, at, entries, at + 1, size - at);
      entries[at] = key;
      size++;
    }
    entries[at] += fragment.weight;
    if (fragment.forward) {
      forwardOverhang = Math.max(forwardOverhang, overhang);
    } else {
      reverseOverhang = Math.max(reverseOverhang, overhang);
    }
    plusTagLead += fragment.plusTag();
  }

  /** The fragments that their library puts on {@code strand}. */
  double fragments(Strand strand, Strands strands) {
    long weight = 0;
    for (int i = 0; i < size; i++) {
      weight += strandOf(i, strands) == strand ? entries[i] & WEIGHT_MASK : 0;
    }
    return Fragment.fragments(weight);
  }

  /** The strand that most XS tags give. */
  Strand taggedStrand() {
    return plusTagLead == 0 ? Strand.UNKNOWN : plusTagLead > 0 ? Strand.PLUS : Strand.MINUS;
  }

  /** The junction of the fragments whose strand is {@code wanted}. */
  Junction junction(
      String contig,
      Interval intron,
      Strand strand,
      boolean annotated,
      Strands strands,
      Predicate<Strand> wanted) {
    int[] offsets = new int[size];
    long[] weights = new long[size];
    int used = 0;
    int overhang = 0;
    for (int i = 0; i < size; i++) {
      if (wanted.test(strandOf(i, strands))) {
        int offset = offset(i);
        overhang = Math.max(overhang, isForward(i) ? forwardOverhang : reverseOverhang);
        if (used == 0 || offsets[used - 1] != offset) {
          offsets[used++] = offset;
        }
        weights[used - 1] += entries[i] & WEIGHT_MASK;
      }
    }
    double[] counts = new double[used];
    Arrays.setAll(counts, i -> Fragment.fragments(weights[i]));

    return new Junction(
        contig,
        intron.start(),
        intron.end(),
        strand,
        annotated,
        overhang,
        Arrays.copyOf(offsets, used),
        counts);
  }

  private Strand strandOf(int entry, Strands strands) {
    Strand forward = strands.forward(offset(entry) == Junction.LONG_READ_OFFSET);
    return isForward(entry) ? forward : forward.opposite();
  }

  private int offset(int entry) {
    return (int) (entries[entry] >> (WEIGHT_BITS + 1));
  }

  private boolean isForward(int entry) {
    return (entries[entry] >> WEIGHT_BITS & 1) == 0;
  }
}
