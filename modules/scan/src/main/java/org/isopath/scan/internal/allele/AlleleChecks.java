package org.isopath.scan.internal.allele;

import java.util.Arrays;
import java.util.List;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.io.Stamp;
import org.isopath.scan.AlleleSummary;
import org.isopath.scan.SnpRow;
import org.isopath.scan.internal.library.Tally;
import org.isopath.scan.internal.vcf.Genotype;

/** Sums up counting by allele, and warns of reference bias and of a VCF of another sample. */
final class AlleleChecks {
  private static final int COVERED = 10;
  private static final double ABSENT_SHARE = 0.02;
  private static final double BIASED_SHARE = 0.55;
  private static final double MANY_WITH_ONE_ALLELE = 0.3;

  /** Fewer covered SNPs than this give no warning, since a few genes may well use one allele. */
  private static final int ENOUGH_SNPS = 20;

  private AlleleChecks() {}

  static AlleleSummary summarise(
      Stamp stamp, Genotype genotype, Tally<AlleleFate> fates, List<SnpRow> snps) {
    double[] shares =
        snps.stream()
            .filter(snp -> depth(snp) >= COVERED)
            .mapToDouble(snp -> (double) snp.referenceCount() / depth(snp))
            .toArray();
    double pooled =
        (double) snps.stream().mapToLong(SnpRow::referenceCount).sum()
            / snps.stream().mapToLong(AlleleChecks::depth).sum();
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

  static void report(AlleleSummary summary, Log log) {
    log.note(
        "the reference allele has %s of the fragments; %s SNPs have %s fragments or more"
            .formatted(
                Numbers.percent(summary.referenceShare()),
                Numbers.grouped(summary.coveredSnps()),
                COVERED));
    summary.warnings().forEach(log::warn);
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

  /** The fragments with either allele. */
  private static long depth(SnpRow snp) {
    return snp.referenceCount() + snp.alternateCount();
  }
}
