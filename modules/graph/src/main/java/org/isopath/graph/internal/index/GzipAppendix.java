package org.isopath.graph.internal.index;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * Bytes that follow the content of a gzip file, in the extra fields of empty members (RFC 1952,
 * section 2.3.1.1), so that programs which unpack the file see only its content. The last member
 * says where the appendix starts, and has a checksum of the whole file before it. An appendix is
 * therefore only ever read from a file that is as it was written.
 */
final class GzipAppendix {
  /** The magic, DEFLATE, the flags FHCRC and FEXTRA, no time, and an unknown system. */
  private static final byte[] HEADER = {0x1f, (byte) 0x8b, 8, 6, 0, 0, 0, 0, 0, (byte) 0xff};

  /** An empty DEFLATE stream, its checksum and its size. */
  private static final byte[] NO_CONTENT = {3, 0, 0, 0, 0, 0, 0, 0, 0, 0};

  private static final byte[] FIELD_NAME = {'I', 'P'};
  private static final int BEFORE_FIELD = HEADER.length + FIELD_NAME.length + 2 * Short.BYTES;
  private static final int OVERHEAD = BEFORE_FIELD + Short.BYTES + NO_CONTENT.length;
  private static final int MAX_FIELD_SIZE = 65_000;

  /** The last field has the version, the appendix's size and the checksum. */
  private static final int LAST_FIELD_SIZE = 3 * Integer.BYTES;

  private static final int LAST_MEMBER_SIZE = OVERHEAD + LAST_FIELD_SIZE;

  private GzipAppendix() {}

  /** Writes the whole gzip file {@code packed}, and then {@code appendix}. */
  static void write(OutputStream file, byte[] packed, byte[] appendix, int version)
      throws IOException {
    CRC32 checksum = new CRC32();
    OutputStream out = new CheckedOutputStream(file, checksum);
    out.write(packed);
    for (int from = 0; from < appendix.length; from += MAX_FIELD_SIZE) {
      out.write(member(appendix, from, Math.min(MAX_FIELD_SIZE, appendix.length - from)));
    }
    out.write(lastMember(version, appendix.length, (int) checksum.getValue()));
  }

  /** The appendix of a regular file; empty if it has none of this version, or has been changed. */
  static Optional<byte[]> read(Path file, int version) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      long end = in.length() - LAST_MEMBER_SIZE;
      if (end < 0) {
        return Optional.empty();
      }
      byte[] last = new byte[LAST_MEMBER_SIZE];
      in.seek(end);
      in.readFully(last);
      ByteBuffer field = ByteBuffer.wrap(last).order(ByteOrder.LITTLE_ENDIAN);
      int size = field.getInt(BEFORE_FIELD + Integer.BYTES);
      int expected = field.getInt(BEFORE_FIELD + 2 * Integer.BYTES);
      long start = end - size - OVERHEAD * ((size + MAX_FIELD_SIZE - 1L) / MAX_FIELD_SIZE);
      if (size < 0 || start < 0 || !Arrays.equals(last, lastMember(version, size, expected))) {
        return Optional.empty();
      }
      byte[] appendix = new byte[size];
      in.seek(0);
      return copyFields(in, start, appendix) == expected ? Optional.of(appendix) : Optional.empty();
    }
  }

  /** Fills {@code appendix} from the members at {@code start}; returns the checksum of all read. */
  private static int copyFields(RandomAccessFile in, long start, byte[] appendix)
      throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[OVERHEAD + MAX_FIELD_SIZE];
    for (long left = start; left > 0; left -= buffer.length) {
      int length = (int) Math.min(left, buffer.length);
      in.readFully(buffer, 0, length);
      checksum.update(buffer, 0, length);
    }
    for (int from = 0; from < appendix.length; from += MAX_FIELD_SIZE) {
      int length = Math.min(MAX_FIELD_SIZE, appendix.length - from);
      in.readFully(buffer, 0, OVERHEAD + length);
      checksum.update(buffer, 0, OVERHEAD + length);
      System.arraycopy(buffer, BEFORE_FIELD, appendix, from, length);
    }
    return (int) checksum.getValue();
  }

  private static byte[] lastMember(int version, int size, int checksum) {
    ByteBuffer field = ByteBuffer.allocate(LAST_FIELD_SIZE).order(ByteOrder.LITTLE_ENDIAN);
    return member(field.putInt(version).putInt(size).putInt(checksum).array(), 0, LAST_FIELD_SIZE);
  }

  private static byte[] member(byte[] field, int from, int length) {
    ByteBuffer member = ByteBuffer.allocate(OVERHEAD + length).order(ByteOrder.LITTLE_ENDIAN);
    member.put(HEADER).putShort((short) (FIELD_NAME.length + Short.BYTES + length));
    member.put(FIELD_NAME).putShort((short) length).put(field, from, length);
    CRC32 checksum = new CRC32();
    checksum.update(member.array(), 0, member.position());
    return member.putShort((short) checksum.getValue()).put(NO_CONTENT).array();
  }
}
