package org.isopath.scan.bam;

/** A record breaks the format. {@link Alignments#forEach} adds the file and the record's number. */
public final class CorruptRecord extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CorruptRecord(String problem) {
    super(problem);
  }
}
