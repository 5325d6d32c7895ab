package org.isopath.counts;

/**
 * The reads of one event's two forms, and the forms' effective lengths, in each sample of a group.
 * A missing count is NaN.
 */
public record GroupCounts(
    double[] inclusion, double[] skipping, double[] inclusionLength, double[] skippingLength) {

  /** A group of {@code size} samples without reads, to be filled by {@link #set}. */
  public static GroupCounts empty(int size) {
    return new GroupCounts(new double[size], new double[size], new double[size], new double[size]);
  }

  public void set(
      int sample, double included, double skipped, double includedLength, double skippedLength) {
    inclusion[sample] = included;
    skipping[sample] = skipped;
    inclusionLength[sample] = includedLength;
    skippingLength[sample] = skippedLength;
  }

  public int size() {
    return inclusion.length;
  }

  /** Whether the sample has reads, and positions at which each form could have given one. */
  public boolean isInformative(int sample) {
    return inclusion[sample] + skipping[sample] > 0
        && inclusionLength[sample] > 0
        && skippingLength[sample] > 0;
  }

  /** The share of included molecules as the counts give it; NaN if the sample is uninformative. */
  public double psi(int sample) {
    double included = inclusion[sample] / inclusionLength[sample];
    double skipped = skipping[sample] / skippingLength[sample];
    return isInformative(sample) ? included / (included + skipped) : Double.NaN;
  }

  /** The same counts with the two forms exchanged. */
  public GroupCounts swapped() {
    return new GroupCounts(skipping, inclusion, skippingLength, inclusionLength);
  }
}
