package org.isopath.tools.simulatereads.internal.library;

import java.util.function.IntToDoubleFunction;
import org.isopath.tools.simulatereads.internal.reference.Bases;
import org.isopath.tools.simulatereads.internal.reference.Genome;
import org.isopath.tools.simulatereads.internal.reference.Template;

/** The weight that its bases give a fragment: by priming at both ends, and by GC content. */
final class SequenceBias {
  private static final int LENGTH_BINS = 32;

  /**
   * The mean weight is taken over about this many starts, or twenty times as many under priming.
   */
  private static final int STARTS = 400;

  /** Starts are never further apart than this, so that they meet every pile in an intron. */
  private static final int LONGEST_STRIDE = 49;

  private final Genome genome;
  private final GcBias gc;
  private final PrimingBias priming;
  private final boolean primed;

  SequenceBias(Genome genome, GcBias gc, PrimingBias priming) {
    this.genome = genome;
    this.gc = gc;
    this.priming = priming;
    primed = priming.highest() > 1;
  }

  private boolean isAbsent() {
    return !primed && gc.strength() == 0;
  }

  /** No fragment has a higher weight. */
  double highest() {
    return priming.highest() * priming.highest();
  }

  double weight(Template template, int offset, int length) {
    if (isAbsent()) {
      return 1;
    }
    byte[] bases = genome.bases(template.contig(), template.blocks(offset, length));
    double ends = priming.leftWeight(bases, 0) * priming.rightWeight(bases, length - 1);
    return gc.strength() == 0 ? ends : ends * gc.weight(gc.runningCounts(bases), 0, length);
  }

  /**
   * The mean weight of the fragments of a template. Lengths are taken in bins, within which running
   * sums give the weights of all right ends at once.
   *
   * @param startWeight how often fragments start at each distance from the 5' end
   */
  double meanWeight(Template template, FragmentLengths lengths, IntToDoubleFunction startWeight) {
    if (isAbsent()) {
      return 1;
    }
    byte[] bases = senseBases(template);
    int[] gcCounts = gc.runningCounts(bases);
    double[] rightSums = new double[bases.length + 1];
    for (int end = PrimingBias.WIDTH - 1; end < bases.length; end++) {
      rightSums[end + 1] = rightSums[end] + (primed ? priming.rightWeight(bases, end) : 1);
    }
    int step = lengths.longest() / LENGTH_BINS + 1;
    int stride = Math.min(LONGEST_STRIDE, 1 + bases.length / (primed ? 20 * STARTS : STARTS));
    double weighted = 0;
    double plain = 0;
    for (int start = 0; start + FragmentLengths.SHORTEST <= bases.length; start += stride) {
      int limit = Math.min(lengths.longest(), bases.length - start) + 1;
      double rest = 0;
      for (int from = FragmentLengths.SHORTEST; from < limit; from += step) {
        int to = Math.min(from + step, limit);
        double rightEnd = (rightSums[start + to - 1] - rightSums[start + from - 1]) / (to - from);
        double byGc = gc.strength() == 0 ? 1 : gc.weight(gcCounts, start, (from + to - 1) / 2);
        rest += lengths.probability(from, to) * rightEnd * byGc;
      }
      double place = startWeight.applyAsDouble(start);
      weighted += place * priming.leftWeight(bases, start) * rest;
      plain += place * lengths.probability(FragmentLengths.SHORTEST, limit);
    }
    return plain == 0 ? 1 : weighted / plain;
  }

  private byte[] senseBases(Template template) {
    byte[] bases = genome.bases(template);
    if (!template.isReversed()) {
      return bases;
    }
    byte[] sense = new byte[bases.length];
    for (int i = 0; i < sense.length; i++) {
      sense[i] = (byte) Bases.complement(bases[bases.length - 1 - i]);
    }
    return sense;
  }
}
