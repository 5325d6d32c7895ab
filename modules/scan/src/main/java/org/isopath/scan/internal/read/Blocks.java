package org.isopath.scan.internal.read;

import java.util.Arrays;
import org.isopath.scan.bam.BamRecord;
import org.isopath.scan.bam.CorruptRecord;

/**
 * The stretches of the genome that a read covers between its splices, 1-based and closed. Each can
 * keep its place among the segments, so that it is looked up once and not by every tally.
 */
public final class Blocks {
  // The fields of a block.
  private static final int START = 0;
  private static final int END = 1;
  private static final int SEGMENT = 2;
  private static final int FIELDS = 3;

  private int[] fields = new int[2 * FIELDS];
  private int size;
  private int length;
  private int start;
  private int end;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int start(int block) {
    return fields[FIELDS * block + START];
  }

  public int end(int block) {
    return fields[FIELDS * block + END];
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** What {@link #place} set for this block, or for the block that it was cut from. */
  public int segment(int block) {
    return fields[FIELDS * block + SEGMENT];
  }

  /** Notes that no segment before {@code segment} reaches {@code block}. */
  public void place(int block, int segment) {
    fields[FIELDS * block + SEGMENT] = segment;
  }

  /** The number of bases in all blocks. */
  public int length() {
    return length;
  }

  public void clear() {
    size = 0;
    length = 0;
  }

  /** Takes the blocks of {@code record}. A deletion stays inside its block; only N splices. */
  public void parse(BamRecord record) {
    clear();
    long position = record.position();
    long start = position;
    for (int i = 0, operations = record.cigarLength(); i < operations; i++) {
      int operation = record.cigar(i);
      int bases = operation >>> 4;
      switch (operation & 0xf) {
        case 0, 2, 7, 8 -> position += bases; // M, D, = and X
        case 3 -> { // N
          if (bases > 0) {
            addChecked(start, position - 1);
            position += bases;
            start = position;
          }
        }
        case 1, 4, 5, 6 -> {} // I, S, H and P cover no base of the genome.
        default -> throw new CorruptRecord("its CIGAR has an unknown operator");
      }
    }
    addChecked(start, position - 1);
  }

  /** Becomes {@code read} without {@code margin} bases at each end; empty if none are left. */
  void setToCore(Blocks read, int margin) {
    clear();
    int skip = margin;
    int keep = read.length() - 2 * margin;
    if (read.size == 1 && keep > 0) {
      add(read.start + margin, read.end - margin, read.segment(0));
      return;
    }
    for (int block = 0; block < read.size && keep > 0; block++) {
      int bases = read.end(block) - read.start(block) + 1;
      if (skip < bases) {
        int start = read.start(block) + skip;
        int taken = Math.min(keep, bases - skip);
        add(start, start + taken - 1, read.segment(block));
        keep -= taken;
      }
      skip = Math.max(0, skip - bases);
    }
  }

  /** Drops the bases outside {@code from} to {@code to}. */
  public void clip(int from, int to) {
    int before = size;
    clear();
    for (int block = 0; block < before; block++) {
      int start = Math.max(from, start(block));
      int end = Math.min(to, end(block));
      if (start <= end) {
        add(start, end, segment(block));
      }
    }
  }

  /** Whether a splice skips exactly the bases from {@code start} to {@code end}. */
  public boolean hasIntron(int start, int end) {
    for (int block = 1; block < size; block++) {
      if (end(block - 1) == start - 1 && start(block) == end + 1) {
        return true;
      }
    }
    return false;
  }

  private void addChecked(long start, long end) {
    if (start < 1 || end >= Integer.MAX_VALUE) {
      throw new CorruptRecord("it lies outside its contig");
    }
    if (start <= end) {
      add((int) start, (int) end);
    }
  }

  /** Adds a block after the others. */
  public void add(int start, int end) {
    add(start, end, 0);
  }

  private void add(int start, int end, int segment) {
    int at = FIELDS * size;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at);
    }
    fields[at + SEGMENT] = segment;
    fields[at + END] = end;
    fields[at + START] = start;
    this.start = fields[START];
    this.end = end;
    size++;
    length += end - start + 1;
  }
}
