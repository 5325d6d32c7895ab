package org.isopath.scan.internal.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.isopath.counts.FragmentEnds;

/**
 * Collects {@link FragmentEnds}: those of the fragments whose names have the smallest hashes, which
 * is a uniform sample that does not depend on the order of the input.
 */
final class EndSample {
  private static final int SIZE = 30_000;

  private record Entry(long name, int transcript, int start, int end) {}

  private static final Comparator<Entry> BY_PLACE =
      Comparator.comparingInt(Entry::transcript)
          .thenComparingInt(Entry::start)
          .thenComparingInt(Entry::end);

  private final List<Entry> entries = new ArrayList<>();
  private long largestWanted = Long.MAX_VALUE;

  void offer(long name, int transcript, int start, int end) {
    if (name <= largestWanted) {
      entries.add(new Entry(name, transcript, start, end));
      if (entries.size() == 2 * SIZE) {
        trim();
        // Only a file that gives all reads one name has so many ties.
        entries.subList(Math.min(entries.size(), SIZE + SIZE / 2), entries.size()).clear();
      }
    }
  }

  FragmentEnds ends() {
    trim();
    entries.sort(BY_PLACE);
    return new FragmentEnds(
        entries.stream().mapToInt(Entry::transcript).toArray(),
        entries.stream().mapToInt(Entry::start).toArray(),
        entries.stream().mapToInt(Entry::end).toArray());
  }

  /** Keeps the smallest hashes, and all that tie with the largest of them. */
  private void trim() {
    if (entries.size() > SIZE) {
      long[] names = entries.stream().mapToLong(Entry::name).toArray();
      Arrays.sort(names);
      largestWanted = names[SIZE - 1];
      entries.removeIf(entry -> entry.name() > largestWanted);
    }
  }
}
