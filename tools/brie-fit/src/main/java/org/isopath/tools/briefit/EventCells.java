package org.isopath.tools.briefit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopath.counts.internal.Flag;
import org.isopath.model.CellEvidence;

/**
 * The cells that have fragments of one event. Most have few, so many cells have the same evidence;
 * each kind of evidence is kept, and integrated, once.
 */
final class EventCells {
  private final IntArrayList cells = new IntArrayList();
  private final IntArrayList kindOfEntry = new IntArrayList();
  private final List<CellEvidence> kinds = new ArrayList<>();
  private final IntArrayList cellsOfKind = new IntArrayList();

  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);

  /** The reasons to doubt the event that the pooled cells show; callers add to it. */
  Set<Flag> flags() {
    return flags;
  }

  /** Adds cells from {@code firstCell} on, which must lie behind all that were added before. */
  void addAll(int firstCell, List<CellEvidence> evidence) {
    Map<CellEvidence, Integer> known = new HashMap<>();
    for (int cell = 0; cell < evidence.size(); cell++) {
      if (evidence.get(cell).fragments() > 0) {
        int kind = known.computeIfAbsent(evidence.get(cell), this::addKind);
        cells.add(firstCell + cell);
        kindOfEntry.add(kind);
        cellsOfKind.set(kind, cellsOfKind.getInt(kind) + 1);
      }
    }
  }

  /** The same event with only one of the cells. */
  EventCells only(int cell) {
    EventCells one = new EventCells();
    int entry = Arrays.binarySearch(cells.elements(), 0, cells.size(), cell);
    if (entry >= 0) {
      one.addAll(cell, List.of(evidence(entry)));
    }
    return one;
  }

  /** The number of entries: one for each cell with fragments, in the order of the cells. */
  int size() {
    return cells.size();
  }

  int cell(int entry) {
    return cells.getInt(entry);
  }

  CellEvidence evidence(int entry) {
    return kinds.get(kind(entry));
  }

  /** The index of an entry's evidence in {@link #kinds}. */
  int kind(int entry) {
    return kindOfEntry.getInt(entry);
  }

  List<CellEvidence> kinds() {
    return kinds;
  }

  int cellsOfKind(int kind) {
    return cellsOfKind.getInt(kind);
  }

  private int addKind(CellEvidence evidence) {
    kinds.add(evidence);
    cellsOfKind.add(0);
    return kinds.size() - 1;
  }
}
