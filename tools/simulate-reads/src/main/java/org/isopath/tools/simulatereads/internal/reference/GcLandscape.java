package org.isopath.tools.simulatereads.internal.reference;

import org.isopath.stats.Rng;

/**
 * Random bases whose GC content varies as in a mammal: between regions of about 100,000 bases,
 * between stretches of a few hundred, and with more GC in exons and at the starts of genes.
 */
final class GcLandscape {
  static final double EXON_SHIFT = 0.07;
  static final double PROMOTER_SHIFT = 0.19;

  /** The GC-rich part at the start of a gene reaches this many bases to either side. */
  static final int PROMOTER_REACH = 250;

  private static final double MEAN = 0.44;
  private static final int REGION_WORDS = 4096;
  private static final double REGION_SD = 0.06;
  private static final int STRETCH_WORDS = 8;
  private static final double STRETCH_SD = 0.08;
  private static final int PRECISION_BITS = 7;
  private static final long LOW_BITS = 0x5555555555555555L;

  private GcLandscape() {}

  /** The 32 bases of word {@code index} of a contig, with {@code shift} added to their GC share. */
  static long word(long seed, int index, double shift) {
    double regional = REGION_SD * wave(seed + 1, index, REGION_WORDS);
    double local = STRETCH_SD * wave(seed + 2, index, STRETCH_WORDS);
    double gc = Math.max(0.15, Math.min(0.85, MEAN + regional + local + shift));
    Rng rng = Rng.stream(seed, index);
    long low = rng.nextLong() & LOW_BITS;
    // A base is C or G if its two bits differ.
    return low | ((low ^ (randomBits(gc, rng) & LOW_BITS)) << 1);
  }

  /** Standard normal values every {@code spacing} words, joined by straight lines. */
  private static double wave(long seed, int index, int spacing) {
    int knot = index / spacing;
    double along = (double) (index % spacing) / spacing;
    return (1 - along) * Rng.stream(seed, knot).nextGaussian()
        + along * Rng.stream(seed, knot + 1L).nextGaussian();
  }

  /** Bits that are each set with probability {@code p}, built up from its binary digits. */
  private static long randomBits(double p, Rng rng) {
    long digits = Math.round(p * (1 << PRECISION_BITS));
    long bits = 0;
    for (int i = 0; i < PRECISION_BITS; i++) {
      bits = ((digits >> i) & 1) == 1 ? bits | rng.nextLong() : bits & rng.nextLong();
    }
    return bits;
  }
}
