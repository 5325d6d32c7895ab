package org.isopath.model;

/**
 * The probability that the reads of a fragment visit given runs of a molecule's segments. Segments
 * and bases are counted from the 5' end here.
 *
 * <p>The 5' read's run follows from where the fragment starts, and the 3' read's from where it
 * ends. A fragment that is shorter than a read cuts that read off at the other's outer segment. So
 * each path is a range of starts and a range of ends, for each pair of read lengths.
 */
final class ReadRuns {
  private final Placements placements;
  private final int margin;

  /** By segment: the bases before it. The last entry is the length. */
  private final int[] before;

  private final int length;

  ReadRuns(Placements placements, int margin, int[] before) {
    this.placements = placements;
    this.margin = margin;
    this.before = before;
    length = before[before.length - 1];
  }

  /** The 5' read runs from {@code first} to {@code inner5}, and the 3' read on to {@code last}. */
  double pair(int first, int inner5, int inner3, int last, ReadLengths reads) {
    if (inner5 > last || inner3 < first) {
      return 0;
    }
    double sum = 0;
    for (int i = 0; i < reads.count(); i++) {
      int minStart = minStart(first, inner5, reads.span(i, margin));
      int maxStart = maxStart(first, inner5, inner5 == last, reads.span(i, margin));
      double share = reads.shares()[i];
      while (i + 1 < reads.count()
          && minStart == minStart(first, inner5, reads.span(i + 1, margin))
          && maxStart == maxStart(first, inner5, inner5 == last, reads.span(i + 1, margin))) {
        share += reads.shares()[++i];
      }
      if (minStart <= maxStart) {
        sum += share * overEnds(minStart, maxStart, inner3, last, inner3 == first, reads);
      }
    }
    return sum;
  }

  /** The same for a fragment of which only the 5' read is known. */
  double fivePrime(int first, int last, ReadLengths reads) {
    int endsThere = before[last] + 1 + margin;
    int endsBehind = before[last + 1] + 1 + margin;
    double sum = 0;
    for (int i = 0; i < reads.count(); i++) {
      int span = reads.span(i, margin);
      int minStart = minStart(first, last, span);
      double cutOff =
          placements.probability(
              minStart,
              maxStart(first, last, true, span),
              endsThere,
              Math.min(length, endsBehind - 1));
      double whole =
          placements.probability(minStart, maxStart(first, last, false, span), endsBehind, length);
      sum += reads.shares()[i] * (cutOff + whole);
    }
    return sum;
  }

  /** The same for a fragment of which only the 3' read is known. */
  double threePrime(int first, int last, ReadLengths reads) {
    int startsThere = before[first] + 1 - margin;
    return overEnds(Math.max(1, startsThere), before[first + 1] - margin, first, last, true, reads)
        + overEnds(1, startsThere - 1, first, last, false, reads);
  }

  /** Sums over the 3' read's lengths; if {@code cut}, the fragment starts in {@code inner}. */
  private double overEnds(
      int minStart, int maxStart, int inner, int last, boolean cut, ReadLengths reads) {
    double sum = 0;
    for (int i = 0; i < reads.count(); i++) {
      int minEnd = minEnd(inner, last, cut, reads.span(i, margin));
      int maxEnd = maxEnd(inner, last, reads.span(i, margin));
      double share = reads.shares()[i];
      while (i + 1 < reads.count()
          && minEnd == minEnd(inner, last, cut, reads.span(i + 1, margin))
          && maxEnd == maxEnd(inner, last, reads.span(i + 1, margin))) {
        share += reads.shares()[++i];
      }
      sum += share * placements.probability(minStart, maxStart, minEnd, maxEnd);
    }
    return sum;
  }

  private int minStart(int first, int inner, int span) {
    return Math.max(1, Math.max(before[first], before[inner] - span) + 1 - margin);
  }

  private int maxStart(int first, int inner, boolean cut, int span) {
    return (cut ? before[first + 1] : Math.min(before[first + 1], before[inner + 1] - span))
        - margin;
  }

  private int minEnd(int inner, int last, boolean cut, int span) {
    return (cut ? before[last] : Math.max(before[last], before[inner] + span)) + 1 + margin;
  }

  private int maxEnd(int inner, int last, int span) {
    return Math.min(length, Math.min(before[last + 1], before[inner + 1] + span) + margin);
  }
}
