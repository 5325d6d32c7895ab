package org.isopath.counts.internal;

/**
 * Measures of a library that need no model. One that is not known is NaN.
 *
 * @param splicedShare the share of the reads on exon paths or partly in exons that are spliced
 * @param expectedSplicedShare what it would be if reads lay evenly on the genes' transcripts
 * @param intronicShare the share of the fragments in genes that are unspliced and in no exon
 * @param duplicateShare the share of the fragments that repeat both ends of another, where reads
 *     are too sparse for that to happen by chance; it rises with the depth
 * @param extraCopies the mean number of other copies that a fragment has there; duplicates multiply
 *     the variance of a count by 1 plus this
 * @param extraCopiesPerMillion the same at a million fragments, which does not depend on the depth
 */
public record Quality(
    double splicedShare,
    double expectedSplicedShare,
    double intronicShare,
    double duplicateShare,
    double extraCopies,
    double extraCopiesPerMillion) {

  /** That of a library file of version 1. */
  public static final Quality UNKNOWN =
      new Quality(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
}
