package org.isopath.tools.mergesamples;

import java.nio.file.Path;
import java.util.List;
import org.isopath.core.InputException;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.table.SheetReader;
import org.isopath.graph.internal.EventVersions;

/** The open table of one sample, at one of its rows. */
final class PsiTable {
  static final String EVENT = "event_id";

  private final Path file;
  private final SheetReader sheet;
  private final EventVersions versions;
  private final int sampleColumn;
  private final int eventColumn;
  private final int[] valueColumns;
  private final String sample;
  private String event;

  /** Moves to the first row of {@code sheet}, which names the sample. */
  PsiTable(Path file, SheetReader sheet, List<String> columns, EventVersions versions) {
    this.versions = versions;
    this.file = file;
    this.sheet = sheet;
    sampleColumn = sheet.column(SampleSheet.SAMPLE);
    eventColumn = sheet.column(EVENT);
    valueColumns = columns.stream().mapToInt(sheet::column).toArray();
    if (!sheet.next()) {
      throw InputException.in(file, "the table has no event");
    }
    sample = sheet.text(sampleColumn);
    event = eventOfRow();
  }

  Path file() {
    return file;
  }

  String sample() {
    return sample;
  }

  /** The event of the current row; empty behind the last. */
  String event() {
    return event;
  }

  /** The current row's number in one of the columns that were asked for. */
  double value(int column) {
    return sheet.number(valueColumns[column]);
  }

  void advance() {
    event = sheet.next() ? eventOfRow() : "";
  }

  InputException error(String problem) {
    return sheet.error(problem);
  }

  private String eventOfRow() {
    if (!sheet.text(sampleColumn).equals(sample)) {
      throw sheet.invalid(sampleColumn, "is a second sample; give each sample a table of its own");
    }
    if (sheet.text(eventColumn).isEmpty()) {
      throw error("the " + EVENT + " is missing");
    }
    versions.add(file, sheet, sheet.text(eventColumn));
    return sheet.text(eventColumn);
  }
}
