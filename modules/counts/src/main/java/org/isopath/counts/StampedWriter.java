package org.isopath.counts;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.isopath.core.io.Format;
import org.isopath.core.io.Stamp;

/**
 * Writes a table that is passed between tools: lines that start with {@code #} and give the format,
 * version, sample, graph and overhang rule; a header; the rows; and {@code #end}, which shows that
 * the file is whole.
 */
public final class StampedWriter {
  static final String END = "#end";
  static final String OVERHANG = "#min_overhang\t";

  private static final int FLUSH_SIZE = 1 << 15;

  private final OutputStream out;
  private final StringBuilder row = new StringBuilder();
  private final TextBuffer text = new TextBuffer();

  public StampedWriter(OutputStream out, Format format, Stamp stamp, List<String> columns) {
    this.out = out;
    text.append("#format\t").append(format.name()).append('\n');
    text.append("#version\t").append(format.version()).append('\n');
    text.append("#sample\t").append(stamp.sample()).append('\n');
    text.append("#graph\t").append(stamp.graph()).append('\n');
    if (stamp.minOverhang() > 0) {
      text.append(OVERHANG).append(stamp.minOverhang()).append('\n');
    }
    text.append(String.join("\t", columns)).append('\n');
  }

  /** Where the cells of the current row are appended, with tabs between them. */
  public StringBuilder row() {
    return row;
  }

  /** The same, but faster. A row is written through one of the two. */
  TextBuffer cells() {
    return text;
  }

  public void endRow() throws IOException {
    takeRow();
    text.append('\n');
    if (text.size() >= FLUSH_SIZE) {
      text.moveTo(out);
    }
  }

  /** Ends the table. */
  public void finish() throws IOException {
    takeRow();
    text.append(END).append('\n');
    text.moveTo(out);
  }

  private void takeRow() {
    if (!row.isEmpty()) {
      text.append(row.toString());
      row.setLength(0);
    }
  }
}
