package org.isopath.scan.internal.library;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.isopath.core.Numbers;
import org.isopath.core.Words;

/** How often each constant of an enum was met. */
@SuppressWarnings("EnumOrdinal") // The array is private, and this is on the path of every read.
public class Tally<E extends Enum<E>> {
  private final Class<E> type;
  private final long[] counts;

  public Tally(Class<E> type) {
    this.type = type;
    this.counts = new long[type.getEnumConstants().length];
  }

  public final void add(E constant) {
    add(constant, 1);
  }

  public final void add(E constant, long times) {
    counts[constant.ordinal()] += times;
  }

  public final long get(E constant) {
    return counts[constant.ordinal()];
  }

  public final long total() {
    return Arrays.stream(counts).sum();
  }

  /** The count of every constant, by its name in lower case. */
  public final Map<String, Long> byName() {
    Map<String, Long> named = new LinkedHashMap<>();
    for (E constant : type.getEnumConstants()) {
      named.put(Words.underscored(constant), get(constant));
    }
    return named;
  }

  /** The constants that were met, each as its count and its {@code toString}, for a message. */
  public final String describe() {
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> get(constant) > 0)
        .map(constant -> Numbers.grouped(get(constant)) + " " + constant)
        .collect(Collectors.joining(", "));
  }
}
