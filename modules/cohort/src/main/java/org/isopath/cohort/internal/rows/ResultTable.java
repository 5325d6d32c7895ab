package org.isopath.cohort.internal.rows;

import java.lang.annotation.Annotation;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isopath.core.internal.table.Required;
import org.isopath.core.internal.table.Shown;
import org.isopath.core.table.Table;
import org.isopath.counts.BrieRow;
import org.isopath.counts.PsiRow;
import org.isopath.graph.internal.EventRow;
import org.jspecify.annotations.Nullable;

/**
 * The result tables that splice-report shows. An entry here, and the marks {@link Required} and
 * {@link Shown} on its row, are all that the table of a new test needs to appear in the report,
 * which finds its evidence in the columns {@code p_value} and {@code fdr}, or in a Bayes factor.
 */
@SuppressWarnings("ImmutableEnumChecker") // Table, Summary and the lists are immutable.
public enum ResultTable {
  MODULE_TESTS(
      ModuleRow.TABLE,
      ModuleRow.class,
      "test-rmatsiso",
      new Summary(
          "Groups",
          "Isoform shares across replicates",
          "rMATS-Iso " + Publication.DEMIRDJIAN.citation())),
  PAIRED_TESTS(
      PairadiseRow.TABLE,
      PairadiseRow.class,
      "test-pairadise",
      new Summary(
          "Pairs", "Inclusion within pairs", "PAIRADISE " + Publication.DEMIRDJIAN.citation())),
  GENE_TESTS(
      GeneTestRow.TABLE,
      GeneTestRow.class,
      "test-rmatsiso",
      new Summary(
          "Groups",
          "A change anywhere in a gene",
          "rMATS-Iso " + Publication.DEMIRDJIAN.citation())),
  TIME_TESTS(
      DiceGeneRow.TABLE,
      DiceGeneRow.class,
      "dice-fit",
      new Summary(
          "Change over time",
          "Isoform shares along the time course",
          "DICEseq " + Publication.HUANG_2016.citation())),
  COVARIATE_TESTS(
      CovariateRow.TABLE,
      CovariateRow.class,
      "brie-fit",
      new Summary(
          "Cells", "Inclusion across single cells", "BRIE " + Publication.HUANG_2017.citation())),
  CELL_TESTS(
      CellDiffRow.TABLE,
      CellDiffRow.class,
      "brie-diff",
      new Summary(
          "Groups of cells",
          "Inclusion in pooled cells",
          "BRIE " + Publication.HUANG_2017.citation())),
  OUTLIERS(
      OutlierRow.TABLE,
      OutlierRow.class,
      "find-outliers",
      new Summary(
          "Outliers",
          "Each sample against the cohort",
          "FRASER " + Publication.SCHELLER.citation())),
  DEPTH(
      DepthRow.TABLE,
      DepthRow.class,
      "plan-depth",
      new Summary("Sequencing depth", "The fragments that each gene needs", "")),
  EVENTS(
      EventRow.TABLE,
      EventRow.class,
      "build-splice-graph",
      new Summary("Annotated events", "The events of the graph", "")),
  PSI(
      PsiRow.TABLE,
      PsiRow.class,
      "estimate-psi",
      new Summary("ψ of events", "Inclusion in each sample", "")),
  CELL_PSI(
      BrieRow.TABLE,
      BrieRow.class,
      "brie-fit",
      new Summary("ψ of events in cells", "Inclusion in the cells that have fragments", "")),
  ISOFORMS(
      IsoformRow.TABLE,
      IsoformRow.class,
      "quantify",
      new Summary("ψ of isoforms", "Shares of a gene in each sample", "")),
  INTRONS(
      RetentionRow.TABLE,
      RetentionRow.class,
      "estimate-psi",
      new Summary("ψ of introns", "Retention of each intron, beyond the gene's unspliced RNA", "")),
  MODULE_ISOFORMS(ModuleIsoformRow.TABLE, ModuleIsoformRow.class, "test-rmatsiso"),
  TIME_CURVES(
      DiceRow.TABLE,
      DiceRow.class,
      "dice-fit",
      new Summary("ψ over time", "Isoform shares along the time course", "")),
  SPLICED_CURVES(SplicedRow.TABLE, SplicedRow.class, "dice-fit"),
  EFFECTS(EffectRow.TABLE, EffectRow.class, "predict-effects"),
  TRANSCRIPT_EFFECTS(TranscriptEffectRow.TABLE, TranscriptEffectRow.class, "predict-effects"),
  WEIGHTS(WeightRow.TABLE, WeightRow.class, "brie-fit");

  /**
   * How the report introduces a table.
   *
   * @param title for rows that name no contrast
   * @param content what is measured, as the start of a sentence
   * @param source the published method that a test builds on, for the methods paragraph
   */
  public record Summary(String title, String content, String source) {}

  private final Table<?> table;
  private final String tool;
  private final @Nullable Summary summary;
  private final List<String> required;
  private final List<String> shown;

  /** A table that only adds to plots or to other tables. */
  <R extends Record> ResultTable(Table<R> table, Class<R> row, String tool) {
    this(table, row, tool, null);
  }

  <R extends Record> ResultTable(
      Table<R> table, Class<R> row, String tool, @Nullable Summary summary) {
    this.table = table;
    this.tool = tool;
    this.summary = summary;
    this.required = marked(table, row, Required.class);
    this.shown = marked(table, row, Shown.class);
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

  /** The name of the tool that writes it. */
  public String tool() {
    return tool;
  }

  /** Such as "P.psi.tsv of estimate-psi". */
  public String inWords() {
    return "P." + table.kind() + " of " + tool;
  }

  public List<String> requiredColumns() {
    return required;
  }

  public List<String> shownColumns() {
    return shown;
  }

  /** The column that names what a row is about: the first required id. */
  public String idColumn() {
    return required.stream().filter(column -> column.endsWith("_id")).findFirst().orElseThrow();
  }

  /** Whether each file has the estimates of one sample. */
  public boolean isOfOneSample() {
    return !isTest() && table.header().contains("sample");
  }

  /** Whether its rows have evidence for a change. */
  public boolean isTest() {
    return requiredColumns().stream()
        .anyMatch(column -> column.equals("fdr") || column.endsWith("bayes_factor"));
  }

  /** Only for a table that the report lists. */
  public Summary summary() {
    return Objects.requireNonNull(summary);
  }

  private static List<String> marked(
      Table<?> table, Class<? extends Record> row, Class<? extends Annotation> mark) {
    RecordComponent[] components = row.getRecordComponents();
    return IntStream.range(0, components.length)
        .filter(i -> components[i].isAnnotationPresent(mark))
        .mapToObj(table.header()::get)
        .toList();
  }
}
