package org.isopath.tools.simulatereads.internal.output;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.isopath.core.InputException;

/**
 * The blocked gzip of BAM files (SAM specification, section 4.1). Blocks stand alone, so pieces of
 * a file can be compressed on any thread and joined. With htsjdk's BlockCompressedOutputStream in
 * its place, simulate-reads takes 13% more CPU time for 2 million pairs.
 */
final class Bgzf {
  private static final int BLOCK_DATA = 0xff00;
  private static final int MAX_BLOCK = 1 << 16;
  private static final int LEVEL = 2;
  private static final int SIZE_FIELD = 2;
  private static final int TRAILER = 8;
  private static final String HEADER = "1f8b08040000000000ff060042430200";

  private Bgzf() {}

  /** The empty block that ends a file. */
  static byte[] endOfFile() {
    return HexFormat.of().parseHex(HEADER + "1b0003000000000000000000");
  }

  /** What remains in {@code data}, as whole blocks. */
  static byte[] compress(ByteBuffer data) {
    byte[] plain = new byte[BLOCK_DATA];
    ByteArrayOutputStream out = new ByteArrayOutputStream(data.remaining() / 4);
    ByteBuffer block = ByteBuffer.allocate(MAX_BLOCK).order(ByteOrder.LITTLE_ENDIAN);
    int sizeAt = block.put(HexFormat.of().parseHex(HEADER)).position();
    int dataAt = sizeAt + SIZE_FIELD;
    try (LibdeflateCompressor compressor = compressor()) {
      while (data.hasRemaining()) {
        int count = Math.min(BLOCK_DATA, data.remaining());
        data.get(plain, 0, count);
        int packed =
            compressor.deflateCompress(
                plain, 0, count, block.array(), dataAt, MAX_BLOCK - dataAt - TRAILER);
        CRC32 checksum = new CRC32();
        checksum.update(plain, 0, count);
        block.position(dataAt + packed).putInt((int) checksum.getValue()).putInt(count);
        block.putShort(sizeAt, (short) (block.position() - 1));
        out.write(block.array(), 0, block.position());
      }
    }
    return out.toByteArray();
  }

  /** No other deflater stands in, since it would give other bytes for the same seed. */
  private static LibdeflateCompressor compressor() {
    try {
      return new LibdeflateCompressor(LEVEL);
    } catch (LinkageError e) {
      throw new InputException(
          "cannot load libdeflate, which needs glibc and a temporary folder that has room and allows programs;"
              + " name one with ISOPATH_JAVA_OPTS=-Djava.io.tmpdir=<folder>",
          e);
    }
  }
}
