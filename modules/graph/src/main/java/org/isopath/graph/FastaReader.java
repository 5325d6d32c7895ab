package org.isopath.graph;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import org.isopath.core.InputException;
import org.isopath.core.Numbers;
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

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int MAX_LENGTH = Integer.MAX_VALUE - Long.BYTES;

  /** The bit of each byte that is set in lower case. The next one is set in all letters. */
  private static final long LOWER_CASE = 0x2020202020202020L;

  private final LineReader lines;
  private boolean atHeader;
  private boolean atLineStart = true;
  private String name = "";
  private byte[] sequence = {};
  private int size;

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
    int length = readBases();
    return Arrays.copyOf(sequence, length);
  }

  /** The same into {@link #buffer}, which the next call overwrites. Returns the number of bases. */
  int readBases() {
    size = 0;
    forEachLine(this::append);
    return size;
  }

  byte[] buffer() {
    return sequence;
  }

  @Override
  public void close() {
    lines.close();
  }

  /** Adds letters to the sequence in upper case, eight at a time where it can. */
  private void append(byte[] line, int offset, int length) {
    if (length > sequence.length - size - Long.BYTES) {
      long needed = (long) size + length + Long.BYTES;
      if (needed > MAX_LENGTH) {
        throw lines.error(
            "the sequence is longer than the limit of " + Numbers.grouped(MAX_LENGTH) + " bases");
      }
      sequence = Arrays.copyOf(sequence, (int) Math.max(needed, Math.min(MAX_LENGTH, 2L * size)));
    }
    int done = 0;
    for (; done < length && offset + done <= line.length - Long.BYTES; done += Long.BYTES) {
      long word = (long) WORD.get(line, offset + done);
      WORD.set(sequence, size + done, word & ~(word >> 1 & LOWER_CASE));
    }
    for (; done < length; done++) {
      int letter = line[offset + done];
      sequence[size + done] = (byte) (letter & ~(letter >> 1 & LOWER_CASE));
    }
    size += length;
  }

  private boolean nextPiece() {
    atLineStart = !lines.isUnfinished();
    return lines.nextPiece();
  }

  private boolean isHeader() {
    return atLineStart && lines.end() > lines.start() && lines.bytes()[lines.start()] == '>';
  }
}
