package org.isopath.tools.testpairadise;

/**
 * The reads of one event in the samples on one side of a comparison. The same index in the other
 * side's group is the sample's partner. A missing count is NaN.
 */
record Group(
    double[] inclusion, double[] skipping, double[] inclusionLength, double[] skippingLength) {

  /** A group of {@code size} samples without reads, to be filled by {@link #set}. */
  static Group empty(int size) {
    return new Group(new double[size], new double[size], new double[size], new double[size]);
  }

  void set(
      int sample, double included, double skipped, double includedLength, double skippedLength) {
    inclusion[sample] = included;
    skipping[sample] = skipped;
    inclusionLength[sample] = includedLength;
    skippingLength[sample] = skippedLength;
  }

  int size() {
    return inclusion.length;
  }

  /** Whether the sample has reads, and positions at which each form could have given one. */
  boolean isInformative(int sample) {
    return inclusion[sample] + skipping[sample] > 0
        && inclusionLength[sample] > 0
        && skippingLength[sample] > 0;
  }
}
