package org.isopath.scan.internal.cell;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.isopath.core.InputException;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.io.LineReader;
import org.isopath.counts.CellPaths;

/** Reads the barcodes in the first column of a list, such as Cell Ranger's barcodes.tsv.gz. */
final class BarcodeList {
  /** What the first column is called where a list has a header. */
  private static final Set<String> HEADERS =
      Set.of("barcode", "barcodes", "cell", "cell_id", "sample", "x");

  private BarcodeList() {}

  /** The distinct barcodes, in the order of the file. */
  static List<String> read(Path file) {
    Set<String> barcodes = new LinkedHashSet<>();
    boolean atStart = true; // All lines so far may be titles.
    int column = 0;
    try (LineReader lines = LineReader.open(file)) {
      while (lines.next()) {
        List<String> cells = List.of(lines.text().replace("\"", "").split("[\t,;]", -1));
        int header = atStart ? headerIn(cells) : -1;
        if (header >= 0) {
          barcodes.clear();
          atStart = false;
          column = header;
        } else if (column < cells.size() && !cells.get(0).strip().startsWith("#")) {
          String barcode = cells.get(column).strip();
          if (!barcode.isEmpty()) {
            barcodes.add(barcode);
            atStart &= barcode.contains(" ");
          }
        }
        if (barcodes.size() > CellPaths.MAX_CELLS) {
          throw lines.error(
              "the list has more than the limit of %s barcodes; give those of the called cells, not all that the kit has"
                  .formatted(Numbers.grouped(CellPaths.MAX_CELLS)));
        }
      }
    }
    if (barcodes.isEmpty()) {
      throw InputException.in(file, "the list has no barcode; write one on each line");
    }
    return List.copyOf(barcodes);
  }

  /**
   * The column of barcodes if this is a header, or else -1. R and pandas leave the name of their
   * first column empty, which has the barcodes or, before a column of those, the rows' numbers.
   */
  private static int headerIn(List<String> cells) {
    if (HEADERS.contains(Words.normalised(cells.get(0)))) {
      return 0;
    }
    String second =
        cells.size() > 1 && cells.get(0).isBlank() ? Words.normalised(cells.get(1)) : "";
    return second.matches("barcodes?") || (second.equals("x") && cells.size() == 2) ? 1 : -1;
  }
}
