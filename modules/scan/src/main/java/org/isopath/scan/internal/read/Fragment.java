package org.isopath.scan.internal.read;

import org.isopath.counts.Fate;
import org.isopath.graph.Strand;
import org.isopath.scan.ReadRules;
import org.isopath.scan.ReadRules.Multimappers;
import org.isopath.scan.bam.BamRecord;
import org.jspecify.annotations.Nullable;

/** One or two reads put in order, trimmed and judged by the {@link ReadRules}. It is reused. */
public final class Fragment {
  /**
   * The weight of a whole fragment, which every number up to 16 divides. Whole numbers add up to
   * the same sum in any order.
   */
  public static final long WHOLE = 720_720;

  /** Without an NH tag: a MAPQ up to this says that the place is as likely wrong as right. */
  public static final int AMBIGUOUS_MAPQ = 3;

  private static final Blocks NO_READ = new Blocks();

  /** The core of the read on the plus strand: all but its margins. Empty if there is none. */
  public final Blocks leftCore = new Blocks();

  /** The core of the read on the minus strand. */
  public final Blocks rightCore = new Blocks();

  /** The reads that the cores were cut from. */
  public Blocks left = NO_READ;

  public Blocks right = NO_READ;
  public long name;
  public int contig;

  /** Whether read 1 is, or would be, on the plus strand. */
  public boolean forward;

  /** Whether this is a further alignment of a fragment that has its fate elsewhere. */
  public boolean secondary;

  /**
   * Whether this is a long read. Its corrected blocks are then {@link #leftCore}, on either strand.
   */
  public boolean isLong;

  /** The first and last base of a long read, which may lie beyond its core. */
  public int longStart;

  public int longEnd;

  /** Whether MAPQ had to tell if it is multi-mapped, for want of an NH tag. */
  public boolean judgedByMapq;

  /** What the alignment counts, in parts of {@link #WHOLE}. */
  public long weight;

  public Strand spliceStrand = Strand.UNKNOWN;

  private final ReadRules rules;

  public Fragment(ReadRules rules) {
    this.rules = rules;
  }

  /** Becomes the fragment of these reads, and returns why it does not count, or null if it may. */
  public @Nullable Fate load(Read read, @Nullable Read mate) {
    Read other = mate == null ? read : mate;
    Read first = read.has(BamRecord.SECOND) ? other : read;

    name = read.name;
    contig = first.contig;
    forward =
        first.has(BamRecord.REVERSE)
            == (first.has(BamRecord.PAIRED) && first.has(BamRecord.SECOND));
    secondary = read.has(BamRecord.SECONDARY);
    spliceStrand =
        first.spliceStrand != Strand.UNKNOWN
            ? first.spliceStrand
            : (first == read ? other : read).spliceStrand;
    boolean concordant =
        mate == null
            || (read.contig == mate.contig
                && read.has(BamRecord.REVERSE) != mate.has(BamRecord.REVERSE));
    left = NO_READ;
    right = NO_READ;
    place(first);
    if (concordant) {
      place(first == read ? other : read);
    }
    leftCore.setToCore(left, rules.margin());
    rightCore.setToCore(right, rules.margin());

    Fate filtered = filter(read, other);
    if (filtered != null) {
      return filtered;
    }
    if (!concordant || !clipDovetails()) {
      return Fate.DISCORDANT;
    }
    return leftCore.isEmpty() && rightCore.isEmpty() ? Fate.TOO_SHORT : null;
  }

  /** A sum of weights as a number of fragments. */
  public static double fragments(long weight) {
    return (double) weight / WHOLE;
  }

  public boolean isPaired() {
    return !leftCore.isEmpty() && !rightCore.isEmpty();
  }

  /**
   * 1 if the aligner puts its splices on the plus strand, -1 if on the minus strand, and else 0.
   */
  public int plusTag() {
    return spliceStrand == Strand.UNKNOWN ? 0 : spliceStrand == Strand.PLUS ? 1 : -1;
  }

  /** Read 1, or the other read if it is alone. */
  public Blocks firstRead() {
    return right.isEmpty() || (forward && !left.isEmpty()) ? left : right;
  }

  /** The first base of the cores. */
  public int start() {
    return (leftCore.isEmpty() ? rightCore : leftCore).start();
  }

  /** The last base of the cores. */
  public int end() {
    return (rightCore.isEmpty() ? leftCore : rightCore).end();
  }

  private void place(Read read) {
    if (read.has(BamRecord.REVERSE)) {
      right = read.blocks;
    } else {
      left = read.blocks;
    }
  }

  /** Applies the filters and sets the weight. A lone read is given twice. */
  private @Nullable Fate filter(Read read, Read mate) {
    int flags = read.flags | mate.flags;
    int hits = Math.max(read.hits, mate.hits);
    int mapq = Math.min(read.mapq, mate.mapq);
    weight = WHOLE;
    judgedByMapq =
        hits == Read.UNKNOWN_HITS && !secondary && rules.multimappers() != Multimappers.PRIMARY;
    if ((flags & BamRecord.FAILED_QC) != 0) {
      return Fate.FAILED_QC;
    }
    if ((flags & BamRecord.DUPLICATE) != 0 && rules.dropDuplicates()) {
      return Fate.DUPLICATE;
    }
    boolean ambiguous =
        secondary || (hits == Read.UNKNOWN_HITS ? mapq <= AMBIGUOUS_MAPQ : hits > 1);
    if (ambiguous && rules.multimappers() != Multimappers.PRIMARY) {
      if (rules.multimappers() == Multimappers.DROP || hits < 2) {
        return Fate.MULTIMAPPED;
      }
      weight = Math.max(1, WHOLE / hits);
    }
    return mapq < rules.minMapq() ? Fate.LOW_MAPQ : null;
  }

  /**
   * A fragment runs from the start of its left read to the end of its right one, and what a read
   * has beyond that is adapter. Returns false if the reads face away from each other.
   */
  private boolean clipDovetails() {
    if (!isPaired()) {
      return true;
    }
    int start = leftCore.start();
    int end = rightCore.end();
    if (start > end) {
      return false;
    }
    if (leftCore.end() > end) {
      leftCore.clip(start, end);
    }
    if (rightCore.start() < start) {
      rightCore.clip(start, end);
    }
    return true;
  }
}
