package org.isopath.tools.simulatereads;

import java.util.function.IntToDoubleFunction;

/**
 * A preference for certain bases at both ends of a fragment, as random priming has. Each of the
 * first four bases, read inwards from the end, multiplies the weight by exp(±strength / 2), so that
 * the log weight of an end has the standard deviation {@code strength}.
 */
record SequenceBias(Genome genome, double strength) {
  /** For each place from the end: +1 or -1 for A, C, G and T. */
  private static final int[][] LIKING = {
    {-1, 1, 1, -1}, {-1, 1, -1, 1}, {1, -1, 1, -1}, {1, -1, -1, 1}
  };

  private static final int WIDTH = LIKING.length;
  private static final int LENGTH_BINS = 32;

  /** The weight of a fragment, as a share of the highest that there is. */
  double acceptance(Template template, int offset, int length) {
    if (strength == 0) {
      return 1;
    }
    byte[] left = genome.bases(template.contig(), template.blocks(offset, WIDTH));
    byte[] right = genome.bases(template.contig(), template.blocks(offset + length - WIDTH, WIDTH));
    int score = leftScore(left, 0) + rightScore(right, WIDTH - 1);
    return Math.exp(strength / 2 * (score - 2 * WIDTH));
  }

  /**
   * The mean weight of the fragments of a template, which is 1 on endless random sequence. Lengths
   * are taken in bins, within which running sums give the weights of all right ends at once.
   *
   * @param startWeight the weight of each distance from the 5' end
   */
  double meanWeight(Template template, FragmentLengths lengths, IntToDoubleFunction startWeight) {
    if (strength == 0 || lengths.effectiveLength(template.length()) == 0) {
      return 1;
    }
    byte[] bases = senseBases(template);
    double[] weights = endWeights();
    double[] rightSums = new double[bases.length + 1];
    for (int end = WIDTH - 1; end < bases.length; end++) {
      rightSums[end + 1] = rightSums[end] + weights[WIDTH + rightScore(bases, end)];
    }
    int step = lengths.longest() / LENGTH_BINS + 1;
    double weighted = 0;
    double plain = 0;
    for (int start = 0; start + FragmentLengths.SHORTEST <= bases.length; start++) {
      int limit = Math.min(lengths.longest(), bases.length - start) + 1;
      double rightEnds = 0;
      for (int from = FragmentLengths.SHORTEST; from < limit; from += step) {
        int to = Math.min(from + step, limit);
        double sum = rightSums[start + to - 1] - rightSums[start + from - 1];
        rightEnds += lengths.probability(from, to) * sum / (to - from);
      }
      double place = startWeight.applyAsDouble(start);
      weighted += place * weights[WIDTH + leftScore(bases, start)] * rightEnds;
      plain += place * lengths.probability(FragmentLengths.SHORTEST, limit);
    }
    return weighted / plain;
  }

  private byte[] senseBases(Template template) {
    byte[] bases = Bases.letters(genome.bases(template), template.isReversed());
    for (int i = 0; i < bases.length; i++) {
      bases[i] = (byte) Bases.code(bases[i]);
    }
    return bases;
  }

  /** The weight of an end, by its score plus {@link #WIDTH}. */
  private double[] endWeights() {
    double[] weights = new double[2 * WIDTH + 1];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Math.exp(strength / 2 * (i - WIDTH)) / Math.pow(Math.cosh(strength / 2), WIDTH);
    }
    return weights;
  }

  private static int leftScore(byte[] bases, int first) {
    int score = 0;
    for (int i = 0; i < WIDTH; i++) {
      score += LIKING[i][bases[first + i]];
    }
    return score;
  }

  private static int rightScore(byte[] bases, int last) {
    int score = 0;
    for (int i = 0; i < WIDTH; i++) {
      score += LIKING[i][Bases.complement(bases[last - i])];
    }
    return score;
  }
}
