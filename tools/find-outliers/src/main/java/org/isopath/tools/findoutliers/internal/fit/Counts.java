package org.isopath.tools.findoutliers.internal.fit;

/**
 * One isoform against the rest of its module, in each sample.
 *
 * @param shares its share of the module; of no meaning where there are no fragments
 * @param fragments the number of fragments that the share rests on
 */
public record Counts(double[] shares, double[] fragments) {
  int samples() {
    return shares.length;
  }

  boolean has(int sample) {
    return fragments[sample] > 0;
  }

  /** The share of all fragments, with half a fragment added to either side. */
  double pooledShare(boolean[] leftOut) {
    double hits = 0.5;
    double total = 1;
    for (int i = 0; i < shares.length; i++) {
      if (has(i) && !leftOut[i]) {
        hits += shares[i] * fragments[i];
        total += fragments[i];
      }
    }
    return hits / total;
  }
}
