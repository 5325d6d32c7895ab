package org.isopath.tools.splicereport.internal.input;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.core.Words;
import org.isopath.core.sample.SampleSheet;

/** The kinds of file that a report may be given. */
public enum FileKind {
  GRAPH,
  PLAN,
  PATHS,
  JUNCTIONS,
  CELL_PATHS,
  ALLELES,
  LIBRARY,
  FRAGLEN,
  /** One of the {@link ResultTable}s. */
  TABLE,
  /** A matrix of the isoforms of modules by samples. */
  MODULE_MATRIX,
  SHEET,
  /** The table of a test that has a header and no row. */
  EMPTY_TEST,
  /** A file of one of the tools, of which the page shows nothing. */
  OTHER;

  private static final String FORMAT_PREFIX = "isopath";

  private static final Set<String> SHEET_COLUMNS =
      Set.of(SampleSheet.BAM, SampleSheet.CONDITION, SampleSheet.SUBJECT, SampleSheet.TIME);

  /** A table with one of these columns is taken for an output of one of the tools. */
  private static final Set<String> ID_COLUMNS =
      Set.of(
          "event_id",
          "module_id",
          "transcript_id",
          "gene_id",
          "snp_id",
          "cell",
          "numreads",
          "ijc_sample_1");

  /** The kind of a file that states its {@code format}, such as {@code isopath-cell-paths}. */
  static Optional<FileKind> ofFormat(String format) {
    return format.startsWith(FORMAT_PREFIX)
        ? Stream.of(GRAPH, PLAN, PATHS, JUNCTIONS, CELL_PATHS, ALLELES, LIBRARY, FRAGLEN)
            .filter(kind -> format.equals(FORMAT_PREFIX + "-" + Words.hyphenated(kind)))
            .findFirst()
            .or(() -> Optional.of(OTHER))
        : Optional.empty();
  }

  /** The kind of a table, by its {@link Words#normalised} header. */
  static Optional<FileKind> ofTable(List<String> header) {
    if (ResultTable.withHeader(header).isPresent()) {
      return Optional.of(TABLE);
    }
    // The table of positions from cluster-junctions has these ids too, and no samples.
    if (header.containsAll(List.of("module_id", "isoform_id")) && !header.contains("contig")) {
      return Optional.of(MODULE_MATRIX);
    }
    if (header.contains(SampleSheet.SAMPLE) && !Collections.disjoint(header, SHEET_COLUMNS)) {
      return Optional.of(SHEET);
    }
    boolean known = header.size() > 1 && !Collections.disjoint(header, ID_COLUMNS);
    return known ? Optional.of(OTHER) : Optional.empty();
  }

  /** Whether a file of this kind is enough to make a page of. */
  boolean isResult() {
    return !Set.of(GRAPH, PLAN, JUNCTIONS, SHEET, EMPTY_TEST, OTHER).contains(this);
  }
}
