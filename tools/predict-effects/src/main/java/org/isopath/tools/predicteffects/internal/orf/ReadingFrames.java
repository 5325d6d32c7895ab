package org.isopath.tools.predicteffects.internal.orf;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.isopath.graph.Interval;

/** The bases of a gene that an annotated CDS covers, in each of the three frames. */
final class ReadingFrames {
  /** A base is in frame {@code f} if its place in its codon is its position less f, modulo 3. */
  private final List<BitSet> frames = List.of(new BitSet(), new BitSet(), new BitSet());

  private final int origin;

  /** Takes the gene's most 5' position, as {@link Mrna#along} counts it. */
  ReadingFrames(int origin) {
    this.origin = origin;
  }

  void add(Orf orf) {
    Mrna mrna = orf.mrna();
    for (Interval part : mrna.between(orf.start(), orf.end())) {
      int first = mrna.fivePrime(part);
      int bit = bit(mrna, first);
      frames
          .get(Math.floorMod(bit - (mrna.offsetOf(first) - orf.start()), 3))
          .set(bit, bit + part.length());
    }
  }

  /**
   * The offset of the first codon of {@code mrna} that has an annotated coding base, in its frame.
   */
  OptionalInt firstCodon(Mrna mrna) {
    int best = Integer.MAX_VALUE;
    int codon = 0;
    for (Interval exon : mrna.exons()) {
      int bit = bit(mrna, mrna.fivePrime(exon));
      for (int frame = 0; frame < frames.size(); frame++) {
        int found = frames.get(frame).nextSetBit(Math.max(0, bit));
        int offset = mrna.offsetOf(mrna.fivePrime(exon)) + found - bit;
        if (found >= 0 && found < bit + exon.length() && offset < best) {
          best = offset;
          codon = offset - Math.floorMod(found - frame, 3);
        }
      }
    }
    return best == Integer.MAX_VALUE
        ? OptionalInt.empty()
        : OptionalInt.of(codon < 0 ? codon + 3 : codon);
  }

  /** The offset up to which a reading from {@code start} stays in an annotated frame. */
  int knownUpTo(Mrna mrna, int start) {
    int known = mrna.length();
    for (Interval part : mrna.between(start, mrna.length())) {
      int offset = mrna.offsetOf(mrna.fivePrime(part));
      int bit = bit(mrna, mrna.fivePrime(part));
      int run =
          bit < 0
              ? 0
              : frames.get(Math.floorMod(bit - (offset - start), 3)).nextClearBit(bit) - bit;
      if (run < part.length()) {
        known = Math.min(known, offset + run);
      }
    }
    return known;
  }

  private int bit(Mrna mrna, int position) {
    return mrna.along(position) - origin;
  }
}
