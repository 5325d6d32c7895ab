package org.isopath.counts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.isopath.core.Numbers;
import org.isopath.graph.Strand;

/**
 * Collects text as UTF-8. A sample's counts are some twenty million small numbers, which this
 * writes several times as fast as a {@link StringBuilder} does.
 */
final class TextBuffer {
  private static final int MAX_INT_LENGTH = 11;

  private byte[] bytes = new byte[1 << 16];
  private int size;

  int size() {
    return size;
  }

  /** Appends a character of ASCII. */
  TextBuffer append(char character) {
    reserve(1);
    bytes[size++] = (byte) character;
    return this;
  }

  TextBuffer append(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
    return this;
  }

  TextBuffer append(Strand strand) {
    return append(strand.toString().charAt(0));
  }

  TextBuffer append(int value) {
    reserve(MAX_INT_LENGTH);
    size = put(value, size);
    return this;
  }

  /** Appends the text of {@link Numbers#format}. */
  TextBuffer append(double value) {
    return value == (int) value ? append((int) value) : append(Numbers.format(value));
  }

  /** Appends the first {@code count} values with commas between them, or a dot for none. */
  TextBuffer appendList(int[] values, int count) {
    if (count == 0) {
      return append('.');
    }
    reserve(count * (MAX_INT_LENGTH + 1));
    int at = size;
    for (int i = 0; i < count; i++) {
      at = put(values[i], at);
      bytes[at++] = ',';
    }
    size = at - 1;
    return this;
  }

  /** Writes the text, and forgets it. */
  void moveTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }

  /** Puts the digits at {@code at}, and returns the place behind them. */
  private int put(int value, int at) {
    if (value >= 0 && value < 10) {
      bytes[at] = (byte) ('0' + value);
      return at + 1;
    }
    return putLonger(value, at);
  }

  private int putLonger(int value, int at) {
    bytes[at] = '-';
    long rest = Math.abs((long) value);
    int end = value < 0 ? at + 2 : at + 1;
    for (long limit = 10; rest >= limit; limit *= 10) {
      end++;
    }
    for (int place = end - 1; rest > 0; rest /= 10) {
      bytes[place--] = (byte) ('0' + rest % 10);
    }
    return end;
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, Math.addExact(size, more)));
    }
  }
}
