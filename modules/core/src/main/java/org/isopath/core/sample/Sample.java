package org.isopath.core.sample;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopath.core.Words;

/**
 * One sample of a {@link SampleSheet}.
 *
 * @param line the line of the sheet on which it first stands
 * @param bams its lanes; none if the sheet has no {@code bam} column
 * @param values its other cells that are not missing, by {@link Words#normalised} column name
 * @param rows the cells of each of its rows that are not missing, for columns that differ by lane
 */
public record Sample(
    String name,
    long line,
    List<Path> bams,
    Strandedness strandedness,
    Map<String, String> values,
    List<Map<String, String>> rows) {
  /** A sample that comes from no sheet. */
  public Sample(
      String name,
      long line,
      List<Path> bams,
      Strandedness strandedness,
      Map<String, String> values) {
    this(name, line, bams, strandedness, values, List.of());
  }

  /** The value in {@code column}, unless it is missing. */
  public Optional<String> value(String column) {
    return Optional.ofNullable(values.get(Words.normalised(column)));
  }
}
