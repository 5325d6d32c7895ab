package org.isopath.tools.simulatereads.internal.library;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.isopath.tools.simulatereads.internal.reference.Template;

/**
 * Unspliced RNA, which covers a gene from its first base to its last.
 *
 * @param ratio unspliced molecules per mature one, as a mean over the genes
 */
record Unspliced(Shape shape, double ratio) {
  /** The standard deviation of the log ratio between genes. */
  private static final double GENE_SD = 0.7;

  /** The usual number of bases that the polymerase goes on before an intron behind it is gone. */
  private static final double SPLICING_LAG = 3000;

  private static final double LAG_SD = 0.5;

  /** Nascent coverage is constant within bins of this many bases. */
  private static final int BIN = 50;

  private static final int PILE_BINS = 4;
  private static final double PILES_PER_BIN = BIN / 15_000.0;

  /** A pile adds this many times the gene's mean coverage. */
  private static final double PILE_HEIGHT = 12;

  enum Shape {
    EVEN,
    /**
     * Introns are removed while the gene is transcribed, so coverage falls along each of them and
     * differs between them. Repeats and small RNAs add piles.
     */
    NASCENT
  }

  /** The ratio in one gene. */
  double ratio(Rng gene) {
    return ratio * Math.exp(GENE_SD * gene.nextGaussian() - GENE_SD * GENE_SD / 2);
  }

  /** The coverage of a gene's span, by the introns of the transcript that has most of them. */
  Coverage coverage(Template span, List<Template> transcripts, Rng gene) {
    if (ratio == 0 || shape == Shape.EVEN) {
      return Coverage.EVEN;
    }
    Template spliced =
        transcripts.stream().max(Comparator.comparingInt(Template::exonCount)).orElseThrow();
    int[][] introns = introns(span, spliced);
    double[] bins = sawTooth(span.length(), introns, gene);
    for (int[] intron : introns) {
      // A pile's fragments reach beyond it, so it keeps some bins away from the next exon.
      for (int bin = intron[0] / BIN + 1; bin + 3 * PILE_BINS < intron[1] / BIN; bin++) {
        if (gene.nextDouble() < PILES_PER_BIN) {
          Arrays.fill(bins, bin, bin + PILE_BINS, bins[bin] + PILE_HEIGHT);
        }
      }
    }
    return new Coverage(start -> bins[start / BIN], Vectors.max(bins));
  }

  /**
   * A base is in the RNA from its transcription until its intron is removed (Ameur et al. 2011). An
   * exon is counted with the intron after it. The mean over the bins is 1.
   */
  private static double[] sawTooth(int length, int[][] introns, Rng gene) {
    double[] bins = new double[(length - 1) / BIN + 1];
    int bin = 0;
    for (int i = 0; i <= introns.length; i++) {
      int end = i < introns.length ? introns[i][1] : length;
      double lag = SPLICING_LAG * Math.exp(LAG_SD * gene.nextGaussian());
      for (; bin * BIN < end; bin++) {
        bins[bin] = end - bin * BIN + lag;
      }
    }
    double mean = Vectors.sum(bins) / bins.length;
    return Arrays.stream(bins).map(level -> level / mean).toArray();
  }

  /** The start and exclusive end of each intron, in bases from the gene's 5' end and in order. */
  private static int[][] introns(Template span, Template transcript) {
    int[][] introns = new int[transcript.exonCount() - 1][];
    for (int i = 0; i < introns.length; i++) {
      int from = transcript.exonEnd(i) + 1 - span.start();
      int to = transcript.exonStart(i + 1) - span.start();
      if (span.isReversed()) {
        introns[introns.length - 1 - i] = new int[] {span.length() - to, span.length() - from};
      } else {
        introns[i] = new int[] {from, to};
      }
    }
    return introns;
  }
}
