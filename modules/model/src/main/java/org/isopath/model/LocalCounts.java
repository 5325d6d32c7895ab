package org.isopath.model;

/**
 * What one sample's fragments say about the forms of one event or module. The arrays are by form,
 * shared, and not to be changed.
 *
 * @param mixture one class for each set of forms that some fragments fit (a consistency pattern)
 * @param uniqueCounts the fragments that fit only this form
 * @param uniqueLengths the effective length of the form for those fragments
 * @param reliability the power, at most 1, to raise the likelihood to; it is below 1 where
 *     fragments had to be shared with other transcripts that are hard to tell from the forms
 */
public record LocalCounts(
    Mixture mixture, double[] uniqueCounts, double[] uniqueLengths, double reliability) {
  /** The likelihood that methods use: the mixture, raised to the reliability. */
  public Mixture likelihood() {
    return mixture.raisedTo(reliability);
  }
}
