package org.isopath.graph.internal.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.isopath.graph.Isoform;

/** Writes the values that a {@link Decoder} reads. */
final class Encoder {
  private static final int MAX_NUMBER_SIZE = 5;

  private byte[] bytes = new byte[1 << 10];
  private int size;

  /** Writes seven bits to a byte, the lowest first. The high bit says that more follow. */
  void number(int value) {
    reserve(MAX_NUMBER_SIZE);
    int rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
  }

  void flag(boolean value) {
    number(value ? 1 : 0);
  }

  @SuppressWarnings("EnumOrdinal") // The index has a version.
  void constant(Enum<?> value) {
    number(value.ordinal());
  }

  void text(String value) {
    bytes(value.getBytes(UTF_8));
  }

  void bytes(byte[] values) {
    number(values.length);
    reserve(values.length);
    System.arraycopy(values, 0, bytes, size, values.length);
    size += values.length;
  }

  void isoform(Isoform isoform) {
    constant(isoform.strand());
    number(isoform.size());
    for (int i = 0, previous = 0; i < isoform.size(); previous = isoform.segment(i++)) {
      number(isoform.segment(i) - previous);
    }
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, Math.addExact(size, more)));
    }
  }
}
