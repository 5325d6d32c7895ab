package org.isopath.model;

import org.isopath.model.internal.bias.StartWeights;

/**
 * The joint distribution of a fragment's start and length on a transcript of one length (Rossell et
 * al. 2014, eq. 4), which gives the probability of a range of starts and ends without summing over
 * it.
 *
 * <p>That distribution is w(start) c(length), with w constant inside each stretch of the {@link
 * StartWeights}. The number of starts that such ranges leave to one length is a sum of four ramps
 * in that length, so two running sums of c give the sum over all lengths.
 */
final class Placements {
  private final int length;
  private final int shortest;
  private final StartWeights starts;

  /** By length l: the sums of c(k) and of k c(k) over all k up to l. */
  private final double[] mass;

  private final double[] moment;
  private final double scale;
  private final boolean absolute;

  private Placements(
      int shortest,
      StartWeights starts,
      double[] mass,
      double[] moment,
      double total,
      boolean absolute) {
    this.absolute = absolute;
    this.length = starts.lasts()[starts.lasts().length - 1];
    this.shortest = shortest;
    this.starts = starts;
    this.mass = mass;
    this.moment = moment;
    scale = total > 0 ? 1 / total : 0;
  }

  /**
   * Starts that move fragments along a transcript, and do not change their number.
   *
   * @param published whether a length has its own probability, as in the paper, or that times the
   *     number of its places
   */
  static Placements relative(
      int shortest, LengthDistribution lengths, StartWeights starts, boolean published) {
    int[] lasts = starts.lasts();
    int length = lasts[lasts.length - 1];
    int longest = Math.min(length, lengths.longest());
    double[] mass = new double[longest + 1];
    double[] moment = new double[longest + 1];
    double[] sums = new double[lasts.length + 1];
    for (int i = 0; i < lasts.length; i++) {
      sums[i + 1] = sums[i] + starts.weights()[i] * (lasts[i] - starts.before(i));
    }
    double total = 0;
    for (int size = shortest, bin = lasts.length - 1; size <= longest; size++) {
      int lastStart = length - size + 1;
      while (lastStart <= starts.before(bin)) {
        bin--;
      }
      double weight = lengths.probabilities()[size] * (published ? 1 : lastStart);
      double perStart =
          weight / (sums[bin] + starts.weights()[bin] * (lastStart - starts.before(bin)));
      total += weight;
      mass[size] = mass[size - 1] + perStart;
      moment[size] = moment[size - 1] + size * perStart;
    }
    return new Placements(shortest, starts, mass, moment, total, false);
  }

  /** Starts that are rates, given the running sums of the probabilities of lengths. */
  static Placements absolute(int shortest, double[] mass, double[] moment, StartWeights starts) {
    Placements unscaled = new Placements(shortest, starts, mass, moment, 1, true);
    return new Placements(
        shortest,
        starts,
        mass,
        moment,
        unscaled.probability(1, unscaled.length, 1, unscaled.length),
        true);
  }

  /** The rate of starts at a position, over that of even starts. */
  double rate(int position) {
    return absolute ? starts.weights()[starts.stretchOf(position)] : 1;
  }

  /** The sum of w(start) c(length) over all fragments. */
  double total() {
    return scale > 0 ? 1 / scale : 0;
  }

  StartWeights starts() {
    return starts;
  }

  /** What turns sums of w(start) c(length) into probabilities. */
  double scale() {
    return scale;
  }

  /** The sum of c(length) over the fragments from these starts that end at or before a base. */
  double endingBy(int end, int minStart, int maxStart) {
    return ramp(end - minStart + 1) - ramp(end - maxStart);
  }

  /** The probability that the first and the last base lie in these ranges of the transcript. */
  double probability(int minStart, int maxStart, int minEnd, int maxEnd) {
    int least = Math.max(shortest, minEnd - maxStart + 1);
    int most = Math.min(mass.length - 1, maxEnd - minStart + 1);
    if (minStart > maxStart || minEnd > maxEnd || least > most) {
      return 0;
    }
    int from = Math.max(minStart, minEnd - most + 1);
    int last = Math.min(maxStart, maxEnd - least + 1);
    double sum = 0;
    for (int bin = starts.stretchOf(from); from <= last; bin++) {
      int to = Math.min(last, starts.lasts()[bin]);
      double inBin =
          ramp(maxEnd - from + 1, least, most)
              - ramp(maxEnd - to, least, most)
              - ramp(minEnd - from, least, most)
              + ramp(minEnd - 1 - to, least, most);
      sum += starts.weights()[bin] * inBin;
      from = to + 1;
    }
    return sum > 0 ? sum * scale : 0;
  }

  /** The sum of c(l) max(0, x - l + 1) over all lengths. */
  private double ramp(int x) {
    int top = Math.max(0, Math.min(x, mass.length - 1));
    return (x + 1.0) * mass[top] - moment[top];
  }

  /** The same over the lengths from {@code least} to {@code most}. */
  private double ramp(int x, int least, int most) {
    int top = Math.min(x, most);
    return top < least
        ? 0
        : (x + 1.0) * (mass[top] - mass[least - 1]) - (moment[top] - moment[least - 1]);
  }
}
