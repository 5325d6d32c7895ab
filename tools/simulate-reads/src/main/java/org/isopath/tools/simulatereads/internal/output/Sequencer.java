package org.isopath.tools.simulatereads.internal.output;

import java.util.Arrays;
import org.isopath.graph.Interval;
import org.isopath.stats.Rng;
import org.isopath.tools.simulatereads.internal.library.Pool;
import org.isopath.tools.simulatereads.internal.reference.Bases;
import org.isopath.tools.simulatereads.internal.reference.Genome;
import org.isopath.tools.simulatereads.internal.reference.Variants;

/**
 * Calls the bases of reads. Qualities come in three bins, as on a NovaSeq: most are high, and a
 * base of lower quality (a dip) is wrong as often as its quality says.
 */
public final class Sequencer {
  private static final byte HIGH = 37;
  private static final byte MEDIUM = 25;
  private static final byte LOW = 11;
  private static final double MEDIUM_ERROR = Math.pow(10, -MEDIUM / 10.0);
  private static final double LOW_ERROR = Math.pow(10, -LOW / 10.0);

  /** The share of the dips that reach the low bin. */
  private static final double LOW_SHARE = 0.3;

  /**
   * A read in genomic order.
   *
   * @param mismatches the number of aligned bases that differ from the genome
   */
  record Call(byte[] bases, byte[] qualities, int mismatches) {}

  private final Genome genome;
  private final Variants variants;

  /** Dips fall on bases independently, so the gaps between them are geometric with this scale. */
  private final double gapScale;

  public Sequencer(Genome genome, Variants variants, double errorRate) {
    this.genome = genome;
    this.variants = variants;
    double dipRate = errorRate / (LOW_SHARE * LOW_ERROR + (1 - LOW_SHARE) * MEDIUM_ERROR);
    gapScale = -1 / Math.log1p(-dipRate);
  }

  Call call(Read read, Interval[] blocks) {
    Rng rng = read.rng();
    byte[] reference = genome.bases(read.contig(), blocks);
    int from = read.leftClip();
    byte[] bases = new byte[from + reference.length + read.rightClip()];
    System.arraycopy(reference, 0, bases, from, reference.length);
    randomise(bases, 0, from, rng);
    randomise(bases, from + reference.length, bases.length, rng);
    Pool pool = read.fragment().pool();
    if (pool.alternative()) {
      variants.substitute(pool.specimen().subject(), read.contig(), blocks, bases, from);
    }
    byte[] qualities = miscall(bases, rng);
    int mismatches = 0;
    for (int i = 0; i < reference.length; i++) {
      mismatches += bases[from + i] == reference[i] ? 0 : 1;
    }
    return new Call(bases, qualities, mismatches);
  }

  private static void randomise(byte[] bases, int from, int to, Rng rng) {
    for (int i = from; i < to; i++) {
      bases[i] = (byte) rng.nextInt(4);
    }
  }

  /** Puts errors into {@code bases}, and returns their qualities. */
  private byte[] miscall(byte[] bases, Rng rng) {
    byte[] qualities = new byte[bases.length];
    Arrays.fill(qualities, HIGH);
    for (double at = gap(rng); at < bases.length; at += 1 + gap(rng)) {
      int i = (int) at;
      boolean low = rng.nextDouble() < LOW_SHARE;
      qualities[i] = low ? LOW : MEDIUM;
      if (rng.nextDouble() < (low ? LOW_ERROR : MEDIUM_ERROR)) {
        bases[i] = Bases.other(bases[i], rng);
      }
    }
    return qualities;
  }

  private double gap(Rng rng) {
    return Math.floor(gapScale * rng.nextExponential());
  }
}
