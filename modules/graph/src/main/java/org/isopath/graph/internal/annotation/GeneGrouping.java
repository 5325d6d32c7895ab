package org.isopath.graph.internal.annotation;

/** The ways of deciding which transcripts of a file make a gene. */
public enum GeneGrouping {
  /** By gene id; transcripts that the file gives no gene are grouped as by {@link #GENE_NAME}. */
  AUTO,
  GENE_ID,
  /** Overlapping transcripts of one name; those without a name go by their splice sites. */
  GENE_NAME,
  /** Transcripts that share a splice site or an end, on one strand. */
  SPLICE_SITES
}
