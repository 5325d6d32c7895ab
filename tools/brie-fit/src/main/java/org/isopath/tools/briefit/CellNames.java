package org.isopath.tools.briefit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.isopath.core.Log;
import org.isopath.core.io.FilesBySample;
import org.isopath.counts.CellPaths;

/** Collects the names of the cells of several files, and keeps them distinct. */
final class CellNames {
  private final FilesBySample files = new FilesBySample("--paths");
  private final List<String> plain = new ArrayList<>();
  private final List<String> qualified = new ArrayList<>();

  void add(Path file, CellPaths counts) {
    String sample = counts.stamp().sample();
    files.add(sample, file);
    plain.addAll(counts.cells());
    counts.cells().forEach(cell -> qualified.add(cell.equals(sample) ? cell : sample + ":" + cell));
  }

  /** The cells' own names or, if two libraries share a barcode, {@code sample:cell}. */
  List<String> names(Log log) {
    if (new HashSet<>(plain).size() == plain.size()) {
      return plain;
    }
    log.note("some files have cells of the same name, so cells are named sample:cell");
    return qualified;
  }
}
