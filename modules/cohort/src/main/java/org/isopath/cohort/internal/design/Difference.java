package org.isopath.cohort.internal.design;

/**
 * A difference between the shares of groups.
 *
 * @param reference the index of the group that counts negatively; in an interaction, that of the
 *     test group of the reference contrast
 * @param weights the weight of each group in the difference
 */
public record Difference(int reference, int test, double[] weights) {
  public double of(double[] shares) {
    double sum = 0;
    for (int group = 0; group < shares.length; group++) {
      sum += weights[group] == 0 ? 0 : weights[group] * shares[group];
    }
    return sum;
  }
}
