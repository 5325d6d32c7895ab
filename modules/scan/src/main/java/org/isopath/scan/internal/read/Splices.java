package org.isopath.scan.internal.read;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.isopath.scan.bam.BamRecord;

/**
 * The gaps of a long read's alignment that may be introns. An aligner writes a short intron as a
 * deletion, and the bases of an exon that it missed as an insertion next to a junction.
 */
public final class Splices {
  /** A shorter deletion is a sequencing error. */
  private static final int MIN_DELETION = 20;

  /** A shorter N may be one too. */
  private static final int MIN_INTRON = 10;

  /** Insertions and deletions within this many aligned bases of a gap belong to it. */
  private static final int NEARBY = 15;

  private static final int INSERTION = 1;
  private static final int DELETION = 2;
  private static final int SKIP = 3;

  /** Bit n is set if the CIGAR operator with code n is M, = or X. */
  private static final int ALIGNED = 1 | 1 << 7 | 1 << 8;

  private static final int FIELDS = 4;

  private final IntArrayList gaps = new IntArrayList();

  public int size() {
    return gaps.size() / FIELDS;
  }

  /** The last base before a gap. */
  public int before(int gap) {
    return gaps.getInt(FIELDS * gap);
  }

  /** The first base after it. */
  public int after(int gap) {
    return gaps.getInt(FIELDS * gap + 1);
  }

  /** The inserted less the deleted bases next to it. */
  public int inserted(int gap) {
    return gaps.getInt(FIELDS * gap + 2);
  }

  /** Whether the gap is an intron only if a transcript has one there. */
  public boolean isDoubtful(int gap) {
    return gaps.getInt(FIELDS * gap + 3) == 1;
  }

  /** Takes the gaps between the aligned bases of {@code record}. */
  public void parse(BamRecord record, Blocks blocks) {
    gaps.clear();
    int position = record.position();
    for (int i = 0, operations = record.cigarLength(); i < operations; i++) {
      int operation = record.cigar(i);
      int code = operation & 0xf;
      int bases = operation >>> 4;
      if (isGap(code, bases)
          && !blocks.isEmpty()
          && position > blocks.start()
          && position + bases <= blocks.end()) {
        if (size() > 0 && after(size() - 1) == position) {
          // Two gaps with no aligned base between them are one.
          gaps.set(gaps.size() - 3, position + bases);
          gaps.set(gaps.size() - 1, code == SKIP ? 0 : gaps.topInt());
        } else {
          gaps.add(position - 1);
          gaps.add(position + bases);
          gaps.add(inserted(record, i, -1) + inserted(record, i, 1));
          gaps.add(code == DELETION || bases < MIN_INTRON ? 1 : 0);
        }
      }
      position += bases & -((ALIGNED | 1 << DELETION | 1 << SKIP) >> code & 1);
    }
  }

  private static boolean isGap(int code, int bases) {
    return code == SKIP ? bases > 0 : bases >= MIN_DELETION && code == DELETION;
  }

  private static int inserted(BamRecord record, int gap, int direction) {
    int inserted = 0;
    int aligned = 0;
    for (int i = gap + direction;
        i >= 0 && i < record.cigarLength() && aligned <= NEARBY;
        i += direction) {
      int code = record.cigar(i) & 0xf;
      int bases = record.cigar(i) >>> 4;
      if (isGap(code, bases)) {
        break;
      }
      inserted += code == INSERTION ? bases : code == DELETION ? -bases : 0;
      aligned += (ALIGNED >> code & 1) * bases;
    }
    return inserted;
  }
}
