package org.isopath.tools.splicereport.internal.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isopath.core.Words;
import org.isopath.core.sample.SampleSheet;

/** The kinds of file, each known by the name of its format or by columns that it has. */
public enum FileKind {
  GRAPH("isopath-graph"),
  PLAN("isopath-plan"),
  PATHS("isopath-paths"),
  CELL_PATHS("isopath-cell-paths"),
  ALLELES("isopath-alleles"),
  LIBRARY("isopath-library"),
  FRAGLEN("isopath-fraglen"),
  PSI("sample", "event_id", "psi", "psi_low", "psi_high"),
  CELL_PSI("cell", "event_id", "fragments", "psi", "psi_low", "psi_high"),
  TIME_CURVES("gene_id", "transcript_id", "time", "psi", "psi_low", "psi_high"),
  SPLICED_CURVES("gene_id", "time", "spliced_fraction", "spliced_low", "spliced_high"),
  ISOFORMS("transcript_id", "gene_id", "psi", "psi_low", "psi_high"),
  MODULE_ISOFORMS("module_id", "isoform_id", "delta_psi"),
  MODULE_PSI("module_id", "isoform_id"),
  MODULE_TESTS("module_id", "p_value", "fdr", "status"),
  PAIRED_TESTS("event_id", "pairs", "delta_psi", "p_value", "fdr", "status"),
  COVARIATE_TESTS("event_id", "covariate", "p_value", "fdr", "status"),
  CELL_TESTS("event_id", "bayes_factor", "status"),
  TIME_TESTS("gene_id", "log10_bayes_factor", "status"),
  WEIGHTS("feature", "weight"),
  DEPTH("gene_id", "isoforms", "fragments_needed"),
  EVENTS("event_id", "gene_id", "inclusion_transcripts"),
  SHEET,
  /** The table of a test that has a header and no row. */
  EMPTY_TEST,
  /** A file of one of the tools, of which the page shows nothing. */
  OTHER;

  private static final Set<String> SHEET_COLUMNS =
      Set.of(SampleSheet.BAM, SampleSheet.CONDITION, SampleSheet.SUBJECT, SampleSheet.TIME);
  private static final Set<String> OTHER_COLUMNS =
      Set.of(
          "event_id",
          "module_id",
          "transcript_id",
          "gene_id",
          "snp_id",
          "cell",
          "numreads",
          "ijc_sample_1");

  /** Words that a file of this kind has, and no file of an earlier kind, between blanks. */
  private final String marks;

  FileKind(String... marks) {
    this.marks = String.join(" ", marks);
  }

  /** The kind of a file that says it is of {@code format}. */
  static Optional<FileKind> ofFormat(String format) {
    return format.startsWith("isopath")
        ? marked(List.of(format)).or(() -> Optional.of(OTHER))
        : Optional.empty();
  }

  /** The kind of a table, by its {@link Words#normalised} header. */
  static Optional<FileKind> ofTable(List<String> header) {
    if (header.contains(SampleSheet.SAMPLE) && !Collections.disjoint(header, SHEET_COLUMNS)) {
      return marked(header).or(() -> Optional.of(SHEET));
    }
    boolean known = header.size() > 1 && !Collections.disjoint(header, OTHER_COLUMNS);
    return marked(header).or(() -> known ? Optional.of(OTHER) : Optional.empty());
  }

  /** Whether a file of this kind is enough to make a page of. */
  boolean isResult() {
    return !Set.of(GRAPH, PLAN, SHEET, EMPTY_TEST, OTHER).contains(this);
  }

  public boolean isTest() {
    return Set.of(MODULE_TESTS, PAIRED_TESTS, COVARIATE_TESTS, CELL_TESTS, TIME_TESTS)
        .contains(this);
  }

  /** What a table of this kind is if it has no row. */
  FileKind withoutRows() {
    return isTest() ? EMPTY_TEST : isResult() ? OTHER : this;
  }

  private static Optional<FileKind> marked(List<String> words) {
    return Arrays.stream(values())
        .filter(kind -> !kind.marks.isEmpty() && words.containsAll(List.of(kind.marks.split(" "))))
        .findFirst();
  }
}
