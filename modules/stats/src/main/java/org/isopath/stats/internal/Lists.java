package org.isopath.stats.internal;

import java.util.List;
import java.util.stream.IntStream;

/** Thins a list where all of it would take too long or be too much to show. */
public final class Lists {
  private Lists() {}

  /** At most {@code count} of {@code items}, from all parts of the list and in its order. */
  public static <T> List<T> evenlySpaced(List<T> items, int count) {
    int kept = Math.min(count, items.size());
    return IntStream.range(0, kept)
        .mapToObj(i -> items.get((int) ((long) i * items.size() / kept)))
        .toList();
  }
}
