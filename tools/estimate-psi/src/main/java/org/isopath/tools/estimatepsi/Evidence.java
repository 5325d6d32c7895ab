package org.isopath.tools.estimatepsi;

/** The counts and effective lengths that a model has for one event. */
record Evidence(
    double inclusionCount, double skippingCount, double inclusionLength, double skippingLength) {
  /** The ratio of the counts per unit of length. */
  double ratio() {
    double inclusion = inclusionCount * skippingLength;
    return inclusion / (inclusion + skippingCount * inclusionLength);
  }

  /**
   * The posterior of psi if each count is Poisson with a rate per unit of length, and the rates
   * have priors in proportion to their power {@code prior - 1}.
   */
  Posterior posterior(double prior) {
    double a = inclusionCount + prior;
    double b = skippingCount + prior;
    return Posterior.aroundMode(
        psi ->
            a * Math.log(psi)
                + b * Math.log(1 - psi)
                - (a + b) * Math.log(psi * inclusionLength + (1 - psi) * skippingLength),
        Math.log(a / inclusionLength) - Math.log(b / skippingLength),
        Math.sqrt(1 / a + 1 / b));
  }
}
