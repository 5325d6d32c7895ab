package org.isopath.core.sample;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isopath.core.InputException;
import org.isopath.core.Words;
import org.isopath.core.table.TypedNumbers;

/**
 * The samples of an experiment, in the order of the sheet.
 *
 * @param columns the names of the sheet's columns, as {@link Words#normalised} spells them
 */
public record SampleSheet(Path file, List<String> columns, List<Sample> samples) {
  public static final String SAMPLE = "sample";
  public static final String BAM = "bam";
  public static final String CONDITION = "condition";
  public static final String SUBJECT = "subject";
  public static final String TIME = "time";
  public static final String STRANDEDNESS = "strandedness";
  public static final String VCF = "vcf";
  public static final String VCF_SAMPLE = "vcf_sample";

  /**
   * Reads a sheet in which every row has a sample name and a value in each {@code required} column.
   * One error lists all the faults of its rows.
   */
  public static SampleSheet read(Path file, String... required) {
    return read(file, sheet -> List.of(), required);
  }

  /** As {@link #read(Path, String...)}; the one error also lists what {@code check} finds. */
  public static SampleSheet read(
      Path file, Function<SampleSheet, List<String>> check, String... required) {
    return new SampleSheetParser(file, List.of(required)).parse(check);
  }

  /** Whether any sample has a value in {@code column}. */
  public boolean has(String column) {
    return samples.stream().anyMatch(sample -> sample.value(column).isPresent());
  }

  public Optional<Sample> find(String name) {
    return samples.stream().filter(sample -> sample.name().equals(name)).findFirst();
  }

  /** The distinct values of {@code column}, in the order in which they first stand. */
  public List<String> levels(String column) {
    return samples.stream().flatMap(sample -> sample.value(column).stream()).distinct().toList();
  }

  /** The value of {@code sample} in {@code column}, which must not be missing. */
  public String text(Sample sample, String column) {
    return sample.value(column).orElseThrow(() -> error(sample, "has no " + column));
  }

  /** The value of {@code sample} in {@code column}, which must be a finite number. */
  public double number(Sample sample, String column) {
    String text = text(sample, column);
    String subject = "has " + column + " " + Words.quoted(text) + ", which ";
    double value;
    try {
      value = TypedNumbers.parse(text);
    } catch (NumberFormatException e) {
      throw error(sample, subject + e.getMessage());
    }
    if (!Double.isFinite(value)) {
      throw error(sample, subject + "is not a finite number");
    }
    return value;
  }

  /** The file that {@code sample} names in {@code column}, relative to the sheet. */
  public Optional<Path> path(Sample sample, String column) {
    return sample.value(column).map(file::resolveSibling);
  }

  /** An error that names the sample's row and reads "sample 'name' {@code problem}". */
  public InputException error(Sample sample, String problem) {
    return InputException.at(
        file, sample.line(), "sample " + Words.quoted(sample.name()) + " " + problem);
  }
}
