package org.isopath.graph;

/** A named isoform of a gene. */
public record Transcript(String id, Isoform isoform, Origin origin) {
  /** Where a transcript comes from. */
  public enum Origin {
    /** An annotation file. */
    ANNOTATED,
    /** The unspliced span of its gene. */
    PRE_MRNA,
    /** Junctions that the annotation lacks. */
    NOVEL
  }
}
