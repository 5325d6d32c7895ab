package org.isopath.core.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Inflates all members of a gzip file, or fails. The JDK's stream ends without a word at a member
 * whose header is damaged or cut, and so would take a part of a bgzip file for the whole. htsjdk
 * reads only bgzip, and commons-compress takes a bgzip file that is cut between two blocks for
 * whole.
 */
final class WholeGzip extends GZIPInputStream {
  private static final int TRAILER_SIZE = 8;
  private static final int BGZF_HEADER_SIZE = 16;

  private final Packed packed;
  private final boolean bgzf;
  private long givenToInflater;

  private WholeGzip(Packed packed, boolean bgzf, int bufferSize) throws IOException {
    super(packed, bufferSize);
    this.packed = packed;
    this.bgzf = bgzf;
  }

  static InputStream of(BufferedInputStream in, int bufferSize) throws IOException {
    boolean bgzf = Inputs.peek(in, BGZF_HEADER_SIZE).matches("(?s)...\u0004.{8}BC\u0002\u0000");
    return new WholeGzip(new Packed(in), bgzf, bufferSize);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int read = super.read(bytes, offset, length);
    if (read < 0) {
      packed.transferTo(OutputStream.nullOutputStream());
      if (packed.endOfData > givenToInflater - inf.getRemaining() + TRAILER_SIZE) {
        throw new ZipException("what follows a gzip member is not another");
      }
      // bgzip ends a file with an empty member.
      if (bgzf && inf.getBytesWritten() > 0) {
        throw new EOFException();
      }
    }
    return read;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    givenToInflater = packed.position;
  }

  /** Counts the stored bytes. */
  private static final class Packed extends FilterInputStream {
    private long position;

    /** Behind the last byte that is not 0; gzip allows zeros as padding. */
    private long endOfData;

    Packed(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int read = in.read(bytes, offset, length);
      int data = read;
      while (data > 0 && bytes[offset + data - 1] == 0) {
        data--;
      }
      endOfData = data > 0 ? position + data : endOfData;
      position += Math.max(0, read);
      return read;
    }

    /**
     * The JDK looks for a further member only if bytes are there now, as on a pipe they may not.
     */
    @Override
    public int available() {
      return 1;
    }
  }
}
