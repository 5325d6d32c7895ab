package org.isopath.tools.findoutliers.internal.fit;

/** What is expected of one isoform in each sample, without that sample's own fragments. */
public interface Expectation {

  /** That of an isoform whose share hardly differs between samples. */
  static Expectation steady(Counts counts) {
    double pooled = counts.pooledShare(new boolean[counts.samples()]);
    return new Expectation() {
      @Override
      public double share(int sample) {
        return pooled;
      }

      @Override
      public double tail(int sample) {
        return 1;
      }
    };
  }

  double share(int sample);

  /** The one-sided p-value of the sample's share; 1 where it is plainly unremarkable. */
  double tail(int sample);
}
