package org.isopath.counts;

/**
 * Fragments of known length.
 *
 * @param lengths their lengths
 * @param spans the lengths of the exons or transcripts that they had to fit in, rounded
 */
public record LengthEvidence(Histogram lengths, Histogram spans) {
  /** A pair that implies a longer fragment is no evidence. */
  public static final int MAX_LENGTH = 2000;
}
