package org.isopath.graph;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import org.isopath.core.InputException;
import org.isopath.core.io.LineReader;

/**
 * Reads the sequences of a FASTA file one after the other. It needs no index, may be gzipped, and
 * may have each sequence on one line.
 */
public final class FastaReader implements AutoCloseable {
  /** Takes a part of a buffer, which is valid only during the call. */
  @FunctionalInterface
  public interface Letters {
    void accept(byte[] buffer, int offset, int length);
  }

  private final LineReader lines;
  private boolean atHeader;
  private boolean atLineStart = true;
  private String name = "";

  private FastaReader(LineReader lines) {
    this.lines = lines;
  }

  public static FastaReader open(Path file) {
    FastaReader reader = new FastaReader(LineReader.open(file));
    LineReader lines = reader.lines;
    boolean more = reader.nextPiece();
    while (more && lines.text().isBlank()) {
      more = reader.nextPiece();
    }
    if (!more || !reader.isHeader()) {
      reader.close();
      throw InputException.in(file, "this is not FASTA, which starts with '>'; give the genome");
    }
    reader.atHeader = true;
    return reader;
  }

  /** Moves to the next sequence, or returns false at the end of the file. */
  public boolean next() {
    while (!atHeader && nextPiece()) {
      atHeader = isHeader();
    }
    if (!atHeader) {
      return false;
    }
    atHeader = false;
    name = lines.text().substring(1).strip().replaceFirst("\\s.*", "");
    while (lines.isUnfinished()) {
      nextPiece();
    }
    return true;
  }

  /** The first word of the current sequence's header. */
  public String name() {
    return name;
  }

  /**
   * Shows {@code action} each line of the current sequence as it is written, a long one in pieces,
   * in place of {@link #bases}.
   */
  public void forEachLine(Letters action) {
    while (!atHeader && nextPiece()) {
      atHeader = isHeader();
      int end = atHeader ? lines.start() : lines.end();
      while (end > lines.start() && lines.bytes()[end - 1] <= ' ') {
        end--;
      }
      action.accept(lines.bytes(), lines.start(), end - lines.start());
    }
  }

  /** Reads the current sequence, in upper case. Call it at most once for each. */
  public byte[] bases() {
    ByteArrayOutputStream sequence = new ByteArrayOutputStream();
    forEachLine(sequence::write);
    byte[] bases = sequence.toByteArray();
    for (int i = 0; i < bases.length; i++) {
      bases[i] = (byte) (bases[i] >= 'a' ? bases[i] - ('a' - 'A') : bases[i]);
    }
    return bases;
  }

  @Override
  public void close() {
    lines.close();
  }

  private boolean nextPiece() {
    atLineStart = !lines.isUnfinished();
    return lines.nextPiece();
  }

  private boolean isHeader() {
    return atLineStart && lines.end() > lines.start() && lines.bytes()[lines.start()] == '>';
  }
}
