package org.isopath.scan.bam;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Passes a stream through and remembers its last bytes, which a pipe cannot be asked for again. */
final class TailStream extends InputStream {
  private static final int KEPT = 64;

  private final InputStream in;
  private final byte[] tail = new byte[KEPT];
  private final byte[] single = new byte[1];

  TailStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    int count = in.read(bytes, from, length);
    int fresh = Math.min(count, KEPT);
    if (fresh > 0) {
      System.arraycopy(tail, fresh, tail, 0, KEPT - fresh);
      System.arraycopy(bytes, from + count - fresh, tail, KEPT - fresh, fresh);
    }
    return count;
  }

  /** Whether the bytes read so far end in {@code marker}. */
  boolean endsWith(byte[] marker) {
    return Arrays.equals(tail, KEPT - marker.length, KEPT, marker, 0, marker.length);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
