package org.isopath.tools.splicereport.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.ResultTable;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.Study;
import org.jspecify.annotations.Nullable;

/** Makes the page's tables from one result file: a table for each contrast in it. */
public final class TableReader {
  /** The contrast of the test for any difference among all conditions. */
  private static final String OVERALL = "overall";

  private static final String COVARIATE = "covariate";

  private final ResultTable kind;

  private final ResultFile file;
  private final Study study;
  private final Field id;
  private final @Nullable Criterion criterion;
  private final @Nullable LargestChanges largest;

  /** The covariates with more than two levels, whose Δψ is a range and has no direction. */
  private final Set<String> ranges = new HashSet<>();

  private TableReader(ResultTable kind, ResultFile file, Study study, double fdr) {
    this.kind = kind;

    this.file = file;
    this.study = study;
    this.id = Field.named(kind.idColumn());
    this.criterion = Criterion.of(kind.requiredColumns(), fdr).orElse(null);
    this.largest =
        kind == ResultTable.MODULE_TESTS ? LargestChanges.find(file, study).orElse(null) : null;
    if (file.columns().contains(COVARIATE)) {
      RowReader.forEach(
          file,
          row -> {
            if (row.number("df") > 1) {
              ranges.add(contrast(row));
            }
          });
    }
  }

  /**
   * The tables of all files of one {@code kind}, in which an FDR below {@code fdr} is a change.
   * Tests of modules come before those of events. A table of genes that sums up events is left out
   * if one with the same title sums up modules.
   */
  public static List<PageTable> read(ResultTable kind, Study study, double fdr) {
    List<PageTable> tables = new ArrayList<>();
    List<PageTable> ofEvents = new ArrayList<>();
    for (ResultFile file : study.files().of(kind)) {
      boolean hasEvents =
          Stream.of(kind.idColumn(), "top_module_id")
              .map(file::first)
              .anyMatch(study.catalog()::isEvent);
      new TableReader(kind, file, study, fdr).read().forEach((hasEvents ? ofEvents : tables)::add);
    }
    Set<PageTable.Heading> headings =
        tables.stream().map(PageTable::heading).collect(Collectors.toSet());
    ofEvents.removeIf(table -> headings.contains(table.heading()));
    tables.addAll(ofEvents);
    return tables;
  }

  private Stream<PageTable> read() {
    Map<String, PageTable> byContrast = new LinkedHashMap<>();
    RowReader.forEach(
        file,
        row -> {
          study.catalog().requireKnown(row.name(id.name()), file.path());
          add(byContrast.computeIfAbsent(contrast(row), name -> start(name, row)), row);
        });
    return byContrast.values().stream().map(PageTable::finish);
  }

  private PageTable start(String contrast, RowReader first) {
    List<Field> fields = fields(contrast);
    Field effect = fields.contains(Field.DELTA) ? Field.DELTA : Field.MAX_DELTA;
    return new PageTable(
        new PageTable.Heading(
            title(contrast, first),
            kind.tool(),
            PageTable.Heading.methodOf(kind) + aboutDelta(contrast, first),
            noun(first),
            criterion == null ? "" : criterion.inWords(),
            fields,
            criterion == null ? List.of() : List.of(effect, criterion.evidence())),
        study.catalog()::isChosen);
  }

  private List<Field> fields(String contrast) {
    List<Field> fields = new ArrayList<>(List.of(Field.GENE, Field.TYPE, id));
    kind.shownColumns().stream().map(Field::named).forEach(fields::add);
    if (largest != null) {
      fields.remove(Field.MAX_DELTA);
      fields.addAll(List.of(Field.ISOFORM, Field.REFERENCE, Field.TEST, Field.DELTA));
    }
    if (ranges.contains(contrast)) {
      Collections.replaceAll(fields, Field.DELTA, Field.MAX_DELTA);
    }
    if (criterion != null) {
      Stream.of(criterion.evidence(), criterion.judged()).distinct().forEach(fields::add);
    }
    Stream.of(Field.STATUS, Field.FLAGS, Field.EFFECTS, Field.CHANGE)
        .filter(field -> file.columns().contains(field.name()))
        .forEach(fields::add);
    return fields;
  }

  private void add(PageTable table, RowReader row) {
    String name = row.name(id.name());
    PlotKey key =
        new PlotKey(
            name,
            row.text(Field.SNP.name()),
            row.name(Field.SAMPLE.name()),
            !id.equals(Field.GENE_ID));
    List<Field> fields = table.heading().fields();
    Map<String, String> cells = cells(fields, row, name);
    List<String> line = new ArrayList<>();
    fields.forEach(field -> line.add(cells.getOrDefault(field.name(), "")));
    if (criterion == null) {
      table.add(key, line, table.total(), 0, false);
      return;
    }
    boolean complete = table.heading().isComplete();
    boolean tested = !complete || row.text(Field.STATUS.name()).equals(PageTable.TESTED);
    double rank = tested ? criterion.rank(row) : Double.NaN;
    if (complete && criterion.hasPValues() && !Double.isNaN(rank)) {
      table.countPValue(rank);
    }
    double delta = row.number(Field.DELTA.name());
    double largestDelta = Double.isFinite(delta) ? delta : row.number(Field.MAX_DELTA.name());
    double size = Double.isFinite(largestDelta) ? Math.abs(largestDelta) : 0;
    boolean changed = tested && criterion.holds(row);
    table.add(key, line, rank, size, changed);
    if (tested) {
      String geneId = row.text(Field.GENE_ID.name());
      table
          .summary()
          .add(
              cells.getOrDefault(Field.TYPE.name(), ""),
              new ChangeSummary.TestedGene(
                  geneId.isEmpty() ? study.catalog().geneIdOf(name) : geneId,
                  cells.getOrDefault(Field.GENE.name(), "")),
              changed,
              changed ? direction(row, name) : 0);
    }
  }

  /** Positive if the longer form gains. A test among several groups has no direction. */
  private double direction(RowReader row, String name) {
    String contrast = contrast(row);
    if (groups(row).size() > 2 || ranges.contains(contrast)) {
      return 0;
    }
    return largest == null
        ? study.catalog().direction(name, row.text(Field.ISOFORM.name()))
            * row.number(Field.DELTA.name())
        : largest
            .of(contrast, name)
            .map(
                isoform ->
                    study.catalog().direction(name, isoform.isoformId()) * isoform.deltaPsi())
            .orElse(0.0);
  }

  private Map<String, String> cells(List<Field> fields, RowReader row, String name) {
    Map<String, String> cells = new HashMap<>();
    for (Field field : fields) {
      cells.put(
          field.name(),
          field.holdsText() ? row.text(field.name()) : text(row.number(field.name())));
    }
    cells.put(id.name(), name);
    cells.put(Field.TYPE.name(), study.catalog().typeOf(name));
    if (isOfOutliers() && !row.text(Field.CHANGE.name()).isEmpty()) {
      cells.put(Field.TYPE.name(), row.text(Field.CHANGE.name()).replace('_', ' '));
      cells.remove(Field.CHANGE.name());
    }
    if (row.text(Field.GENE.name()).isEmpty()) {
      String geneId = row.text(Field.GENE_ID.name());
      cells.put(Field.GENE.name(), geneId.isEmpty() ? study.catalog().geneOf(name) : geneId);
    }
    if (ranges.contains(contrast(row))) {
      cells.put(Field.MAX_DELTA.name(), text(row.number(Field.DELTA.name())));
    }
    if (largest != null) {
      largest.of(contrast(row), name).ifPresent(isoform -> addChange(cells, isoform));
    }
    return cells;
  }

  private static void addChange(Map<String, String> cells, LargestChanges.Change isoform) {
    cells.put(Field.ISOFORM.name(), isoform.isoformId());
    cells.put(Field.REFERENCE.name(), text(isoform.psiReference()));
    cells.put(Field.TEST.name(), text(isoform.psiTest()));
    cells.put(Field.DELTA.name(), text(isoform.deltaPsi()));
  }

  private String aboutDelta(String contrast, RowReader first) {
    if (contrast.equals(OVERALL) || ranges.contains(contrast)) {
      return " Δψ is between the two groups that differ most.";
    }
    if (groups(first).size() > 2) {
      return " Δψ is the difference between two changes of ψ.";
    }
    return file.columns().contains(COVARIATE)
        ? " Δψ is the second level in the sheet minus the first, or the highest number minus the lowest."
        : "";
  }

  private String title(String contrast, RowReader first) {
    if (!first.text(Field.SNP.name()).isEmpty()) {
      return "Alternate vs reference allele";
    }
    if (file.columns().contains(COVARIATE)) {
      return "Cells by " + contrast;
    }
    List<String> groups = groups(first);
    if (contrast.equals(OVERALL) && groups.size() > 1) {
      return "Any difference among " + Words.some(groups);
    }
    String title = contrast.isEmpty() ? kind.summary().title() : contrast.replace("_vs_", " vs ");
    return groups.size() == 2 && !contrast.contains("_vs_")
        ? "%s (%s vs %s)".formatted(title, groups.get(1), groups.get(0))
        : title;
  }

  /** test-rmatsiso has one table for modules, events and genes. */
  private String noun(RowReader first) {
    if (isOfOutliers()) {
      return "outlier";
    }
    if (!first.text(Field.SNP.name()).isEmpty()) {
      return "event–SNP pair";
    }
    String name = first.name(id.name());
    if (name.equals(first.name(Field.GENE_ID.name()))) {
      return "gene";
    }
    return study.catalog().isEvent(name) || id.equals(Field.EVENT) ? "event" : "module";
  }

  /** A test that names a sample in each row sets that sample against the others. */
  private boolean isOfOutliers() {
    return kind.requiredColumns().contains(Field.SAMPLE.name());
  }

  private static List<String> groups(RowReader row) {
    return List.of(row.text("groups").split(","));
  }

  private static String contrast(RowReader row) {
    return row.text("contrast") + row.text(COVARIATE);
  }

  private static String text(double number) {
    return Double.isNaN(number) ? "" : Numbers.format(number);
  }
}
