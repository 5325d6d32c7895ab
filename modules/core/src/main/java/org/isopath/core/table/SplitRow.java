package org.isopath.core.table;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import org.isopath.core.io.LineReader;

/**
 * The cells of the current row of a {@link SheetReader}. In a row of plain ASCII only the
 * delimiters are found, and a cell becomes a string when it is asked for, since most readers of
 * large tables need few of the cells.
 */
final class SplitRow extends AbstractList<String> {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long HIGH_BITS = EACH_BYTE << 7;

  private byte[] bytes = {};

  /** Cell i lies between the bytes at {@code bounds[i]} and {@code bounds[i + 1]}. */
  private int[] bounds = new int[64];

  private int size;

  /** Splits the current line, unless it has a double quote or is not ASCII. */
  boolean split(LineReader lines, char delimiter) {
    bytes = lines.bytes();
    int end = lines.end();
    int at = lines.start();
    size = 0;
    bounds[0] = at - 1;
    for (; at + Long.BYTES <= end; at += Long.BYTES) {
      long word = (long) WORD.get(bytes, at);
      if ((word & HIGH_BITS) != 0 || matches(word, '"') != 0) {
        return false;
      }
      for (long found = matches(word, delimiter); found != 0; found &= found - 1) {
        endCell(at + Long.numberOfTrailingZeros(found) / Byte.SIZE);
      }
    }
    for (; at < end; at++) {
      if (bytes[at] < 0 || bytes[at] == '"') {
        return false;
      }
      if (bytes[at] == delimiter) {
        endCell(at);
      }
    }
    endCell(end);
    return true;
  }

  @Override
  public String get(int cell) {
    int start = bounds[Objects.checkIndex(cell, size)] + 1;
    return new String(bytes, start, bounds[cell + 1] - start, StandardCharsets.ISO_8859_1).strip();
  }

  @Override
  public int size() {
    return size;
  }

  private void endCell(int at) {
    if (++size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * size);
    }
    bounds[size] = at;
  }

  /** The high bit of each of eight ASCII bytes that equals {@code character}. */
  private static long matches(long word, char character) {
    return (HIGH_BITS - (word ^ (EACH_BYTE * character))) & HIGH_BITS;
  }
}
