package org.isopath.model.internal.bias.learn;

import org.isopath.model.LengthDistribution;
import org.isopath.model.internal.bias.TranscriptBins;

/**
 * Which fragments could have shown an end in a bin of a transcript. Where reads show only the 3'
 * end of a fragment, its start is taken to lie the mean length before that.
 */
final class Exposures {
  /** Every bin keeps a trace of exposure, so that a stray fragment has a likelihood. */
  private static final double LEAST = 1e-3;

  private final boolean seesStarts;
  private final double meanLength;

  /** By length: the probability of that length or a shorter one. */
  private final double[] cumulative;

  Exposures(LengthDistribution lengths, boolean seesStarts) {
    this.seesStarts = seesStarts;
    meanLength = lengths.mean();
    cumulative = lengths.probabilities().clone();
    for (int length = 1; length < cumulative.length; length++) {
      cumulative[length] += cumulative[length - 1];
    }
  }

  /** Where the fragments start whose end is seen in the middle of bin {@code i}. */
  double start(TranscriptBins along, int i) {
    double middle = (along.before(i) + 1 + along.lasts()[i]) / 2.0;
    return seesStarts ? middle : Math.max(1, middle - meanLength + 1);
  }

  /** The share of those fragments that fit into the transcript. */
  double fitting(TranscriptBins along, int i) {
    double sum = 0;
    for (int position = along.before(i) + 1; position <= along.lasts()[i]; position++) {
      int room = seesStarts ? along.length() - position + 1 : position;
      sum += cumulative[Math.min(room, cumulative.length - 1)];
    }
    return Math.max(LEAST, sum / (along.lasts()[i] - along.before(i)));
  }
}
