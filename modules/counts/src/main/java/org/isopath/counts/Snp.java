package org.isopath.counts;

import java.util.Comparator;

/** A position of a contig at which a sample has both the reference base and another. */
public record Snp(int position, char reference, char alternate) implements Comparable<Snp> {
  /** The letters that an allele may be. */
  public static final String BASES = "ACGT";

  private static final Comparator<Snp> ORDER =
      Comparator.comparingInt(Snp::position)
          .thenComparingInt(Snp::reference)
          .thenComparingInt(Snp::alternate);

  /** A name such as {@code chr1:1200:A:G}, which is the same in every sample. */
  public String nameOn(String contig) {
    return contig + ":" + position + ":" + reference + ":" + alternate;
  }

  @Override
  public int compareTo(Snp other) {
    return ORDER.compare(this, other);
  }
}
