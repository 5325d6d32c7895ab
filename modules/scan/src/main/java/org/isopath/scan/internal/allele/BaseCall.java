package org.isopath.scan.internal.allele;

/** What a read or a fragment shows at a SNP. */
enum BaseCall {
  LOW_QUALITY,
  /** A base that is neither allele. */
  OTHER,
  REFERENCE,
  ALTERNATE,
  /** Overlapping mates show different bases of good quality, or phased SNPs tie. */
  CONFLICT;

  /** The call of a fragment whose mates both cover the SNP. */
  BaseCall and(BaseCall mate) {
    if (this == LOW_QUALITY || mate == LOW_QUALITY) {
      return this == LOW_QUALITY ? mate : this;
    }
    return this == mate ? this : CONFLICT;
  }

  boolean isAllele() {
    return this == REFERENCE || this == ALTERNATE;
  }
}
