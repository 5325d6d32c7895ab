package org.isopath.scan;

import java.nio.file.Path;
import org.isopath.core.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of counting by allele. */
public final class AlleleOptions {
  private static final int MAX_BASE_QUALITY = 93;

  @Option(
      names = "--vcf",
      paramLabel = "FILE",
      description =
          "The sample's genotypes, phased or not: also count by allele at each heterozygous SNP.")
  private @Nullable Path vcf;

  @Option(
      names = "--vcf-sample",
      paramLabel = "NAME",
      description =
          "The column of the VCF; by default its only one, or the one named as the sample.")
  private @Nullable String vcfSample;

  @Option(
      names = "--mask",
      paramLabel = "FILE",
      description =
          "Sites whose SNPs are not used, such as those of RNA editing: BED, VCF, or contig and position.")
  private @Nullable Path mask;

  @Option(
      names = "--min-base-quality",
      paramLabel = "Q",
      description = "The least quality of a base that tells an allele.")
  private int minBaseQuality = 10;

  /** Checks the options, and returns the rules that they give, or null without a VCF. */
  public @Nullable AlleleRules rules() {
    UsageException.requireRange("--min-base-quality", minBaseQuality, 0, MAX_BASE_QUALITY);
    UsageException.require(
        vcf != null || (vcfSample == null && mask == null), "--vcf-sample and --mask need --vcf");
    return vcf == null ? null : new AlleleRules(vcf, vcfSample, mask, minBaseQuality);
  }
}
