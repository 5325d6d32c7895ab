package org.isopath.tools.clusterjunctions;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.isopath.counts.internal.junctions.Intron;

/** The bases by which one convention of coordinates differs from another, at both ends. */
record Shift(int start, int end) {
  static final Shift NONE = new Shift(0, 0);

  /** Conventions count from 0 or 1, and name the intron or the exons beside it. */
  private static final int MAX = 2;

  /** Fewer introns than this could fit a shift by chance. */
  private static final int MIN_MATCHES = 2;

  Intron apply(Intron intron) {
    return new Intron(intron.contig(), intron.start() + start, intron.end() + end, intron.strand());
  }

  long matches(List<Intron> introns, Predicate<Intron> isKnown) {
    return introns.stream().map(this::apply).filter(isKnown).count();
  }

  /** The shift with which clearly more of {@code introns} are known, or else none. */
  static Shift best(List<Intron> introns, Predicate<Intron> isKnown) {
    long exact = NONE.matches(introns, isKnown);
    Shift best = NONE;
    long most = Math.max(2 * exact, Math.max(MIN_MATCHES - 1, introns.size() / 10));
    for (int start = -MAX; start <= MAX && most < introns.size(); start++) {
      for (int end = -MAX; end <= MAX; end++) {
        long matches = new Shift(start, end).matches(introns, isKnown);
        if (matches > most) {
          best = new Shift(start, end);
          most = matches;
        }
      }
    }
    return best;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%+d at the start and %+d at the end", start, end);
  }
}
