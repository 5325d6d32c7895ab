package org.isopath.scan.internal.read;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.isopath.core.InputException;
import org.isopath.core.Numbers;
import org.isopath.counts.Library.Order;
import org.isopath.scan.bam.BamRecord;
import org.jspecify.annotations.Nullable;

/** Joins the records of one file into fragments, whatever their order. */
public final class MateMatcher implements Consumer<BamRecord> {
  /** Takes the fragments. It must not keep the reads that it accepts. */
  public interface Sink {
    /** Takes what else it needs of the record that {@code read} was just parsed from. */
    default void inspect(BamRecord record, Read read) {}

    /** Takes a read that has no mate, and tells whether it keeps it for later. */
    default boolean keeps(Read read) {
      return false;
    }

    /** A fragment with one or two mapped reads, in any order. */
    void accept(Read read, @Nullable Read mate);

    /** A fragment with no mapped read. */
    void acceptUnmapped();
  }

  /** What is kept of a file once it is read; a matcher is too large to keep for each cell. */
  public record Summary(Order order, long pairedRecords, long singleRecords, long orphans) {}

  /** A waiting read takes about 180 bytes, and the counts need room too. */
  private static final long BYTES_PER_WAITING_READ = 320;

  private static final int FIRST_SWEEP = 1 << 17;

  private final Path file;
  private final Sink sink;
  private final boolean useSecondary;
  private final long maxWaiting;
  private final Long2ObjectOpenHashMap<Read> waiting = new Long2ObjectOpenHashMap<>(1 << 12);
  private final Deque<Read> spare = new ArrayDeque<>();
  private int nextSweep = FIRST_SWEEP;
  private long lastCoordinate;
  private long lastName;
  private boolean namesRepeat;
  private boolean sorted = true;
  private boolean matesTogether = true;
  private long pairedRecords;
  private long singleRecords;
  private long orphans;

  public MateMatcher(Path file, Sink sink, boolean useSecondary) {
    this(file, sink, useSecondary, Runtime.getRuntime().maxMemory() / BYTES_PER_WAITING_READ);
  }

  public MateMatcher(Path file, Sink sink, boolean useSecondary, long maxWaiting) {
    this.file = file;
    this.sink = sink;
    this.useSecondary = useSecondary;
    this.maxWaiting = maxWaiting;
  }

  @Override
  public void accept(BamRecord record) {
    int flags = record.flags();
    long coordinate = Read.coordinate(record.contig(), record.position());
    sorted &= coordinate >= lastCoordinate;
    lastCoordinate = coordinate;
    if ((flags & BamRecord.SUPPLEMENTARY) != 0
        || ((flags & BamRecord.SECONDARY) != 0 && !useSecondary)) {
      return;
    }
    boolean paired = (flags & BamRecord.PAIRED) != 0;
    pairedRecords += paired ? 1 : 0;
    singleRecords += paired ? 0 : 1;
    boolean mateMapped = paired && (flags & BamRecord.MATE_UNMAPPED) == 0;
    if ((flags & BamRecord.UNMAPPED) != 0 || record.contig() < 0 || record.position() < 1) {
      // A mapped mate stands for the fragment, and otherwise read 1 does.
      boolean second = paired && (flags & BamRecord.SECOND) != 0;
      if (!mateMapped && !second && (flags & BamRecord.SECONDARY) == 0) {
        sink.acceptUnmapped();
      }
      return;
    }
    Read read = spare.isEmpty() ? new Read() : spare.pop();
    read.parse(record);
    sink.inspect(record, read);
    if (mateMapped) {
      match(read);
    } else if (paired || !sink.keeps(read)) {
      sink.accept(read, null);
      spare.push(read);
    }
  }

  /** Hands over the reads whose mates never came. */
  public void finish() {
    waiting.values().forEach(this::acceptOrphan);
    waiting.clear();
  }

  public Summary summary() {
    return new Summary(order(), pairedRecords(), singleRecords(), orphans());
  }

  public Order order() {
    return sorted ? Order.COORDINATE : matesTogether ? Order.MATES_TOGETHER : Order.UNSORTED;
  }

  public long pairedRecords() {
    return pairedRecords;
  }

  public long singleRecords() {
    return singleRecords;
  }

  /** The reads that say that their mate is mapped, where the file does not have it. */
  public long orphans() {
    return orphans;
  }

  private void match(Read read) {
    // A name has one primary pair as a rule. Further pairs are told apart by their places.
    boolean byPlace =
        read.has(BamRecord.SECONDARY) || (namesRepeat && waiting.containsKey(placedName(read)));
    long key = byPlace ? placedName(read) : read.name;
    Read mate = waiting.remove(key);
    if (mate != null && !byPlace && !read.mayBeMateOf(mate)) {
      waiting.put(key, mate);
      namesRepeat = true;
      key = placedName(read);
      mate = waiting.remove(key);
    }
    if (mate != null && read.mayBeMateOf(mate)) {
      matesTogether &= read.name == lastName;
      sink.accept(read, mate);
      spare.push(read);
      spare.push(mate);
    } else {
      if (mate != null) {
        acceptOrphan(mate);
      }
      waiting.put(key, read);
      if (waiting.size() >= Math.min(nextSweep, maxWaiting)) {
        sweep();
      }
    }
    lastName = read.name;
  }

  /** A key that both reads of one alignment of a pair have. */
  private static long placedName(Read read) {
    long here = BamRecord.mix(read.coordinate);
    long there = BamRecord.mix(read.mateCoordinate);
    long places = read.has(BamRecord.SECOND) ? there + 3 * here : here + 3 * there;
    return read.name ^ (places + (read.flags & BamRecord.SECONDARY));
  }

  /** In sorted input, a mate whose place has been passed will not come. */
  private void sweep() {
    if (sorted) {
      waiting
          .values()
          .removeIf(
              read -> {
                boolean passed = read.mateCoordinate < lastCoordinate;
                if (passed) {
                  acceptOrphan(read);
                }
                return passed;
              });
    }
    if (waiting.size() >= maxWaiting - maxWaiting / 10) {
      throw InputException.in(
          file,
          Numbers.grouped(waiting.size())
              + " reads are waiting for their mates, which is the limit for this much memory;"
              + " run samtools collate or samtools sort on the file first");
    }
    nextSweep = Math.max(FIRST_SWEEP, 2 * waiting.size());
  }

  private void acceptOrphan(Read read) {
    orphans += read.has(BamRecord.SECONDARY) ? 0 : 1;
    sink.accept(read, null);
  }
}
