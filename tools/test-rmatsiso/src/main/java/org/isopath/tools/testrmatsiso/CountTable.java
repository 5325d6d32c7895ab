package org.isopath.tools.testrmatsiso;

import java.nio.file.Path;
import java.util.ArrayList;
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
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.table.SheetReader;

/** A table of unambiguous counts, with a row per isoform and a column per sample. */
final class CountTable implements Cohort {
  private static final String MODULE = "module_id";
  private static final String ISOFORM = "isoform_id";
  private static final String GENE_ID = "gene_id";
  private static final String GENE_NAME = "gene_name";
  private static final String LENGTH = "effective_length";

  /** Beyond this, rounding would swamp the differences of log likelihood. */
  private static final double MAX_COUNT = 1e10;

  private record Row(long line, String geneId, String geneName, double length, double[] counts) {}

  private final List<Unit> units = new ArrayList<>();
  private final List<List<Row>> rows = new ArrayList<>();

  private CountTable(Map<String, Map<String, Row>> modules) {
    modules.forEach(
        (id, isoforms) -> {
          List<Row> own = List.copyOf(isoforms.values());
          Row first = own.get(0);
          units.add(new Unit(id, first.geneId(), first.geneName(), List.copyOf(isoforms.keySet())));
          rows.add(own);
        });
  }

  /** Reads the table, whose samples must be those of the sheet. A module's rows may be anywhere. */
  static CountTable read(Path file, SampleSheet samples) {
    Map<String, Map<String, Row>> modules = new LinkedHashMap<>();
    try (SheetReader sheet = SheetReader.open(file, List.of(MODULE, ISOFORM))) {
      int[] columns = sampleColumns(file, sheet, samples);
      while (sheet.next()) {
        String module = name(sheet, MODULE);
        String isoform = name(sheet, ISOFORM);
        Row earlier =
            modules
                .computeIfAbsent(module, id -> new LinkedHashMap<>())
                .put(isoform, row(sheet, columns));
        if (earlier != null) {
          throw sheet.error(
              "isoform %s of module %s is already on line %s"
                  .formatted(Words.quoted(isoform), Words.quoted(module), earlier.line()));
        }
      }
    }
    if (modules.isEmpty()) {
      throw InputException.in(file, "the table has a header and no counts");
    }
    return new CountTable(modules);
  }

  @Override
  public List<Unit> units() {
    return units;
  }

  @Override
  public List<Fragments> fragments(int unit) {
    List<Row> isoforms = rows.get(unit);
    double[] lengths = isoforms.stream().mapToDouble(Row::length).toArray();
    double[][] ownClass = new double[lengths.length][lengths.length];
    for (int f = 0; f < lengths.length; f++) {
      ownClass[f][f] = lengths[f];
    }
    List<Fragments> samples = new ArrayList<>();
    for (int sample = 0; sample < isoforms.get(0).counts().length; sample++) {
      double[] counts = new double[lengths.length];
      for (int f = 0; f < counts.length; f++) {
        counts[f] = isoforms.get(f).counts()[sample];
      }
      samples.add(Fragments.seen(counts, ownClass, lengths));
    }
    return samples;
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
    List<String> reserved = List.of(MODULE, ISOFORM, GENE_ID, GENE_NAME, LENGTH, "");
    Set<Integer> used = Arrays.stream(columns).boxed().collect(Collectors.toSet());
    for (int column = 0; column < header.size(); column++) {
      if (!used.contains(column) && !reserved.contains(Words.normalised(header.get(column)))) {
        throw sheet.error(
            "sample %s is missing from %s; add a row for it there, or remove its column here"
                .formatted(Words.quoted(header.get(column)), samples.file()));
      }
    }
    if (used.size() < columns.length) {
      throw sheet.error(
          "two samples of the sheet match one column; spell their names as the sheet does");
    }
    return columns;
  }

  private static Row row(SheetReader sheet, int[] columns) {
    double[] counts = new double[columns.length];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = count(sheet, columns[i]);
    }
    double length = sheet.has(LENGTH) ? sheet.number(sheet.column(LENGTH)) : 1;
    if (!(length > 0 && length < Integer.MAX_VALUE)) {
      throw sheet.invalid(sheet.column(LENGTH), "is not a positive length");
    }
    return new Row(
        sheet.line(), optional(sheet, GENE_ID), optional(sheet, GENE_NAME), length, counts);
  }

  private static double count(SheetReader sheet, int column) {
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

  private static String name(SheetReader sheet, String column) {
    String name = sheet.text(sheet.column(column));
    if (name.isEmpty()) {
      throw sheet.error("the " + column + " is missing");
    }
    return name;
  }

  private static String optional(SheetReader sheet, String column) {
    return sheet.has(column) ? sheet.text(sheet.column(column)) : "";
  }
}
