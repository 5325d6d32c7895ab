package org.isopath.core.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import org.isopath.core.InputException;

/**
 * Reads the lines of a text file as people save it: plain or gzipped; UTF-8, UTF-16 or
 * Windows-1252, with or without a byte-order mark; with LF, CRLF or CR. A line is offered as a
 * string, and as bytes for parsers that must be fast.
 */
public final class LineReader implements AutoCloseable {
  /** The longest line that is read, in bytes. */
  public static final int MAX_LINE_LENGTH = 16 << 20;

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH_BYTE = 0x0101010101010101L;

  private final Path file;
  private final InputStream in;
  private byte[] buffer = new byte[1 << 17];
  private int filled;
  private int start;
  private int end;
  private int unread;
  private boolean afterCarriageReturn;
  private boolean held;
  private boolean unfinished;
  private long number;

  private LineReader(Path file, InputStream in) {
    this.file = file;
    this.in = in;
  }

  public static LineReader open(Path file) {
    return open(file, Inputs.openRaw(file));
  }

  /** Reads {@code file} from a stream of {@link Inputs#openRaw} that has only been peeked at. */
  public static LineReader open(Path file, BufferedInputStream raw) {
    try {
      return new LineReader(file, Encodings.withoutWideCharacters(Inputs.unpack(file, raw)));
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  /** Moves to the next line, or returns false at the end of the file. */
  public boolean next() {
    return next(Integer.MAX_VALUE);
  }

  /** As {@link #next}, but a long line comes in several pieces, so that its length has no limit. */
  public boolean nextPiece() {
    return next(buffer.length / 2);
  }

  /** Whether the next piece goes on with the line of the current one. */
  public boolean isUnfinished() {
    return unfinished;
  }

  private boolean next(int pieceLength) {
    if (held) {
      held = false;
      return true;
    }
    start = unread;
    if (afterCarriageReturn && (start < filled || refill()) && buffer[start] == '\n') {
      start++;
    }
    number += unfinished ? 0 : 1;
    unfinished = false;
    int length = 0;
    do {
      end = lineEnd(start + length);
      if (end < filled) {
        afterCarriageReturn = buffer[end] == '\r';
        unread = end + 1;
        return true;
      }
      length = end - start;
      unfinished = length >= pieceLength;
    } while (!unfinished && refill());
    afterCarriageReturn = false;
    end = filled;
    unread = filled;
    return end > start;
  }

  /**
   * Whether there is a next line and it starts with {@code prefix}; it is left for {@link #next}.
   */
  public boolean nextStartsWith(String prefix) {
    held = next();
    return held && text().startsWith(prefix);
  }

  /** The current line, without its ending. */
  public String text() {
    return text(start, end);
  }

  /** The text of {@link #bytes} from {@code from} up to {@code to}. */
  public String text(int from, int to) {
    for (int i = from; i < to; i++) {
      if (buffer[i] < 0) {
        return decode(from, to);
      }
    }
    return new String(buffer, from, to - from, ISO_8859_1);
  }

  /** The buffer that holds the current line, valid until {@link #next}. */
  public byte[] bytes() {
    return buffer;
  }

  /** Where the current line starts in {@link #bytes}. */
  public int start() {
    return start;
  }

  /** Where the current line ends in {@link #bytes}, exclusive. */
  public int end() {
    return end;
  }

  /** The number of the current line; the first is 1. */
  public long number() {
    return number;
  }

  public Path file() {
    return file;
  }

  /** An error that names the file and the current line. */
  public InputException error(String problem) {
    return InputException.at(file, number, problem);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  private int lineEnd(int from) {
    for (int i = skipPrintable(from); i < filled; i = skipPrintable(i + 1)) {
      if (buffer[i] == '\n' || buffer[i] == '\r') {
        return i;
      }
      if (buffer[i] == 0) {
        throw error("this is binary data where text is expected; check which file was given");
      }
    }
    return filled;
  }

  /**
   * Passes tabs and bytes above CR eight at a time, and stops at any other or near the buffer's
   * end.
   */
  private int skipPrintable(int from) {
    int i = from;
    for (; i + Long.BYTES <= filled; i += Long.BYTES) {
      long word = (long) WORD.get(buffer, i);
      // Adding to the low seven bits of a byte sets its high bit if it is above CR, or is no tab.
      long seven = word & (EACH_BYTE * 0x7f);
      long aboveReturn = word | (seven + EACH_BYTE * (0x7f - '\r'));
      long noTab = (seven ^ (EACH_BYTE * '\t')) + EACH_BYTE * 0x7f;
      long low = ~aboveReturn & noTab & (EACH_BYTE << 7);
      if (low != 0) {
        return i + Long.numberOfTrailingZeros(low) / Byte.SIZE;
      }
    }
    return i;
  }

  /** Moves the unfinished line to the front of the buffer and reads on behind it. */
  private boolean refill() {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, filled - start);
      filled -= start;
      start = 0;
    }
    if (filled == buffer.length) {
      if (filled >= MAX_LINE_LENGTH) {
        throw error("the line is longer than the limit of " + (MAX_LINE_LENGTH >> 20) + " MB");
      }
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    try {
      int read = in.readNBytes(buffer, filled, buffer.length - filled);
      filled += read;
      return read > 0;
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  private String decode(int from, int to) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(buffer, from, to - from)).toString();
    } catch (CharacterCodingException e) {
      return new String(buffer, from, to - from, Charset.forName("windows-1252"));
    }
  }
}
