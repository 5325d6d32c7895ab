package org.isopath.core.sample;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.table.SheetReader;
import org.isopath.core.table.TypedNumbers;
import org.jspecify.annotations.Nullable;

/** Joins the rows of a sample sheet into samples, collecting every fault on the way. */
final class SampleSheetParser {
  private static final int MAX_FAULTS_LISTED = 20;

  /** What nf-core/rnaseq calls the {@code bam} column. */
  private static final String GENOME_BAM = "genome_bam";

  /** The columns in which the lanes of a sample must agree. */
  private static final Set<String> PER_SAMPLE =
      Set.of(
          SampleSheet.CONDITION,
          SampleSheet.SUBJECT,
          SampleSheet.TIME,
          SampleSheet.STRANDEDNESS,
          SampleSheet.VCF,
          SampleSheet.VCF_SAMPLE);

  private final Path file;
  private final List<String> required;
  private final Map<String, Sample> samples = new LinkedHashMap<>();
  private final Map<Path, Long> lineOfBam = new HashMap<>();
  private final Map<String, String> spellings = new HashMap<>();

  /** Each pair of a sample and a column in which its lanes differ. */
  private final Set<List<String>> differing = new HashSet<>();

  private final List<String> faults = new ArrayList<>();

  SampleSheetParser(Path file, List<String> required) {
    this.file = file;
    this.required =
        Stream.concat(Stream.of(SampleSheet.SAMPLE), required.stream().map(Words::normalised))
            .distinct()
            .toList();
  }

  SampleSheet parse(Function<SampleSheet, List<String>> check) {
    String expected = "the columns " + String.join(", ", required);
    try (SheetReader sheet =
        SheetReader.open(file, expected, row -> columnsOf(row).containsAll(required))) {
      List<String> header = sheet.header().stream().map(Words::normalised).toList();
      List<String> columns = columnsOf(header);
      Set<String> seen = new HashSet<>();
      for (String column : columns) {
        if (!column.isEmpty() && !seen.add(column)) {
          throw sheet.error("two columns are named " + Words.quoted(column));
        }
      }
      boolean rowsAreRuns = !header.equals(columns);
      while (sheet.next()) {
        addRow(sheet.line(), valuesOf(sheet, columns), rowsAreRuns);
      }
      SampleSheet parsed =
          new SampleSheet(
              file,
              columns.stream().filter(column -> !column.isEmpty()).toList(),
              List.copyOf(samples.values()));
      faults.addAll(check.apply(parsed));
      if (!faults.isEmpty()) {
        int listed = Math.min(faults.size(), MAX_FAULTS_LISTED);
        String more = faults.size() > listed ? "; and " + (faults.size() - listed) + " more" : "";
        throw new InputException(file + ", " + String.join("; ", faults.subList(0, listed)) + more);
      }
      if (samples.isEmpty()) {
        throw InputException.in(file, "the sheet has a header and no sample");
      }
      return parsed;
    }
  }

  private static List<String> columnsOf(List<String> header) {
    return header.contains(SampleSheet.BAM)
        ? header
        : header.stream().map(name -> name.equals(GENOME_BAM) ? SampleSheet.BAM : name).toList();
  }

  private static Map<String, String> valuesOf(SheetReader sheet, List<String> columns) {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      if (!columns.get(i).isEmpty() && !TypedNumbers.isMissing(sheet.text(i))) {
        values.put(columns.get(i), sheet.text(i));
      }
    }
    return values;
  }

  /**
   * Adds a sample, or a lane of one.
   *
   * @param rowsAreRuns whether the sheet is from nf-core/rnaseq, which names a sample's one BAM in
   *     the row of each of its sequencing runs
   */
  private void addRow(long line, Map<String, String> values, boolean rowsAreRuns) {
    required.stream()
        .filter(column -> !values.containsKey(column))
        .forEach(column -> fault(line, "the " + column + " is missing"));
    List<Map<String, String>> rows = List.of(Map.copyOf(values));
    String name = values.remove(SampleSheet.SAMPLE);
    Optional<String> bam = Optional.ofNullable(values.remove(SampleSheet.BAM));
    List<Path> bams = bamOf(line, bam.filter(cell -> !(rowsAreRuns && hasBam(name, cell))));
    if (name == null) {
      return;
    }
    values.computeIfPresent(SampleSheet.CONDITION, (column, value) -> Words.composed(value));
    values.computeIfPresent(SampleSheet.SUBJECT, (column, value) -> Words.composed(value));
    Sample row =
        new Sample(name, line, bams, strandednessOf(line, values), Map.copyOf(values), rows);
    checkSpelling(row, SampleSheet.CONDITION);
    checkSpelling(row, SampleSheet.SUBJECT);
    samples.merge(name, row, this::joinLanes);
  }

  /** "Normal" beside "normal" is a slip that would silently make a further group. */
  private void checkSpelling(Sample row, String column) {
    String value = row.value(column).orElse("");
    String first =
        spellings.computeIfAbsent(column + "=" + value.toLowerCase(Locale.ROOT), key -> value);
    if (!first.equals(value)) {
      fault(
          row.line(),
          "the %s %s differs from %s only in case"
              .formatted(column, Words.quoted(value), Words.quoted(first)));
    }
  }

  private boolean hasBam(@Nullable String name, String cell) {
    Sample sample = samples.get(name);
    return sample != null && sample.bams().contains(file.resolveSibling(cell));
  }

  private List<Path> bamOf(long line, Optional<String> cell) {
    if (cell.isEmpty()) {
      return List.of();
    }
    Path bam = file.resolveSibling(cell.get());
    Long earlier = lineOfBam.putIfAbsent(bam.normalize(), line);
    if (earlier != null && required.contains(SampleSheet.BAM)) {
      fault(line, Words.quoted(cell.get()) + " is already on line " + earlier);
    }
    return List.of(bam);
  }

  private Strandedness strandednessOf(long line, Map<String, String> values) {
    String text = values.getOrDefault(SampleSheet.STRANDEDNESS, "");
    Optional<Strandedness> parsed = Strandedness.parse(text);
    if (parsed.isEmpty()) {
      fault(
          line,
          "strandedness " + Words.quoted(text) + " is not auto, unstranded, forward or reverse");
    }
    return parsed.orElse(Strandedness.AUTO);
  }

  /** A column in which lanes differ, such as a run's accession, is no property of the sample. */
  private Sample joinLanes(Sample first, Sample lane) {
    Map<String, String> values = new HashMap<>(first.values());
    for (String column : lane.values().keySet().stream().sorted().toList()) {
      String value = lane.value(column).orElseThrow();
      String earlier = first.value(column).orElse(value);
      List<String> cell = List.of(first.name(), column);
      if (earlier.equals(value) && !differing.contains(cell)) {
        values.put(column, value);
      } else if (PER_SAMPLE.contains(column)) {
        fault(
            lane.line(),
            "sample %s has %s %s here and %s on line %s"
                .formatted(
                    Words.quoted(first.name()),
                    column,
                    Words.quoted(value),
                    Words.quoted(earlier),
                    first.line()));
      } else {
        values.remove(column);
        differing.add(cell);
      }
    }
    return new Sample(
        first.name(),
        first.line(),
        Stream.concat(first.bams().stream(), lane.bams().stream()).toList(),
        first.strandedness() == Strandedness.AUTO ? lane.strandedness() : first.strandedness(),
        Map.copyOf(values),
        Stream.concat(first.rows().stream(), lane.rows().stream()).toList());
  }

  private void fault(long line, String problem) {
    faults.add("line " + line + ": " + problem);
  }
}
