package org.isopath.tools.splicereport.internal.input;

import java.nio.file.Path;
import java.util.List;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.core.Log;
import org.isopath.core.table.SheetReader;
import org.isopath.graph.internal.EventVersions;

/**
 * What follows if tables of events are from release 0.1.0; see {@link EventVersions}.
 *
 * @param any whether a table is, and so may have an A3 or A5 event that the graph no longer gives
 * @param reversed whether such a table has an event whose forms the graph gives the other way round
 */
record OldTables(boolean any, boolean reversed) {
  /** Refuses tables of both versions. */
  static OldTables among(ResultFiles files, Log log) {
    EventVersions versions = new EventVersions();
    boolean any = false;
    for (ResultFile file : files.of(FileKind.values())) {
      ResultTable table = file.table();
      if (table != null && table.table().header().contains(EventVersions.COLUMN)) {
        addFirstAffectedRow(file.path(), table.idColumn(), versions);
        any |= !file.columns().contains(EventVersions.COLUMN);
      }
    }
    versions.warnIfOld(log);
    return new OldTables(any || versions.isOld(), versions.isOld());
  }

  private static void addFirstAffectedRow(Path file, String idColumn, EventVersions versions) {
    try (SheetReader sheet = SheetReader.open(file, List.of(idColumn))) {
      int column = sheet.column(idColumn);
      while (sheet.next()) {
        if (EventVersions.differFor(sheet.text(column))) {
          versions.add(file, sheet, sheet.text(column));
          return;
        }
      }
    }
  }

  /** Whether a plot from the graph would contradict the tables' rows of this event. */
  boolean contradictGraph(String eventId) {
    return reversed && EventVersions.differFor(eventId);
  }

  /** Whether the tables may have this event though the graph does not give it. */
  boolean mayHave(String eventId) {
    return contradictGraph(eventId)
        || (any && (eventId.contains(";A3:") || eventId.contains(";A5:")));
  }
}
