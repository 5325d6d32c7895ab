package org.isopath.tools.quantify;

/** A way to draw from the posterior. */
enum Sampler {
  GIBBS(200),
  MH(10_000);

  private final int defaultIterations;

  Sampler(int defaultIterations) {
    this.defaultIterations = defaultIterations;
  }

  int defaultIterations() {
    return defaultIterations;
  }
}
