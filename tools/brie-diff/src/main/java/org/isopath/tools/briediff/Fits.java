package org.isopath.tools.briediff;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Progress;
import org.isopath.core.Words;
import org.isopath.counts.BrieRow;
import org.isopath.graph.internal.EventVersions;

/** The rows of brie-fit, gathered by event and by group of cells. */
final class Fits {
  private final Function<String, Optional<String>> groupOfCell;
  private final Map<String, Map<String, Group>> events = new LinkedHashMap<>();
  private final Map<String, Path> fileOfCell = new LinkedHashMap<>();

  private final Map<String, String> geneNames = new HashMap<>();
  private final EventVersions versions = new EventVersions();

  private Fits(Function<String, Optional<String>> groupOfCell) {
    this.groupOfCell = groupOfCell;
  }

  /** Reads the tables, keeping the cells to which {@code groupOfCell} gives a group. */
  static Fits read(List<Path> files, Function<String, Optional<String>> groupOfCell, Log log) {
    Fits fits = new Fits(groupOfCell);
    for (Path file : files) {
      try (Progress progress = log.progress("rows of " + file, 0)) {
        BrieRow.TABLE.forEachWithCells(
            file,
            (row, cells) -> {
              fits.versions.add(file, cells, row.eventId());
              fits.add(file, row);
              progress.advance(1);
            });
      }
    }
    if (fits.events.isEmpty()) {
      throw new InputException(Words.some(files) + ": there is a header and no row");
    }
    fits.versions.warnIfOld(log);
    return fits;
  }

  EventVersions versions() {
    return versions;
  }

  /** All cells of the tables, in the order in which they first stand. */
  List<String> cells() {
    return List.copyOf(fileOfCell.keySet());
  }

  List<String> events() {
    return List.copyOf(events.keySet());
  }

  /** Empty if the tables are of a release that did not name genes. */
  String geneName(String event) {
    return geneNames.getOrDefault(event, "");
  }

  Group group(String event, String name) {
    return events.getOrDefault(event, Map.of()).getOrDefault(name, new Group());
  }

  private void add(Path file, BrieRow row) {
    Path first = fileOfCell.computeIfAbsent(row.cell(), cell -> file);
    if (!first.equals(file)) {
      throw InputException.in(
          file,
          "cell %s is also in %s; give each cell once".formatted(Words.quoted(row.cell()), first));
    }
    Map<String, Group> groups = events.computeIfAbsent(row.eventId(), event -> new HashMap<>());
    geneNames.putIfAbsent(row.eventId(), row.geneName());
    Optional<String> group = groupOfCell.apply(row.cell());
    if (row.imputed() || group.isEmpty()) {
      return;
    }
    try {
      Observation observation = Observation.of(row);
      if (observation.evidence().fragments() > 0) {
        Group own = groups.computeIfAbsent(group.get(), name -> new Group());
        own.add(observation);
        own.flags().addAll(row.flags());
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "%s, cell %s, event %s: %s; make the file again with brie-fit"
              .formatted(
                  file, Words.quoted(row.cell()), Words.quoted(row.eventId()), e.getMessage()),
          e);
    }
  }
}
