package org.isopath.scan.internal.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isopath.counts.StartEvidence;

/** Collects {@link StartEvidence}, transcript by transcript. */
final class StartTally {
  private static final int BINS = 40;
  private static final int[] MIN_LENGTHS = {1, 1000, 2000, 4000, 8000};

  /** No transcript weighs more than this many fragments, lest its own coverage stand for all. */
  private static final double MAX_WEIGHT = 500;

  /** For each transcript: the starts by bin, and then the limits. */
  private final int[][] counts;

  private final int[] lengths;

  StartTally(int transcripts) {
    counts = new int[transcripts][];
    lengths = new int[transcripts];
  }

  /** Adds a fragment that starts at {@code start}, and could have up to {@code lastStart}. */
  void add(int transcript, int length, int start, int lastStart) {
    int bin = StartEvidence.bin(start, length, BINS);
    int lastWholeBin = StartEvidence.bin(lastStart + 1, length, BINS) - 1;
    if (start < 1 || lastStart >= length || bin > lastWholeBin) {
      return;
    }
    if (counts[transcript] == null) {
      counts[transcript] = new int[2 * BINS];
      lengths[transcript] = length;
    }
    counts[transcript][bin]++;
    counts[transcript][BINS + lastWholeBin]++;
  }

  List<StartEvidence> evidence() {
    List<StartEvidence> ranges = new ArrayList<>();
    for (int range = 0; range < MIN_LENGTHS.length; range++) {
      int to = range + 1 < MIN_LENGTHS.length ? MIN_LENGTHS[range + 1] : Integer.MAX_VALUE;
      ranges.add(pool(MIN_LENGTHS[range], to));
    }
    return ranges;
  }

  private StartEvidence pool(int fromLength, int toLength) {
    double[] pooled = new double[2 * BINS];
    int transcripts = 0;
    for (int t = 0; t < counts.length; t++) {
      if (lengths[t] >= fromLength && lengths[t] < toLength) {
        transcripts++;
        long fragments = 0;
        for (int bin = 0; bin < BINS; bin++) {
          fragments += counts[t][bin];
        }
        double weight = Math.min(1, MAX_WEIGHT / fragments);
        for (int i = 0; i < pooled.length; i++) {
          pooled[i] += weight * counts[t][i];
        }
      }
    }
    return new StartEvidence(
        fromLength,
        transcripts,
        Arrays.copyOf(pooled, BINS),
        Arrays.copyOfRange(pooled, BINS, 2 * BINS));
  }
}
