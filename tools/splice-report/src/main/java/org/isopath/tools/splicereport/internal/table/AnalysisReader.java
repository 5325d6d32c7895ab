package org.isopath.tools.splicereport.internal.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.tools.splicereport.internal.input.FileKind;
import org.isopath.tools.splicereport.internal.input.ResultFile;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.Study;
import org.jspecify.annotations.Nullable;

/** Makes the page's tables from those of one {@link Analysis}. */
public final class AnalysisReader {
  /** The contrast of the test for any difference among all conditions. */
  private static final String OVERALL = "overall";

  private final Analysis analysis;
  private final Study study;
  private final List<Field> fields;
  private final @Nullable LargestChanges largest;

  private AnalysisReader(Analysis analysis, Study study, @Nullable LargestChanges largest) {
    this.analysis = analysis;
    this.study = study;
    this.fields = analysis.fields();
    this.largest = largest;
  }

  public static List<PageTable> read(Analysis analysis, Study study) {
    return study.files().of(analysis.kind()).stream()
        .flatMap(file -> of(analysis, study, file).read(file))
        .toList();
  }

  private static AnalysisReader of(Analysis analysis, Study study, ResultFile file) {
    Optional<LargestChanges> largest =
        analysis.kind() == FileKind.MODULE_TESTS
            ? LargestChanges.find(file, study.files())
            : Optional.empty();
    return largest
        .map(found -> new AnalysisReader(analysis.withLargestChange(), study, found))
        .orElseGet(() -> new AnalysisReader(analysis, study, null));
  }

  private Stream<PageTable> read(ResultFile file) {
    Map<String, PageTable> byContrast = new LinkedHashMap<>();
    RowReader.forEach(
        file,
        row -> {
          study.catalog().requireKnown(row.name(analysis.key().name()), file.path());
          add(byContrast.computeIfAbsent(contrast(row), name -> start(name, row)), row);
        });
    return byContrast.values().stream().map(PageTable::finish);
  }

  private PageTable start(String contrast, RowReader first) {
    Criterion criterion = analysis.criterion();
    return new PageTable(
        new PageTable.Heading(
            title(contrast, first),
            analysis.method()
                + (contrast.equals(OVERALL)
                    ? " Δψ is between the two groups that differ most."
                    : ""),
            noun(first),
            criterion == null ? "" : criterion.inWords(),
            fields,
            criterion == null ? List.of() : List.of(analysis.effect(), criterion.evidence())),
        study.catalog()::isChosen);
  }

  private void add(PageTable table, RowReader row) {
    String id = row.name(analysis.key().name());
    boolean byForms = !analysis.key().equals(Field.GENE_ID);
    PlotKey subject = new PlotKey(id, row.text(Field.SNP.name()), byForms);
    Map<Field, String> cells = cells(row, id);
    Criterion criterion = analysis.criterion();
    if (criterion == null) {
      table.add(subject, cells, table.total(), 0, false);
      return;
    }
    boolean tested = row.text(Field.STATUS.name()).equals(PageTable.TESTED);
    double rank = tested ? criterion.rank(row) : Double.NaN;
    if (criterion.hasPValues() && !Double.isNaN(rank)) {
      table.countPValue(rank);
    }
    double size =
        DoubleStream.of(row.number(Field.DELTA.name()), row.number(Field.MAX_DELTA.name()))
            .filter(Double::isFinite)
            .map(Math::abs)
            .sum();
    table.add(subject, cells, rank, size, tested && criterion.holds(row));
  }

  private Map<Field, String> cells(RowReader row, String id) {
    Map<Field, String> cells = new HashMap<>();
    for (Field field : fields) {
      String name = field.name();
      cells.put(field, field.holdsText() ? row.text(name) : text(row.number(name)));
    }
    cells.put(analysis.key(), id);
    cells.put(Field.TYPE, study.catalog().typeOf(id));
    if (row.text(Field.GENE.name()).isEmpty()) {
      String geneId = row.text(Field.GENE_ID.name());
      cells.put(Field.GENE, geneId.isEmpty() ? study.catalog().geneOf(id) : geneId);
    }
    if (largest != null) {
      largest.of(row).ifPresent(change -> addChange(cells, change));
    }
    return cells;
  }

  private static void addChange(Map<Field, String> cells, LargestChanges.Change change) {
    cells.put(Field.ISOFORM, change.isoform());
    cells.put(Field.REFERENCE, text(change.reference()));
    cells.put(Field.TEST, text(change.test()));
    cells.put(Field.DELTA, text(change.delta()));
  }

  private String title(String contrast, RowReader first) {
    if (!first.text(Field.SNP.name()).isEmpty()) {
      return "Alternate vs reference allele";
    }
    if (analysis.kind() == FileKind.COVARIATE_TESTS) {
      return "Cells by " + contrast;
    }
    List<String> groups = List.of(first.text("groups").split(","));
    if (contrast.equals(OVERALL) && groups.size() > 1) {
      return "Any difference among " + Words.some(groups);
    }
    String title = contrast.isEmpty() ? analysis.title() : contrast.replace("_vs_", " vs ");
    return groups.size() == 2 && !contrast.contains("_vs_")
        ? "%s (%s vs %s)".formatted(title, groups.get(1), groups.get(0))
        : title;
  }

  /** test-rmatsiso has one table for modules, events and genes. */
  private String noun(RowReader first) {
    if (!first.text(Field.SNP.name()).isEmpty()) {
      return "event–SNP pair";
    }
    String id = first.name(analysis.key().name());
    if (id.equals(first.name(Field.GENE_ID.name()))) {
      return "gene";
    }
    return study.catalog().isEvent(id) || analysis.key().equals(Field.EVENT) ? "event" : "module";
  }

  private static String contrast(RowReader row) {
    return row.text("contrast") + row.text("covariate");
  }

  private static String text(double number) {
    return Double.isNaN(number) ? "" : Numbers.format(number);
  }
}
