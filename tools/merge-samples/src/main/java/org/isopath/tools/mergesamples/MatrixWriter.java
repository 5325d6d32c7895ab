package org.isopath.tools.mergesamples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.io.Output;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.table.Cells;
import org.isopath.core.table.SheetReader;

/** Writes one column of all tables side by side. It reads them in step, and holds one event. */
record MatrixWriter(Cohort cohort, String column) {
  private static final String EVENT = "event_id";

  /** The open table of a sample, with the places of the columns that are read. */
  private record Source(String name, SheetReader table, int sample, int event, int value) {
    /** The event of the next row, or nothing at the end of the table. */
    String nextEvent() {
      if (!table.next()) {
        return "";
      }
      if (!table.text(sample).equals(name)) {
        throw table.invalid(sample, "is a second sample; give each sample a table of its own");
      }
      if (table.text(event).isEmpty()) {
        throw table.error("the " + EVENT + " is missing");
      }
      return table.text(event);
    }
  }

  void write(Output output) {
    List<SheetReader> tables = new ArrayList<>();
    try {
      List<Source> sources = new ArrayList<>();
      cohort
          .tables()
          .forEach(
              (name, file) -> {
                SheetReader table = SheetReader.open(file, List.of(SampleSheet.SAMPLE, EVENT));
                tables.add(table);
                sources.add(
                    new Source(
                        name,
                        table,
                        table.column(SampleSheet.SAMPLE),
                        table.column(EVENT),
                        table.column(column)));
              });
      output.write(out -> copy(sources, out));
    } finally {
      tables.forEach(SheetReader::close);
    }
  }

  private void copy(List<Source> sources, OutputStream out) throws IOException {
    StringBuilder line = new StringBuilder(EVENT);
    cohort.tables().keySet().forEach(sample -> Cells.appendText(line.append('\t'), sample));
    out.write(line.append('\n').toString().getBytes(UTF_8));
    for (String event = advance(sources); !event.isEmpty(); event = advance(sources)) {
      line.setLength(0);
      Cells.appendText(line, event);
      for (Source source : sources) {
        Numbers.append(line.append('\t'), source.table().number(source.value()));
      }
      out.write(line.append('\n').toString().getBytes(UTF_8));
    }
  }

  /** Moves all tables to their next row, and returns the event that they have there. */
  private static String advance(List<Source> sources) {
    String event = sources.get(0).nextEvent();
    for (Source source : sources.subList(1, sources.size())) {
      String other = source.nextEvent();
      if (!other.equals(event)) {
        throw source
            .table()
            .error(
                "found %s where the first table has %s; give unsorted tables made with one graph"
                    .formatted(describe(other), describe(event)));
      }
    }
    return event;
  }

  private static String describe(String event) {
    return event.isEmpty() ? "no event" : Words.quoted(event);
  }
}
