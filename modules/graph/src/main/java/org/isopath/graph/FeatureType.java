package org.isopath.graph;

import java.util.Locale;

/** What the third column of an annotation means for building transcripts. */
enum FeatureType {
  EXON,
  /** A part of an exon, used for a transcript that has no exon lines. */
  EXON_PART,
  TRANSCRIPT,
  GENE,
  /** TAIR names it as a second parent of coding parts. */
  PROTEIN,
  OTHER;

  static FeatureType of(String type) {
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "exon", "pseudogenic_exon", "noncoding_exon" -> EXON;
      case "cds",
          "start_codon",
          "stop_codon",
          "utr",
          "5utr",
          "3utr",
          "five_prime_utr",
          "three_prime_utr" ->
          EXON_PART;
      case "transcript", "mrna" -> TRANSCRIPT;
      case "gene" -> GENE;
      case "protein", "polypeptide" -> PROTEIN;
      default -> OTHER;
    };
  }

  boolean isExonic() {
    return this == EXON || this == EXON_PART;
  }
}
