package org.isopath.scan.internal.library;

import org.isopath.counts.Histogram;
import org.isopath.counts.LengthEvidence;

/** Collects {@link LengthEvidence}. */
final class LengthTally {
  private static final int SPAN_STEP = 20;

  private final long[] lengths = new long[LengthEvidence.MAX_LENGTH + 1];
  private final long[] spans = new long[Histogram.MAX_VALUE / SPAN_STEP + 1];

  /** Adds a fragment of {@code length} bases that had to fit in {@code span}. */
  void add(int length, int span) {
    if (length < lengths.length) {
      lengths[length]++;
      spans[Math.min(spans.length - 1, (Math.max(span, length) - 1) / SPAN_STEP + 1)]++;
    }
  }

  LengthEvidence evidence() {
    long[] bySpan = new long[Histogram.MAX_VALUE + 1];
    for (int step = 0; step < spans.length; step++) {
      bySpan[step * SPAN_STEP] = spans[step];
    }
    return new LengthEvidence(Histogram.of(lengths), Histogram.of(bySpan));
  }
}
