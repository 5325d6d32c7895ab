package org.isopath.scan;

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
    try (LineReader lines = LineReader.open(file)) {
      while (lines.next()) {
        String barcode = lines.text().split("[\t,;]", 2)[0].replace("\"", "").strip();
        boolean header = barcodes.isEmpty() && HEADERS.contains(Words.normalised(barcode));
        if (!barcode.isEmpty() && !barcode.startsWith("#") && !header) {
          barcodes.add(barcode);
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
}
