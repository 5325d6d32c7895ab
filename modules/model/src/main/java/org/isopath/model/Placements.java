package org.isopath.model;

/**
 * The joint distribution of a fragment's start and length on a transcript of one length (Rossell et
 * al. 2014, eq. 4), which gives the probability of a {@link Box} without summing over it.
 *
 * <p>That distribution is w(start) c(length), with w constant inside each bin of the start
 * distribution. The number of starts that a box leaves to one length is a sum of four ramps in that
 * length, so two running sums of c give the sum over all lengths.
 */
final class Placements {
  private final int length;
  private final int shortest;
  private final StartDistribution starts;

  /** By length l: the sums of c(k) and of k c(k) over all k up to l. */
  private final double[] mass;

  private final double[] moment;
  private final double scale;

  /**
   * Sets up the distribution.
   *
   * @param published whether a length has its own probability, as in the paper, or that times the
   *     number of its places
   */
  Placements(
      int length,
      int shortest,
      LengthDistribution lengths,
      StartDistribution starts,
      boolean published) {
    this.length = length;
    this.shortest = shortest;
    this.starts = starts;
    int longest = Math.min(length, lengths.longest());
    mass = new double[longest + 1];
    moment = new double[longest + 1];
    double[] shares = starts.shares();
    double[] probabilities = lengths.probabilities();

    int lastStart = length - shortest + 1;
    int bin = starts.bin(Math.max(1, lastStart), length);
    int binFloor = floorOf(bin);
    double belowBin = 0;
    for (int earlier = 0; earlier < bin; earlier++) {
      belowBin += weightOf(earlier);
    }
    double total = 0;
    for (int size = shortest; size <= longest; size++, lastStart--) {
      while (lastStart <= binFloor) {
        bin--;
        binFloor = floorOf(bin);
        belowBin = binFloor == 0 ? 0 : belowBin - weightOf(bin);
      }
      double weight = published ? probabilities[size] : probabilities[size] * lastStart;
      double perStart = weight / (belowBin + shares[bin] * (lastStart - binFloor));
      total += weight;
      mass[size] = mass[size - 1] + perStart;
      moment[size] = moment[size - 1] + size * perStart;
    }
    scale = total > 0 ? 1 / total : 0;
  }

  /** Every fragment that the transcript can give. */
  Box all() {
    return new Box(1, length, 1, length, shortest, mass.length - 1);
  }

  /** The probability of {@code box}, which lies inside {@link #all}. */
  double probability(Box box) {
    if (box.isEmpty()) {
      return 0;
    }
    int least = box.shortest();
    int most = box.longest();
    int from = Math.max(box.minStart(), box.minEnd() - most + 1);
    int last = Math.min(box.maxStart(), box.maxEnd() - least + 1);
    double sum = 0;
    for (int bin = starts.bin(from, length); from <= last; bin++) {
      int to = Math.min(last, starts.lastPosition(bin, length));
      double inBin =
          ramp(box.maxEnd() - from + 1, least, most)
              - ramp(box.maxEnd() - to, least, most)
              - ramp(box.minEnd() - from, least, most)
              + ramp(box.minEnd() - 1 - to, least, most);
      sum += starts.shares()[bin] * inBin;
      from = to + 1;
    }
    return Math.max(0, sum * scale);
  }

  /** The sum of c(l) max(0, x - l + 1) over the lengths from {@code least} to {@code most}. */
  private double ramp(int x, int least, int most) {
    int top = Math.min(x, most);
    return top < least
        ? 0
        : (x + 1.0) * (mass[top] - mass[least - 1]) - (moment[top] - moment[least - 1]);
  }

  /** The last position before {@code bin}. */
  private int floorOf(int bin) {
    return bin == 0 ? 0 : starts.lastPosition(bin - 1, length);
  }

  /** The sum of w over the positions of {@code bin}. */
  private double weightOf(int bin) {
    return starts.shares()[bin] * (floorOf(bin + 1) - floorOf(bin));
  }
}
