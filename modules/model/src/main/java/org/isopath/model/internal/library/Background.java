package org.isopath.model.internal.library;

/**
 * The unspliced RNA at one place.
 *
 * @param rate its fragments per base, before any bias of sequence
 * @param relativeVariance the variance of that estimate over its square
 */
public record Background(double rate, double relativeVariance) {
  public static final Background NONE = new Background(0, 0);
}
