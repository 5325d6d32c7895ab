package org.isopath.graph.internal.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;

/** Reads the values that an {@link Encoder} wrote, in the same order. */
final class Decoder {
  private static final Strand[] STRANDS = Strand.values();

  private final byte[] bytes;
  private int position;

  Decoder(byte[] bytes) {
    this.bytes = bytes;
  }

  int number() {
    int next = bytes[position++];
    int value = next & 0x7f;
    for (int shift = 7; next < 0; shift += 7) {
      next = bytes[position++];
      value |= (next & 0x7f) << shift;
    }
    return value;
  }

  /** The number of items that follow, each of which takes a byte at least. */
  int count() {
    int count = number();
    if (count < 0 || count > bytes.length - position) {
      throw new IllegalArgumentException("its index is cut short");
    }
    return count;
  }

  boolean flag() {
    return number() != 0;
  }

  String text() {
    int length = count();
    position += length;
    return new String(bytes, position - length, length, UTF_8);
  }

  byte[] bytes() {
    int length = count();
    position += length;
    return Arrays.copyOfRange(bytes, position - length, position);
  }

  Isoform isoform() {
    Strand strand = STRANDS[number()];
    int[] segments = new int[count()];
    for (int i = 0, segment = 0; i < segments.length; i++) {
      segment += number();
      segments[i] = segment;
    }
    return new Isoform(strand, segments);
  }
}
