package org.isopath.counts.internal.junctions;

import java.nio.file.Path;
import java.util.Arrays;

/**
 * The reads of one sample on each intron that has any. They are packed into about two bytes for an
 * intron, so that thousands of samples fit in memory.
 */
public final class SampleJunctions {
  /** Takes the reads of an intron, by its number in an {@link IntronIndex}. */
  @FunctionalInterface
  public interface Reads {
    void accept(int intron, double reads);
  }

  /** Steps through the introns in the order in which they were added. */
  public final class Cursor {
    private int position;
    private int intron;
    private double reads;

    public boolean next() {
      if (position == size) {
        return false;
      }
      int step = (int) readNumber();
      intron += (step >>> 1) ^ -(step & 1);
      long amount = readNumber();
      reads =
          (amount & 1) == 0 ? (double) (amount >>> 1) : Float.intBitsToFloat((int) (amount >>> 1));
      return true;
    }

    public int intron() {
      return intron;
    }

    public double reads() {
      return reads;
    }

    private long readNumber() {
      long value = 0;
      for (int shift = 0; ; shift += BITS) {
        byte next = bytes[position++];
        value |= (long) (next & LOW_BITS) << shift;
        if (next >= 0) {
          return value;
        }
      }
    }
  }

  private static final int BITS = 7;
  private static final int LOW_BITS = (1 << BITS) - 1;

  private final String name;
  private final Path file;

  /** Each intron as its step from the last, and its reads; both take 7 bits a byte. */
  private byte[] bytes = new byte[0];

  private int size;

  private int lastIntron;

  /** Takes an empty {@code name} for a file that does not name its sample. */
  public SampleJunctions(String name, Path file) {
    this.name = name;
    this.file = file;
  }

  public String name() {
    return name;
  }

  public Path file() {
    return file;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Adds reads. An intron may come more than once, and its reads then add up. */
  public void add(int intron, double reads) {
    if (reads > 0) {
      int step = intron - lastIntron;
      lastIntron = intron;
      writeNumber(Integer.toUnsignedLong((step << 1) ^ (step >> (Integer.SIZE - 1))));
      writeNumber(
          reads == Math.rint(reads)
              ? (long) reads << 1
              : ((long) Float.floatToIntBits((float) reads) << 1) | 1);
    }
  }

  /** Frees the room that was kept for further introns. */
  public void trim() {
    bytes = Arrays.copyOf(bytes, size);
  }

  public Cursor cursor() {
    return new Cursor();
  }

  public void forEach(Reads action) {
    for (Cursor cursor = cursor(); cursor.next(); ) {
      action.accept(cursor.intron(), cursor.reads());
    }
  }

  private void writeNumber(long value) {
    if (size + Long.BYTES > bytes.length) {
      bytes = Arrays.copyOf(bytes, size + size / 2 + Long.BYTES);
    }
    long rest = value;
    for (; rest > LOW_BITS; rest >>>= BITS) {
      bytes[size++] = (byte) (rest | ~LOW_BITS);
    }
    bytes[size++] = (byte) rest;
  }
}
