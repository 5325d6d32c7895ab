package org.isopath.graph.internal.annotation;

import java.util.Locale;

/** What the third column of an annotation means for building transcripts. */
enum FeatureType {
  EXON,
  /** A kind of exon, such as {@code interior_exon}; some files have these besides exon lines. */
  EXON_SUBTYPE,
  UTR,
  CDS,
  /** The coding part of an exon as gene finders name it, such as {@code initial}. */
  CODING_EXON,
  START_CODON,
  STOP_CODON,
  TRANSCRIPT,
  /** A kind of transcript other than mRNA, such as {@code tRNA}. */
  OTHER_RNA,
  GENE,
  /** What may hold several genes, such as an operon or a chromosome. */
  CONTAINER,
  /** TAIR names it as a second parent of coding parts. */
  PROTEIN,
  /** A part of a transcript that says nothing new about its exons, such as an intron. */
  REDUNDANT,
  UNKNOWN;

  /** The meaning of a name or accession of the Sequence Ontology, or of a program's own name. */
  static FeatureType of(String type) {
    String name = type.toLowerCase(Locale.ROOT).replaceAll("[-_' ]", "");
    return switch (name) {
      case "exon", "pseudogenicexon", "noncodingexon", "so:0000147", "so:0000507", "so:0000198" ->
          EXON;
      case "interiorexon", "exonofsingleexongene", "so:0000195", "so:0000201" -> EXON_SUBTYPE;
      case "utr",
          "5utr",
          "3utr",
          "utr5",
          "utr3",
          "fiveprimeutr",
          "threeprimeutr",
          "5primeutr",
          "3primeutr",
          "so:0000203",
          "so:0000204",
          "so:0000205" ->
          UTR;
      case "cds", "so:0000316" -> CDS;
      case "initial", "first", "internal", "terminal", "single" -> CODING_EXON;
      case "startcodon", "so:0000318" -> START_CODON;
      case "stopcodon", "so:0000319" -> STOP_CODON;
      case "transcript", "mrna", "so:0000673", "so:0000234" -> TRANSCRIPT;
      case "mrnategene" -> OTHER_RNA;
      case "so:0000704", "so:0000336", "so:0001217", "so:0001263" -> GENE;
      case "operon",
          "genegroup",
          "genecluster",
          "genearray",
          "genecassette",
          "region",
          "chromosome",
          "contig",
          "supercontig",
          "scaffold",
          "so:0000178",
          "so:0000001",
          "so:0000340",
          "so:0000149" ->
          CONTAINER;
      case "protein", "polypeptide", "so:0000104" -> PROTEIN;
      case "intron",
          "introncns",
          "tss",
          "tts",
          "transcriptionstartsite",
          "transcriptionendsite",
          "polyasite",
          "selenocysteine",
          "stopcodonredefinedasselenocysteine",
          "so:0000188" ->
          REDUNDANT;
      default -> ofEnding(name);
    };
  }

  private static FeatureType ofEnding(String name) {
    if (name.endsWith("gene")) {
      return GENE;
    }
    if (name.endsWith("rna") || name.endsWith("transcript")) {
      return OTHER_RNA;
    }
    return name.endsWith("codingexon") ? EXON_SUBTYPE : UNKNOWN;
  }

  /** Whether a line of this type is an exon or a part of one. */
  boolean isExonic() {
    return compareTo(STOP_CODON) <= 0;
  }

  boolean isTranscript() {
    return this == TRANSCRIPT || this == OTHER_RNA;
  }
}
