package org.isopath.counts;

/** What became of a fragment. Each has one fate: the first of these that applies. */
public enum Fate {
  UNMAPPED("unmapped", "check the alignment"),
  FAILED_QC("flagged as failing quality control", "check how the file was made"),
  DUPLICATE("flagged as duplicates", "leave out --drop-duplicates"),
  MULTIMAPPED("multi-mapped", "try --multimappers weight or primary"),
  LOW_MAPQ("below the least MAPQ", "lower --min-mapq"),
  DISCORDANT("with mates that do not face each other on one contig", "check the alignment"),
  TOO_SHORT("too short for the overhang rule", "lower --min-overhang"),
  NO_CELL("without the barcode of a cell", "check --cell-tag and --barcodes"),
  NO_UMI("without a UMI", "check --umi-tag"),
  OTHER_CONTIG("on contigs without genes", "use the annotation of the genome that was aligned to"),
  OUTSIDE_EXONS("outside all exons", "check that annotation and alignment are of one assembly"),
  STRAY("partly outside the exons", "check that annotation and alignment are of one assembly"),
  UMI_COPY("copies of a UMI", "that is usual in a deeply read library"),
  UNEXPLAINED("on a path that no transcript has", "use a fuller annotation"),
  ANTISENSE("on the wrong strand of their transcripts", "check --strandedness"),
  COUNTED("counted", "");

  private final String description;
  private final String remedy;

  Fate(String description, String remedy) {
    this.description = description;
    this.remedy = remedy;
  }

  /** Words that follow "fragments". */
  public String description() {
    return description;
  }

  /** What to try if most fragments end so. */
  public String remedy() {
    return remedy;
  }
}
