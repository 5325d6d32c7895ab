package org.isopath.tools.splicereport;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isopath.core.Numbers;
import org.isopath.core.Words;

/** Makes the page's tables from those of one {@link Analysis}. */
final class AnalysisReader {
  /** Two shares that print with seven digits differ by less if they are the same. */
  private static final double SAME = 1e-6;

  /** The contrast of the test for any difference among all conditions. */
  private static final String OVERALL = "overall";

  /** The isoform of a module that changes most; of two that tie, the first. */
  private record Leader(String isoform, double reference, double test, double delta) {}

  private final Analysis analysis;
  private final Study study;
  private final List<Field> fields;
  private final Map<String, Leader> leaders = new HashMap<>();

  private AnalysisReader(Analysis analysis, Study study) {
    this.analysis = analysis;
    this.study = study;
    this.fields = analysis.fields();
  }

  static List<Listing> read(Analysis analysis, Study study) {
    AnalysisReader reader = new AnalysisReader(analysis, study);
    if (analysis.kind() == Kind.MODULE_TESTS) {
      study.files().of(Kind.MODULE_ISOFORMS).forEach(file -> Cursor.forEach(file, reader::lead));
    }
    return study.files().of(analysis.kind()).stream().flatMap(reader::read).toList();
  }

  private Stream<Listing> read(ResultFile file) {
    Map<String, Listing> byContrast = new LinkedHashMap<>();
    Cursor.forEach(
        file,
        row -> {
          study.catalog().requireKnown(row.name(analysis.key().name()), file.path());
          add(byContrast.computeIfAbsent(contrast(row), name -> start(name, row)), row);
        });
    return byContrast.values().stream().map(Listing::finish);
  }

  private Listing start(String contrast, Cursor first) {
    Criterion criterion = analysis.criterion();
    return new Listing(
        new Listing.Heading(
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

  private void add(Listing listing, Cursor row) {
    String id = row.name(analysis.key().name());
    boolean byForms = !analysis.key().equals(Field.GENE_ID);
    Subject subject = new Subject(id, row.text(Field.SNP.name()), byForms);
    Map<Field, String> cells = cells(row, id);
    Criterion criterion = analysis.criterion();
    if (criterion == null) {
      listing.add(subject, cells, listing.total(), 0, false);
      return;
    }
    boolean tested = row.text(Field.STATUS.name()).equals(Listing.TESTED);
    double rank = tested ? criterion.rank(row) : Double.NaN;
    if (criterion.hasPValues() && !Double.isNaN(rank)) {
      listing.countPValue(rank);
    }
    double size =
        DoubleStream.of(row.number(Field.DELTA.name()), row.number(Field.MAX_DELTA.name()))
            .filter(Double::isFinite)
            .map(Math::abs)
            .sum();
    listing.add(subject, cells, rank, size, tested && criterion.holds(row));
  }

  private Map<Field, String> cells(Cursor row, String id) {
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
    if (analysis.kind() == Kind.MODULE_TESTS) {
      addLeader(cells, row);
    }
    return cells;
  }

  /** The table of modules has the size of a change, and that of their isoforms its direction. */
  private void addLeader(Map<Field, String> cells, Cursor row) {
    double largest = row.number(Field.MAX_DELTA.name());
    Leader leader = leaders.get(moduleInContrast(row));
    if (leader == null || Math.abs(Math.abs(leader.delta()) - largest) > 2 * SAME) {
      cells.put(Field.DELTA, text(largest));
      return;
    }
    cells.put(Field.ISOFORM, leader.isoform());
    cells.put(Field.REFERENCE, text(leader.reference()));
    cells.put(Field.TEST, text(leader.test()));
    cells.put(Field.DELTA, text(leader.delta()));
  }

  private void lead(Cursor row) {
    Leader isoform =
        new Leader(
            row.name(Field.ISOFORM.name()),
            row.number(Field.REFERENCE.name()),
            row.number(Field.TEST.name()),
            row.number(Field.DELTA.name()));
    if (!Double.isNaN(isoform.delta())) {
      leaders.merge(
          moduleInContrast(row),
          isoform,
          (best, next) -> Math.abs(next.delta()) > Math.abs(best.delta()) + SAME ? next : best);
    }
  }

  private String title(String contrast, Cursor first) {
    if (!first.text(Field.SNP.name()).isEmpty()) {
      return "Alternate vs reference allele";
    }
    if (analysis.kind() == Kind.COVARIATE_TESTS) {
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
  private String noun(Cursor first) {
    if (!first.text(Field.SNP.name()).isEmpty()) {
      return "event–SNP pair";
    }
    String id = first.name(analysis.key().name());
    if (id.equals(first.name(Field.GENE_ID.name()))) {
      return "gene";
    }
    return study.catalog().isEvent(id) || analysis.key().equals(Field.EVENT) ? "event" : "module";
  }

  private static String contrast(Cursor row) {
    return row.text("contrast") + row.text("covariate");
  }

  private static String moduleInContrast(Cursor row) {
    return contrast(row) + '\t' + row.name(Field.MODULE.name());
  }

  private static String text(double number) {
    return Double.isNaN(number) ? "" : Numbers.format(number);
  }
}
