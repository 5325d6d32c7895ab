package org.isopath.scan;

import java.util.List;
import java.util.Map;
import org.isopath.core.io.Format;

/**
 * How counting by allele went: the file {@code P.alleles.json}.
 *
 * @param variants the records of the VCF by fate
 * @param fragments the fragments on usable SNPs by fate
 * @param coveredSnps the SNPs with 10 fragments or more
 * @param oneAlleleSnps those of them at which one allele has less than 2% of the fragments
 * @param referenceShare the reference allele's share of the fragments, averaged over the covered
 *     SNPs, or pooled over all if there is none; 0.5 without reference bias
 */
public record AlleleSummary(
    String sample,
    String graph,
    String vcfSample,
    Map<String, Long> variants,
    Map<String, Long> fragments,
    long coveredSnps,
    long oneAlleleSnps,
    double referenceShare,
    List<String> warnings) {

  public static final String KIND = "alleles.json";

  static final Format FORMAT = new Format("isopath-allele-summary", 1, "count-exon-paths --vcf");
}
