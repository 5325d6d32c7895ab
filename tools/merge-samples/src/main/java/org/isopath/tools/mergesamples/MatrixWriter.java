package org.isopath.tools.mergesamples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.io.Output;
import org.isopath.core.table.Cells;

/**
 * Writes each column of all tables side by side. It reads them in step, and holds one event.
 *
 * @param matrices one for each column that the tables were opened with
 */
record MatrixWriter(List<PsiTable> tables, List<Output> matrices) {
  void write() {
    openRest(new ArrayList<>());
  }

  /** All matrices are open at once, so that the tables are read only once. */
  private void openRest(List<OutputStream> open) {
    matrices
        .get(open.size())
        .write(
            out -> {
              open.add(out);
              if (open.size() < matrices.size()) {
                openRest(open);
              } else {
                copy(open);
              }
            });
  }

  private void copy(List<OutputStream> outs) throws IOException {
    StringBuilder line = new StringBuilder();
    for (OutputStream out : outs) {
      line.append(PsiTable.EVENT);
      tables.forEach(table -> Cells.appendText(line.append('\t'), table.sample()));
      flush(line, out);
    }
    for (String event = event(); !event.isEmpty(); event = event()) {
      for (int column = 0; column < outs.size(); column++) {
        Cells.appendText(line, event);
        for (PsiTable table : tables) {
          Numbers.append(line.append('\t'), table.value(column));
        }
        flush(line, outs.get(column));
      }
      tables.forEach(PsiTable::advance);
    }
  }

  /** The event at which all tables are. */
  private String event() {
    String event = tables.get(0).event();
    for (PsiTable table : tables) {
      if (!table.event().equals(event)) {
        throw table.error(
            "found %s where the first table has %s; give unsorted tables made with one graph"
                .formatted(describe(table.event()), describe(event)));
      }
    }
    return event;
  }

  private static void flush(StringBuilder line, OutputStream out) throws IOException {
    out.write(line.append('\n').toString().getBytes(UTF_8));
    line.setLength(0);
  }

  private static String describe(String event) {
    return event.isEmpty() ? "no event" : Words.quoted(event);
  }
}
