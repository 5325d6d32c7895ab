package org.isopath.graph.internal;

import java.nio.file.Path;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Words;
import org.isopath.core.table.SheetReader;
import org.isopath.core.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Keeps apart the tables that mean opposite forms by one event id. In version 1, of release 0.1.0,
 * the inclusion form of AL on the plus strand and of AF on the minus strand was the distal exon. In
 * version 2 it is the proximal one, as in SUPPA. Tables state their version in their last column,
 * and one without that column is of version 1.
 */
public final class EventVersions {
  public static final String COLUMN = "event_version";
  public static final int CURRENT = 2;

  private static final String DESCRIPTION =
      "2, or 1 if psi of AL on + and AF on - is that of the distal exon, as in release 0.1.0.";

  private @Nullable Path oldFile;
  private @Nullable Path currentFile;

  /** {@code table} with a last column that states the current version. */
  public static <R extends Record> Table<R> mark(Table<R> table) {
    return table.withConstant(COLUMN, DESCRIPTION, String.valueOf(CURRENT));
  }

  /** Whether the two versions give this event opposite inclusion forms. */
  public static boolean differFor(String eventId) {
    return eventId.contains(eventId.endsWith(":-") ? ";AF:" : ";AL:");
  }

  /**
   * Takes note of the current row of {@code sheet}, and refuses it if it does not fit the others.
   */
  public void add(Path file, SheetReader sheet, String eventId) {
    if (!differFor(eventId)) {
      return;
    }
    if (sheet.has(COLUMN) && sheet.number(sheet.column(COLUMN)) == CURRENT) {
      currentFile = file;
    } else {
      oldFile = file;
    }
    if (oldFile != null && currentFile != null) {
      throw InputException.in(
          oldFile,
          ("this table is from release 0.1.0 (it has no %s 2) and %s is from a later one; they give"
                  + " opposite psi to alternative last exons on + and first exons on -, such as %s."
                  + " Make the old table again from the stored counts")
              .formatted(COLUMN, currentFile, Words.quoted(eventId)));
    }
  }

  /** Whether the rows so far had any of those events in the sense of version 1. */
  public boolean isOld() {
    return oldFile != null;
  }

  public void warnIfOld(Log log) {
    if (oldFile != null) {
      log.warn(
          oldFile
              + " is from release 0.1.0, so psi of alternative last exons on + and first exons on -"
              + " is that of the distal exon, the opposite of SUPPA's; make it again from the stored counts");
    }
  }

  /**
   * The marked {@code table} for results that come from the rows so far, and share their version.
   */
  public <R extends Record> Table<R> passOn(Table<R> table) {
    return isOld() ? table.withConstant(COLUMN, DESCRIPTION, "1") : table;
  }
}
