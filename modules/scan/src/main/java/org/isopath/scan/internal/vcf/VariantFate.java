package org.isopath.scan.internal.vcf;

/** What became of a record of the VCF. Each has the first fate that applies. */
enum VariantFate {
  OTHER_CONTIG("on a contig without genes"),
  OUTSIDE_EXONS("outside exons"),
  FILTERED("not PASS"),
  NO_GENOTYPE("without a diploid genotype"),
  HOMOZYGOUS("homozygous"),
  NO_REFERENCE_ALLELE("without the reference allele"),
  NOT_SNP("not a SNP"),
  SHARED_POSITION("at the position of another SNP"),
  UNDER_OTHER_VARIANT("under another variant of the sample"),
  MASKED("masked"),
  USABLE("usable");

  private final String description;

  VariantFate(String description) {
    this.description = description;
  }

  @Override
  public String toString() {
    return description;
  }
}
