package org.isopath.scan.bam;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Walks the records of a BAM in place. Only one that straddles two chunks is copied. */
final class BamStream implements RecordStream {
  private static final int MAX_RECORD_SIZE = 64 << 20;
  private static final int MAX_CONTIGS = 10_000_000;
  private static final int MAX_NAME_LENGTH = 1 << 16;

  private final BgzfChunks chunks;
  private final List<Contig> contigs = new ArrayList<>();
  private byte[] bytes = {};
  private int position;
  private int limit;
  private byte[] joined = new byte[1 << 10];

  BamStream(BgzfChunks chunks) throws IOException {
    this.chunks = chunks;
    try {
      readHeader();
    } catch (IOException | RuntimeException e) {
      chunks.close();
      throw e;
    }
  }

  @Override
  public List<Contig> contigs() {
    return contigs;
  }

  @Override
  public boolean next(BamRecord record) throws IOException {
    if (position == limit && !nextChunk()) {
      return false;
    }
    int size = readSize(BamRecord.FIXED_SIZE, MAX_RECORD_SIZE);
    if (size <= limit - position) {
      record.moveTo(bytes, position, size, contigs.size());
      position += size;
    } else {
      record.moveTo(join(size), 0, size, contigs.size());
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    chunks.close();
  }

  private void readHeader() throws IOException {
    skip(4); // The magic, by which the file was recognised.
    skip(readSize(0, Integer.MAX_VALUE));
    for (int left = readSize(0, MAX_CONTIGS); left > 0; left--) {
      int length = readSize(1, MAX_NAME_LENGTH);
      String name = new String(join(length), 0, length - 1, UTF_8);
      contigs.add(new Contig(name, readSize(0, Integer.MAX_VALUE)));
    }
  }

  private int readSize(int least, int most) throws IOException {
    int size;
    if (limit - position >= Integer.BYTES) {
      size = BamRecord.intAt(bytes, position);
      position += Integer.BYTES;
    } else {
      size = BamRecord.intAt(join(Integer.BYTES), 0);
    }
    if (size < least || size > most) {
      throw new CorruptRecord("a size of " + size + " is outside " + least + " to " + most);
    }
    return size;
  }

  /** Copies the next {@code size} bytes, growing the buffer only as they really arrive. */
  private byte[] join(int size) throws IOException {
    for (int copied = 0; copied < size; ) {
      int part = Math.min(size - copied, available());
      if (copied + part > joined.length) {
        joined = Arrays.copyOf(joined, 2 * (copied + part));
      }
      System.arraycopy(bytes, position, joined, copied, part);
      position += part;
      copied += part;
    }
    return joined;
  }

  private void skip(int size) throws IOException {
    for (int left = size; left > 0; ) {
      int part = Math.min(left, available());
      position += part;
      left -= part;
    }
  }

  /** How many bytes the current chunk still has, where the file must not end. */
  private int available() throws IOException {
    if (position == limit && !nextChunk()) {
      throw new EOFException();
    }
    return limit - position;
  }

  private boolean nextChunk() throws IOException {
    for (Chunk chunk = chunks.next(); chunk != null; chunk = chunks.next()) {
      if (chunk.size() > 0) {
        bytes = chunk.bytes();
        position = 0;
        limit = chunk.size();
        return true;
      }
    }
    return false;
  }
}
