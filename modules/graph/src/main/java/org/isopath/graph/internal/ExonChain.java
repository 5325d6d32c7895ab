package org.isopath.graph.internal;

import java.util.ArrayList;
import java.util.List;
import org.isopath.graph.Interval;

/**
 * Converts between positions in the genome and offsets in the spliced exons. Offsets start at 0 and
 * follow the genome on both strands.
 *
 * @param exons in genomic order
 */
public record ExonChain(List<Interval> exons) {
  /** The offset of a position that is in no exon. */
  public static final int OUTSIDE = -1;

  public int length() {
    int length = 0;
    for (Interval exon : exons) {
      length += exon.length();
    }
    return length;
  }

  /** The offset of {@code position}, or {@link #OUTSIDE}. */
  public int offsetOf(int position) {
    int before = 0;
    for (Interval exon : exons) {
      if (position <= exon.end()) {
        return position < exon.start() ? OUTSIDE : before + position - exon.start();
      }
      before += exon.length();
    }
    return OUTSIDE;
  }

  public int positionOf(int offset) {
    int rest = offset;
    for (Interval exon : exons) {
      if (rest < exon.length()) {
        return exon.start() + rest;
      }
      rest -= exon.length();
    }
    throw new IndexOutOfBoundsException(offset);
  }

  /** The parts of the exons that lie from {@code start} to {@code end}. */
  public List<Interval> within(int start, int end) {
    List<Interval> parts = new ArrayList<>();
    for (Interval exon : exons) {
      if (exon.start() <= end && exon.end() >= start) {
        parts.add(new Interval(Math.max(start, exon.start()), Math.min(end, exon.end())));
      }
    }
    return parts;
  }
}
