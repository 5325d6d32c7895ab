package org.isopath.scan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.counts.Fate;

/** Counts fragments by their fate. */
final class FateTally {
  private final long[] counts = new long[Fate.values().length];

  @SuppressWarnings("EnumOrdinal") // The array is private, and this is on the path of every read.
  void add(Fate fate, long fragments) {
    counts[fate.ordinal()] += fragments;
  }

  @SuppressWarnings("EnumOrdinal")
  long get(Fate fate) {
    return counts[fate.ordinal()];
  }

  long total() {
    return Arrays.stream(counts).sum();
  }

  Map<String, Long> byName() {
    Map<String, Long> named = new LinkedHashMap<>();
    for (Fate fate : Fate.values()) {
      named.put(Words.underscored(fate), get(fate));
    }
    return named;
  }

  /** The fates other than being counted that occurred, the commonest first. */
  List<Fate> losses() {
    return Arrays.stream(Fate.values())
        .filter(fate -> fate != Fate.COUNTED && get(fate) > 0)
        .sorted(Comparator.comparingLong(this::get).reversed())
        .toList();
  }

  String describeLosses() {
    return losses().stream()
        .map(fate -> Numbers.grouped(get(fate)) + " " + fate.description())
        .collect(Collectors.joining(", "));
  }
}
