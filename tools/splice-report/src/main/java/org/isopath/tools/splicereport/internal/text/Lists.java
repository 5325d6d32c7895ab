package org.isopath.tools.splicereport.internal.text;

import java.util.List;
import java.util.stream.IntStream;

/** Cuts lists to what a plot can show. */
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
