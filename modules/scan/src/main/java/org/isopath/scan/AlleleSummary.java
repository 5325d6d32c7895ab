package org.isopath.scan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.io.Format;
import org.isopath.core.io.Stamp;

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

  private static final int COVERED = 10;
  private static final double ABSENT_SHARE = 0.02;
  private static final double BIASED_SHARE = 0.55;
  private static final double MANY_WITH_ONE_ALLELE = 0.3;

  /** Fewer covered SNPs than this give no warning, since a few genes may well use one allele. */
  private static final int ENOUGH_SNPS = 20;

  static AlleleSummary of(
      Stamp stamp, Genotype genotype, Tally<AlleleFate> fates, List<SnpRow> snps) {
    double[] shares =
        snps.stream()
            .filter(snp -> snp.depth() >= COVERED)
            .mapToDouble(snp -> (double) snp.referenceCount() / snp.depth())
            .toArray();
    double pooled =
        (double) snps.stream().mapToLong(SnpRow::referenceCount).sum()
            / snps.stream().mapToLong(SnpRow::depth).sum();
    double share = Arrays.stream(shares).average().orElse(pooled);
    long oneAllele =
        Arrays.stream(shares).filter(own -> Math.min(own, 1 - own) < ABSENT_SHARE).count();
    return new AlleleSummary(
        stamp.sample(),
        stamp.graph(),
        genotype.column(),
        genotype.fates().byName(),
        fates.byName(),
        shares.length,
        oneAllele,
        share,
        warnings(shares.length, oneAllele, share));
  }

  void report(Log log) {
    log.note(
        "the reference allele has %s of the fragments; %s SNPs have %s fragments or more"
            .formatted(Numbers.percent(referenceShare), Numbers.grouped(coveredSnps), COVERED));
    warnings.forEach(log::warn);
  }

  private static List<String> warnings(int covered, long oneAllele, double share) {
    if (covered < ENOUGH_SNPS) {
      return List.of();
    }
    if (oneAllele > MANY_WITH_ONE_ALLELE * covered) {
      return List.of(
          Numbers.percent((double) oneAllele / covered)
              + " of the covered SNPs show only one allele; check that the VCF's sample is this one");
    }
    return share > BIASED_SHARE
        ? List.of(
            ("reference bias: the reference allele has %s of the fragments; align"
                    + " with WASP (STAR's --waspOutputMode SAMtag) or to a personal genome")
                .formatted(Numbers.percent(share)))
        : List.of();
  }
}
