package org.isopath.scan.internal.longread;

import java.util.ArrayList;
import java.util.List;
import org.isopath.scan.ReadRules;
import org.isopath.scan.internal.read.Read;

/**
 * Tells whether the reads without a mate in one file are long. It holds the first of them back,
 * since a pipe cannot be read twice.
 */
public final class ReadTypeCall {
  /** No short read has more bases than this, but for a few merged pairs. */
  public static final int LONG = 450;

  /** The reads are long if at least this share of them is. */
  private static final double LONG_SHARE = 0.1;

  private static final int HELD = 20_000;

  private final ReadRules.ReadType given;
  private final List<Read> held = new ArrayList<>();
  private boolean decided;
  private boolean isLong;
  private long reads;
  private long longReads;

  public ReadTypeCall(ReadRules.ReadType given) {
    this.given = given;
    decided = given == ReadRules.ReadType.SHORT;
  }

  /** Notes a read's length, and tells whether it is held back. */
  public boolean holds(Read read) {
    reads++;
    longReads += read.length > LONG ? 1 : 0;
    return !decided && held.add(read);
  }

  public boolean hasEnough() {
    return held.size() >= HELD;
  }

  /** Decides, if that is still to do, and returns the reads that were held back. */
  public List<Read> decide() {
    if (!decided) {
      decided = true;
      isLong = given == ReadRules.ReadType.LONG || looksLong();
    }
    List<Read> released = List.copyOf(held);
    held.clear();
    return released;
  }

  public boolean isLong() {
    return isLong;
  }

  public boolean mayBeLong() {
    return isLong || !decided;
  }

  /** Whether the reads so far are long by their lengths. */
  public boolean looksLong() {
    return longReads > 0 && longReads >= LONG_SHARE * reads;
  }
}
