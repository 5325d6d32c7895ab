package org.isopath.scan.internal.vcf;

import java.util.List;
import java.util.stream.IntStream;
import org.isopath.counts.Snp;
import org.isopath.graph.Interval;

/**
 * An alternate allele of a VCF record, without the bases that it shares with REF. Joint callers pad
 * a SNP to the length of another sample's deletion: AT to GT is the SNP A to G.
 *
 * @param position the first base of {@code reference}
 * @param reference the bases that the allele replaces; empty for an insertion
 */
record Allele(int position, String reference, String alternate) {
  /** The allele {@code alternate} of a record at {@code position}. */
  static Allele trimmed(int position, String reference, String alternate) {
    int refEnd = reference.length();
    int altEnd = alternate.length();
    // The first base stays, since it is the one before an insertion or a deletion.
    while (Math.min(refEnd, altEnd) > 1
        && reference.charAt(refEnd - 1) == alternate.charAt(altEnd - 1)) {
      refEnd--;
      altEnd--;
    }
    int shared = 0;
    while (shared < Math.min(refEnd, altEnd)
        && reference.charAt(shared) == alternate.charAt(shared)) {
      shared++;
    }
    return new Allele(
        position + shared,
        reference.substring(shared, refEnd),
        alternate.substring(shared, altEnd));
  }

  boolean isSnp() {
    return isBase(reference) && isBase(alternate);
  }

  Snp snp() {
    return new Snp(position, reference.charAt(0), alternate.charAt(0));
  }

  /** The bases of the genome that a haplotype with this allele lacks. */
  List<Interval> changedBases() {
    if (alternate.startsWith("<") || reference.isEmpty()) {
      return List.of();
    }
    if (reference.length() != alternate.length()) {
      return List.of(new Interval(position, position + reference.length() - 1));
    }
    return IntStream.range(0, reference.length())
        .filter(i -> reference.charAt(i) != alternate.charAt(i))
        .mapToObj(i -> new Interval(position + i, position + i))
        .toList();
  }

  private static boolean isBase(String allele) {
    return allele.length() == 1 && Snp.BASES.contains(allele);
  }
}
