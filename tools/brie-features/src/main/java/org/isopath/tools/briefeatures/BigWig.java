package org.isopath.tools.briefeatures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.InflaterInputStream;
import org.isopath.core.InputException;
import org.isopath.core.io.Inputs;

/**
 * Reads the scores of some regions from a bigWig file: a B+ tree names the contigs, and an R tree
 * leads to compressed blocks of scores. Its positions are 0-based and half open.
 */
final class BigWig {
  private static final int MAGIC = 0x888FFC26;
  private static final int HEADER_SIZE = 64;
  private static final int NAMES_HEADER_SIZE = 32;
  private static final int INDEX_HEADER_SIZE = 48;
  private static final int NODE_HEADER_SIZE = 4;
  private static final int MAX_READ = 1 << 26;
  private static final int MAX_DEPTH = 32;
  private static final int BED_GRAPH = 1;
  private static final int FIXED_STEP = 3;

  private final FileChannel channel;
  private final Function<String, Optional<RegionMeans>> regionsOf;
  private final NavigableMap<Integer, RegionMeans> regions = new TreeMap<>();

  /** The nodes that were read; in a whole file none is reached twice. */
  private final Set<Long> visited = new HashSet<>();

  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private boolean compressed;

  private BigWig(FileChannel channel, Function<String, Optional<RegionMeans>> regionsOf) {
    this.channel = channel;
    this.regionsOf = regionsOf;
  }

  /** Whether a stream starts as a bigWig does; it is left unread. */
  static boolean holds(BufferedInputStream in) throws IOException {
    byte[] start = Inputs.peek(in, Integer.BYTES).getBytes(ISO_8859_1);
    int magic = ByteBuffer.wrap(Arrays.copyOf(start, Integer.BYTES)).getInt();
    return magic == MAGIC || Integer.reverseBytes(magic) == MAGIC;
  }

  /** Adds the scores of each contig to the regions that {@code regionsOf} gives for its name. */
  static void read(Path file, Function<String, Optional<RegionMeans>> regionsOf) {
    Inputs.requireRereadable(file);
    try (FileChannel channel = FileChannel.open(file)) {
      new BigWig(channel, regionsOf).read();
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw new InputException(file + ": the bigWig is corrupt; copy or make it again", e);
    }
  }

  private void read() throws IOException {
    order = bytesAt(0, Integer.BYTES).getInt() == MAGIC ? order : ByteOrder.BIG_ENDIAN;
    ByteBuffer header = bytesAt(0, HEADER_SIZE);
    long names = header.getLong(8);
    compressed = header.getInt(52) > 0;
    readNames(
        names + NAMES_HEADER_SIZE, Math.max(0, bytesAt(names, NAMES_HEADER_SIZE).getInt(8)), 0);
    readIndex(header.getLong(24) + INDEX_HEADER_SIZE, 0);
  }

  private void readNames(long offset, int keySize, int depth) throws IOException {
    Node node = node(offset, depth);
    ByteBuffer items = bytesAt(offset + NODE_HEADER_SIZE, node.size() * (keySize + 8L));
    for (int i = 0; i < node.size(); i++) {
      byte[] key = new byte[keySize];
      items.get(key);
      if (node.isLeaf()) {
        int id = items.getInt();
        items.getInt(); // The contig's length.
        String name = new String(key, UTF_8).replace("\0", "");
        regionsOf.apply(name).ifPresent(means -> regions.put(id, means));
      } else {
        readNames(items.getLong(), keySize, depth + 1);
      }
    }
  }

  private void readIndex(long offset, int depth) throws IOException {
    Node node = node(offset, depth);
    ByteBuffer items =
        bytesAt(offset + NODE_HEADER_SIZE, node.size() * (node.isLeaf() ? 32L : 24L));
    for (int i = 0; i < node.size(); i++) {
      boolean wanted = wants(items.getInt(), unsigned(items), items.getInt(), unsigned(items));
      long child = items.getLong();
      long size = node.isLeaf() ? items.getLong() : 0;
      if (wanted && node.isLeaf()) {
        readBlock(inflated(bytesAt(child, size)));
      } else if (wanted) {
        readIndex(child, depth + 1);
      }
    }
  }

  private boolean wants(int firstContig, long start, int lastContig, long end) {
    return regions.subMap(firstContig, true, lastContig, true).entrySet().stream()
        .anyMatch(
            contig ->
                contig
                    .getValue()
                    .wants(
                        contig.getKey() == firstContig ? start + 1 : 1,
                        contig.getKey() == lastContig ? end : Long.MAX_VALUE));
  }

  private void readBlock(ByteBuffer block) {
    RegionMeans means = regions.get(block.getInt());
    long first = unsigned(block);
    block.getInt(); // The block's end.
    long step = unsigned(block);
    long span = unsigned(block);
    int type = block.get();
    block.get(); // Reserved.
    int items = Short.toUnsignedInt(block.getShort());
    for (int i = 0; means != null && i < items; i++) {
      long start = type == FIXED_STEP ? first + i * step : unsigned(block);
      long end = type == BED_GRAPH ? unsigned(block) : start + span;
      means.add(start + 1, end, block.getFloat());
    }
  }

  private record Node(boolean isLeaf, int size) {}

  private Node node(long offset, int depth) throws IOException {
    if (depth > MAX_DEPTH || !visited.add(offset)) {
      throw new IllegalArgumentException("the tree has a loop");
    }
    ByteBuffer header = bytesAt(offset, NODE_HEADER_SIZE);
    return new Node(header.get(0) != 0, Short.toUnsignedInt(header.getShort(2)));
  }

  private ByteBuffer inflated(ByteBuffer block) throws IOException {
    if (!compressed) {
      return block;
    }
    byte[] packed = new byte[block.remaining()];
    block.get(packed);
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      return ByteBuffer.wrap(in.readNBytes(MAX_READ)).order(order);
    }
  }

  private ByteBuffer bytesAt(long offset, long size) throws IOException {
    if (size < 0 || size > MAX_READ) {
      throw new IllegalArgumentException("a size is out of range");
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) size).order(order);
    while (bytes.hasRemaining()) {
      if (channel.read(bytes, offset + bytes.position()) < 0) {
        throw new EOFException();
      }
    }
    return bytes.flip();
  }

  private static long unsigned(ByteBuffer bytes) {
    return Integer.toUnsignedLong(bytes.getInt());
  }
}
