package org.isopath.scan.bam;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;

/** A run of BGZF blocks (SAM specification, section 4.1), packed and then inflated. Reusable. */
final class Chunk implements AutoCloseable {
  private static final int MAX_BLOCKS = 4;
  private static final int MAX_BLOCK_SIZE = 1 << 16;
  private static final int HEADER_SIZE = 18;
  private static final int FOOTER_SIZE = 8;

  /** The gzip magic, the DEFLATE method and the flag for an extra field. */
  private static final int GZIP_START = 0x04088b1f;

  /** The name and the size of the extra field that holds the block's size. */
  private static final int SIZE_FIELD = 0x00024342;

  private final BlockInflater inflater;
  private final CRC32 checksum = new CRC32();
  private final byte[] packed = new byte[MAX_BLOCKS * MAX_BLOCK_SIZE];
  private final byte[] inflated = new byte[MAX_BLOCKS * MAX_BLOCK_SIZE];
  private final int[] blockStarts = new int[MAX_BLOCKS + 1];
  private int blocks;
  private int size;

  Chunk(BlockInflater inflater) {
    this.inflater = inflater;
  }

  /** Reads the next blocks of {@code in}, and returns false if there are none. */
  boolean read(InputStream in) throws IOException {
    for (blocks = 0; blocks < MAX_BLOCKS; blocks++) {
      int start = blockStarts[blocks];
      int got = in.readNBytes(packed, start, HEADER_SIZE);
      if (got == 0) {
        break;
      }
      if (got < HEADER_SIZE) {
        throw new EOFException();
      }
      int blockSize = (BamRecord.intAt(packed, start + 14) >>> 16) + 1;
      if (BamRecord.intAt(packed, start) != GZIP_START
          || BamRecord.intAt(packed, start + 12) != SIZE_FIELD
          || blockSize < HEADER_SIZE + FOOTER_SIZE) {
        throw new ZipException("a block has no BGZF header");
      }
      int rest = blockSize - HEADER_SIZE;
      if (in.readNBytes(packed, start + HEADER_SIZE, rest) < rest) {
        throw new EOFException();
      }
      blockStarts[blocks + 1] = start + blockSize;
    }
    return blocks > 0;
  }

  /** Whether the last block is empty, as that of a whole file is. */
  boolean endsWithMarker() {
    return BamRecord.intAt(packed, blockStarts[blocks] - 4) == 0;
  }

  /** Inflates the blocks and checks their checksums. */
  Chunk inflate() throws ZipException {
    size = 0;
    for (int block = 0; block < blocks; block++) {
      int data = blockStarts[block] + HEADER_SIZE;
      int footer = blockStarts[block + 1] - FOOTER_SIZE;
      int length = BamRecord.intAt(packed, footer + 4);
      if (length < 0 || length > MAX_BLOCK_SIZE) {
        throw new ZipException("a block is larger than BGZF allows");
      }
      inflater.inflate(packed, data, footer - data, inflated, size, length);
      checksum.reset();
      checksum.update(inflated, size, length);
      if ((int) checksum.getValue() != BamRecord.intAt(packed, footer)) {
        throw new ZipException("a block fails its checksum");
      }
      size += length;
    }
    return this;
  }

  /** The inflated data, of which {@link #size} bytes are in use. */
  byte[] bytes() {
    return inflated;
  }

  int size() {
    return size;
  }

  @Override
  public void close() {
    inflater.close();
  }
}
