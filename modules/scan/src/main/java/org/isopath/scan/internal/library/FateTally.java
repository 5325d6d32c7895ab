package org.isopath.scan.internal.library;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.isopath.core.Numbers;
import org.isopath.counts.Fate;

/** Counts fragments by their fate. */
public final class FateTally extends Tally<Fate> {
  public FateTally() {
    super(Fate.class);
  }

  /** The fates other than being counted that occurred, the commonest first. */
  public List<Fate> losses() {
    return Arrays.stream(Fate.values())
        .filter(fate -> fate != Fate.COUNTED && get(fate) > 0)
        .sorted(Comparator.comparingLong(this::get).reversed())
        .toList();
  }

  public String describeLosses() {
    return losses().stream()
        .map(fate -> Numbers.grouped(get(fate)) + " " + fate.description())
        .collect(Collectors.joining(", "));
  }
}
