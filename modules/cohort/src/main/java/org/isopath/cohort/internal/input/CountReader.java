package org.isopath.cohort.internal.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isopath.core.InputException;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.io.Inputs;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.table.SheetReader;

/** Reads a table of counts, whose samples must be those of the sheet. */
final class CountReader {
  private static final String MODULE = "module_id";
  private static final String ISOFORM = "isoform_id";
  private static final String GENE_ID = "gene_id";
  private static final String GENE_NAME = "gene_name";
  private static final String LENGTH = "effective_length";
  private static final String NOVEL = "novel";

  private static final List<String> RESERVED =
      List.of(MODULE, ISOFORM, GENE_ID, GENE_NAME, LENGTH, NOVEL, "");

  /** Beyond this, rounding would swamp the differences of log likelihood. */
  private static final double MAX_COUNT = 1e10;

  private static final int ABSENT = -1;

  /**
   * One isoform.
   *
   * @param counts by the samples of the sheet; floats, as a cohort may have hundreds of millions
   */
  record Row(
      long line, String geneId, String geneName, double length, boolean novel, float[] counts) {}

  private final SheetReader sheet;
  private final int[] sampleColumns;
  private final int geneIdColumn;
  private final int geneNameColumn;
  private final int lengthColumn;
  private final int novelColumn;

  private CountReader(SheetReader sheet, int[] sampleColumns) {
    this.sheet = sheet;
    this.sampleColumns = sampleColumns;
    geneIdColumn = sheet.has(GENE_ID) ? sheet.column(GENE_ID) : ABSENT;
    geneNameColumn = sheet.has(GENE_NAME) ? sheet.column(GENE_NAME) : ABSENT;
    lengthColumn = sheet.has(LENGTH) ? sheet.column(LENGTH) : ABSENT;
    int novel = sheet.has(NOVEL) ? sheet.column(NOVEL) : ABSENT;
    novelColumn = Arrays.stream(sampleColumns).anyMatch(column -> column == novel) ? ABSENT : novel;
  }

  /** The rows by module and by isoform, in their order. A module's rows may be anywhere. */
  static Map<String, Map<String, Row>> read(Path file, SampleSheet samples) {
    try (SheetReader sheet = SheetReader.open(file, List.of(MODULE, ISOFORM))) {
      Map<String, Map<String, Row>> modules =
          new CountReader(sheet, sampleColumns(file, sheet, samples)).modules();
      if (modules.isEmpty()) {
        throw InputException.in(file, "the table has a header and no counts");
      }
      return modules;
    }
  }

  /** The names of the columns that hold samples. */
  static List<String> samples(Path file) {
    Inputs.requireRereadable(file);
    try (SheetReader sheet = SheetReader.open(file, List.of(MODULE, ISOFORM))) {
      List<String> names =
          sheet.header().stream()
              .filter(name -> !RESERVED.contains(Words.normalised(name)))
              .toList();
      if (names.isEmpty()) {
        throw InputException.in(file, "the table has no column of counts");
      }
      return names;
    }
  }

  private Map<String, Map<String, Row>> modules() {
    int moduleColumn = sheet.column(MODULE);
    int isoformColumn = sheet.column(ISOFORM);
    Map<String, Map<String, Row>> modules = new LinkedHashMap<>();
    while (sheet.next()) {
      String module = name(moduleColumn);
      String isoform = name(isoformColumn);
      Row earlier =
          modules.computeIfAbsent(module, id -> new LinkedHashMap<>()).put(isoform, row());
      if (earlier != null) {
        throw sheet.error(
            "isoform %s of module %s is already on line %s"
                .formatted(Words.quoted(isoform), Words.quoted(module), earlier.line()));
      }
    }
    return modules;
  }

  private Row row() {
    float[] counts = new float[sampleColumns.length];
    for (int sample = 0; sample < counts.length; sample++) {
      counts[sample] = (float) count(sampleColumns[sample]);
    }
    double length = lengthColumn == ABSENT ? 1 : sheet.number(lengthColumn);
    if (!(length > 0 && length < Integer.MAX_VALUE)) {
      throw sheet.invalid(lengthColumn, "is not a positive length");
    }
    return new Row(
        sheet.line(), optional(geneIdColumn), optional(geneNameColumn), length, isNovel(), counts);
  }

  private boolean isNovel() {
    String text = novelColumn == ABSENT ? "false" : sheet.text(novelColumn);
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw sheet.invalid(novelColumn, "is neither true nor false");
    }
    return Boolean.parseBoolean(text);
  }

  private double count(int column) {
    double count = sheet.number(column);
    if (Double.isNaN(count)) {
      throw sheet.invalid(column, "is not a count; write 0 where there are no fragments");
    }
    if (count < 0) {
      throw sheet.invalid(column, "is negative; give counts of fragments");
    }
    if (count > MAX_COUNT) {
      throw sheet.invalid(column, "is above the limit of " + Numbers.grouped((long) MAX_COUNT));
    }
    return count;
  }

  private String name(int column) {
    if (sheet.text(column).isEmpty()) {
      throw sheet.error("the " + sheet.header().get(column) + " is missing");
    }
    return sheet.text(column);
  }

  private String optional(int column) {
    return column == ABSENT ? "" : sheet.text(column);
  }

  /** The column of each sample of the sheet. */
  private static int[] sampleColumns(Path file, SheetReader sheet, SampleSheet samples) {
    List<String> header = sheet.header();
    int[] columns = new int[samples.samples().size()];
    for (int i = 0; i < columns.length; i++) {
      Sample sample = samples.samples().get(i);
      if (!sheet.has(sample.name())) {
        throw samples.error(
            sample, "has no column in %s, which has %s".formatted(file, Words.some(header)));
      }
      boolean once = Collections.frequency(header, sample.name()) == 1;
      columns[i] = once ? header.indexOf(sample.name()) : sheet.column(sample.name());
    }
    requireNoOthers(sheet, samples, Arrays.stream(columns).boxed().collect(Collectors.toSet()));
    return columns;
  }

  private static void requireNoOthers(SheetReader sheet, SampleSheet samples, Set<Integer> used) {
    List<String> header = sheet.header();

    for (int column = 0; column < header.size(); column++) {
      if (!used.contains(column) && !RESERVED.contains(Words.normalised(header.get(column)))) {
        throw sheet.error(
            "sample %s is missing from %s; add a row for it there, or remove its column here"
                .formatted(Words.quoted(header.get(column)), samples.file()));
      }
    }
    if (used.size() < samples.samples().size()) {
      throw sheet.error(
          "two samples of the sheet match one column; spell their names as the sheet does");
    }
  }
}
