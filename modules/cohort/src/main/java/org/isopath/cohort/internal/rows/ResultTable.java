package org.isopath.cohort.internal.rows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.isopath.core.table.Table;
import org.isopath.counts.BrieRow;
import org.isopath.counts.PsiRow;
import org.isopath.graph.internal.EventRow;
import org.jspecify.annotations.Nullable;

/**
 * The result tables that splice-report shows. An entry here is all that the table of a new test
 * needs to appear in the report, which finds its evidence in the columns {@code p_value} and {@code
 * fdr}, or in a Bayes factor.
 */
@SuppressWarnings("ImmutableEnumChecker") // Table and Summary are immutable.
public enum ResultTable {
  MODULE_TESTS(
      ModuleRow.TABLE,
      "module_id p_value fdr status",
      new Summary(
          "test-rmatsiso",
          "rMATS-Iso (Demirdjian 2018)",
          "Groups",
          "Isoform shares across replicates",
          "fragments max_delta_psi")),
  PAIRED_TESTS(
      PairadiseRow.TABLE,
      "event_id pairs delta_psi p_value fdr status",
      new Summary(
          "test-pairadise",
          "PAIRADISE (Demirdjian 2018)",
          "Pairs",
          "Inclusion within pairs",
          "snp pairs psi_reference psi_test delta_psi")),
  GENE_TESTS(
      GeneTestRow.TABLE,
      "gene_id tested_modules p_value fdr status",
      new Summary(
          "test-rmatsiso",
          "rMATS-Iso (Demirdjian 2018)",
          "Groups",
          "A change in any module of a gene",
          "tested_modules max_delta_psi")),
  TIME_TESTS(
      DiceGeneRow.TABLE,
      "gene_id log10_bayes_factor status",
      new Summary(
          "dice-fit",
          "DICEseq (Huang and Sanguinetti 2016)",
          "Change over time",
          "Isoform shares along the time course",
          "isoforms fragments max_delta_psi")),
  COVARIATE_TESTS(
      CovariateRow.TABLE,
      "event_id covariate p_value fdr status",
      new Summary(
          "brie-fit",
          "BRIE (Huang and Sanguinetti 2017)",
          "Cells",
          "Inclusion across single cells",
          "cells delta_psi")),
  CELL_TESTS(
      CellDiffRow.TABLE,
      "event_id bayes_factor status",
      new Summary(
          "brie-diff",
          "BRIE (Huang and Sanguinetti 2017)",
          "Groups of cells",
          "Inclusion in pooled cells",
          "reference_psi test_psi delta_psi")),
  OUTLIERS(
      OutlierRow.TABLE,
      "module_id sample psi_expected p_value fdr",
      new Summary(
          "find-outliers",
          "FRASER (Scheller et al. 2023)",
          "Outliers",
          "Each sample against the cohort",
          "sample fragments psi psi_expected delta_psi")),
  DEPTH(
      DepthRow.TABLE,
      "gene_id isoforms fragments_needed",
      new Summary(
          "plan-depth",
          "",
          "Sequencing depth",
          "The fragments that each gene needs",
          "isoforms fragments_needed library_fragments_needed")),
  EVENTS(
      EventRow.TABLE,
      "event_id gene_id inclusion_transcripts",
      new Summary("build-splice-graph", "", "Annotated events", "The events of the graph", "")),
  PSI(PsiRow.TABLE, "event_id sample psi psi_low psi_high"),
  CELL_PSI(BrieRow.TABLE, "event_id cell fragments psi psi_low psi_high"),
  ISOFORMS(IsoformRow.TABLE, "transcript_id gene_id psi psi_low psi_high"),
  INTRONS(RetentionRow.TABLE, "intron_id sample gene_id psi psi_low psi_high"),
  MODULE_ISOFORMS(ModuleIsoformRow.TABLE, "module_id isoform_id delta_psi"),
  TIME_CURVES(DiceRow.TABLE, "transcript_id gene_id time psi psi_low psi_high"),
  SPLICED_CURVES(SplicedRow.TABLE, "gene_id time spliced_fraction spliced_low spliced_high"),
  EFFECTS(EffectRow.TABLE, "module_id isoform_id host_transcript nmd start_codon stop_codon"),
  TRANSCRIPT_EFFECTS(TranscriptEffectRow.TABLE, "transcript_id nmd start_codon stop_codon"),
  WEIGHTS(WeightRow.TABLE, "feature weight");

  /**
   * How the report lists the rows of a table.
   *
   * @param source the published method that a test builds on, for the methods paragraph
   * @param title for rows that name no contrast
   * @param content what is measured, as the start of a sentence
   * @param columns those that are shown between a row's id and its evidence
   */
  public record Summary(
      String tool, String source, String title, String content, List<String> columns) {
    Summary(String tool, String source, String title, String content, String columns) {
      this(tool, source, title, content, words(columns));
    }
  }

  private final Table<?> table;
  private final String required;
  private final @Nullable Summary summary;

  /** A table that only adds to plots or to other tables. */
  ResultTable(Table<?> table, String required) {
    this(table, required, null);
  }

  /** Takes the columns that a file must have, between blanks, with the id of a row first. */
  ResultTable(Table<?> table, String required, @Nullable Summary summary) {
    this.table = table;
    this.required = required;
    this.summary = summary;
  }

  /**
   * The table that a file with this header is. A file's name says nothing, as Galaxy calls all
   * files {@code .dat}, and users may have removed or added columns.
   */
  public static Optional<ResultTable> withHeader(List<String> header) {
    return Arrays.stream(values())
        .filter(known -> header.containsAll(known.requiredColumns()))
        .max(
            Comparator.comparingLong(
                known -> known.table.header().stream().filter(header::contains).count()));
  }

  public Table<?> table() {
    return table;
  }

  public List<String> requiredColumns() {
    return words(required);
  }

  public String idColumn() {
    return requiredColumns().get(0);
  }

  /** Whether its rows have evidence for a change. */
  public boolean isTest() {
    return requiredColumns().stream()
        .anyMatch(column -> column.equals("fdr") || column.endsWith("bayes_factor"));
  }

  /** Empty if the report does not list the rows as they are. */
  public Optional<Summary> summary() {
    return Optional.ofNullable(summary);
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" "));
  }
}
