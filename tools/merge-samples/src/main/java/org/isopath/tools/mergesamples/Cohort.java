package org.isopath.tools.mergesamples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.FilesBySample;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.table.SheetReader;
import org.isopath.graph.internal.EventVersions;

/** The samples to merge. Each one's table is opened once, so it may be a pipe. */
final class Cohort implements AutoCloseable {
  private final List<SheetReader> open = new ArrayList<>();
  private final FilesBySample files = new FilesBySample("--psi");
  private final Map<String, PsiTable> tables = new LinkedHashMap<>();

  /** Opens a table, of which {@code columns} will be read. */
  void add(Path file, List<String> columns, EventVersions versions) {
    SheetReader sheet = SheetReader.open(file, List.of(SampleSheet.SAMPLE, PsiTable.EVENT));
    open.add(sheet);
    PsiTable table = new PsiTable(file, sheet, columns, versions);
    files.add(table.sample(), file);
    tables.put(table.sample(), table);
  }

  /** The tables in the order in which they were added. */
  List<PsiTable> tables() {
    return List.copyOf(tables.values());
  }

  /** The tables in the order of {@code sheet}, which must have just their samples. */
  List<PsiTable> inOrderOf(SampleSheet sheet) {
    Map<String, PsiTable> left = new LinkedHashMap<>(tables);
    List<PsiTable> ordered = new ArrayList<>();
    for (Sample sample : sheet.samples()) {
      PsiTable table = left.remove(sample.name());
      if (table == null) {
        throw sheet.error(sample, "has no table; --psi has " + Words.some(tables.keySet()));
      }
      ordered.add(table);
    }
    if (!left.isEmpty()) {
      PsiTable extra = left.values().iterator().next();
      throw InputException.in(
          extra.file(), "sample " + Words.quoted(extra.sample()) + " is not in " + sheet.file());
    }
    return ordered;
  }

  @Override
  public void close() {
    open.forEach(SheetReader::close);
  }
}
