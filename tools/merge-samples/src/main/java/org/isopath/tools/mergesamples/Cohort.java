package org.isopath.tools.mergesamples;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.io.FilesBySample;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.table.SheetReader;

/**
 * The samples to merge.
 *
 * @param tables the PSI table of each, in the order of the columns
 */
record Cohort(Map<String, Path> tables) {
  static Cohort of(List<Path> files) {
    FilesBySample tables = new FilesBySample("--psi");
    files.forEach(file -> tables.add(sampleOf(file), file));
    return new Cohort(tables.asMap());
  }

  /** The same samples in the order of {@code sheet}, which must have just these. */
  Cohort inOrderOf(SampleSheet sheet) {
    Map<String, Path> ordered = new LinkedHashMap<>();
    for (Sample sample : sheet.samples()) {
      Path table = tables.get(sample.name());
      if (table == null) {
        throw sheet.error(sample, "has no table; --psi has " + Words.some(tables.keySet()));
      }
      ordered.put(sample.name(), table);
    }
    tables.forEach(
        (sample, table) -> {
          if (!ordered.containsKey(sample)) {
            throw InputException.in(
                table, "sample " + Words.quoted(sample) + " is not in " + sheet.file());
          }
        });
    return new Cohort(ordered);
  }

  private static String sampleOf(Path file) {
    try (SheetReader table = SheetReader.open(file, List.of(SampleSheet.SAMPLE))) {
      if (!table.next()) {
        throw InputException.in(file, "the table has no event");
      }
      return table.text(table.column(SampleSheet.SAMPLE));
    }
  }
}
