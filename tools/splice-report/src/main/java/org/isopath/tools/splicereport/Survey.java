package org.isopath.tools.splicereport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopath.core.Numbers;
import org.isopath.stats.Tails;

/** How each ψ of a {@link Scope} varies. It takes one pass, and no memory for a further sample. */
final class Survey {
  private static final int MAX_GROUP_COLUMNS = 4;
  private static final Field MEAN = Field.share("psi_mean", "Mean ψ");
  private static final Field SD = Field.share("psi_sd", "SD of ψ");

  /** Added to the variance of an estimate, so that a tiny but sure difference does not lead. */
  private static final double LEAST_VARIANCE = 0.05 * 0.05;

  /** The sums over the samples or cells that measure one ψ. */
  private static final class Sums {
    private final Subject subject;
    private final double[] byGroup;
    private final int[] countByGroup;
    private int count;
    private double psi;
    private double squares;
    private double noise;

    Sums(Subject subject, int groups) {
      this.subject = subject;
      byGroup = new double[groups];
      countByGroup = new int[groups];
    }

    void add(Estimate estimate, int group) {
      double error = estimate.width() / (2 * Tails.NORMAL_975);
      count++;
      psi += estimate.psi();
      squares += estimate.psi() * estimate.psi();
      noise += error * error;
      if (group >= 0) {
        byGroup[group] += estimate.psi();
        countByGroup[group]++;
      }
    }

    double scatter() {
      return Math.max(0, squares - psi * psi / count);
    }

    /** How far the samples differ, in units of the uncertainty of their estimates. */
    double interest() {
      return scatter() / (noise / count + LEAST_VARIANCE);
    }
  }

  private final Scope scope;
  private final Study study;
  private final List<String> groups;
  private final Map<String, Sums> sums = new HashMap<>();
  private final Set<String> units = new HashSet<>();
  private final Map<String, String> geneNames = new HashMap<>();

  Survey(Scope scope, Study study) {
    this.scope = scope;
    this.study = study;
    List<String> all = List.copyOf(study.cohort().sizes().keySet());
    groups = all.size() > 1 && all.size() <= MAX_GROUP_COLUMNS ? all : List.of();
    scope.forEach(study, this::add);
  }

  Scope scope() {
    return scope;
  }

  /** The samples or cells of the tables. */
  Set<String> units() {
    return units;
  }

  /** The names of the genes of the tables, by id. */
  Map<String, String> geneNames() {
    return geneNames;
  }

  /** The ids of up to {@code count} values of ψ that differ most between samples. */
  List<String> mostVariable(int count) {
    return sums.entrySet().stream()
        .filter(entry -> entry.getValue().interest() > 0)
        .sorted(
            Comparator.<Map.Entry<String, Sums>>comparingDouble(
                    entry -> -entry.getValue().interest())
                .thenComparing(Map.Entry::getKey))
        .limit(count)
        .map(Map.Entry::getKey)
        .toList();
  }

  Listing listing() {
    Field measured = Field.count(scope.unit() + "s", Prose.capitalised(scope.unit()) + "s");
    List<Field> means =
        groups.stream().map(group -> Field.share("psi_in_" + group, "ψ " + group)).toList();
    List<Field> fields = new ArrayList<>(List.of(Field.GENE, Field.TYPE, scope.key(), measured));
    fields.addAll(means);
    fields.addAll(List.of(MEAN, SD));
    String title = "ψ of %ss%s".formatted(scope.noun(), scope == Scope.CELLS ? " in cells" : "");
    List<Field> axes = units.size() > 1 ? List.of(MEAN, SD) : List.of();
    Listing listing =
        new Listing(
            new Listing.Heading(title, scope.method(), scope.noun(), "", fields, axes),
            study.catalog()::isChosen);
    sums.forEach(
        (id, sum) -> {
          Map<Field, String> cells = cells(id, sum, means);
          cells.put(measured, Integer.toString(sum.count));

          // Where nothing varies, as in one sample, precise estimates of a real choice lead.
          double mean = sum.psi / sum.count;
          double size = mean * (1 - mean) / (sum.noise / sum.count + LEAST_VARIANCE);
          listing.add(sum.subject, cells, -Rounding.share(sum.interest()), size, false);
        });
    return listing.finish();
  }

  private Map<Field, String> cells(String id, Sums sum, List<Field> means) {
    Catalog catalog = study.catalog();
    String gene = catalog.geneOf(sum.subject.id());
    Map<Field, String> cells = new HashMap<>();
    cells.put(Field.GENE, gene.isEmpty() && scope == Scope.ISOFORMS ? sum.subject.id() : gene);
    cells.put(Field.TYPE, catalog.typeOf(id));
    cells.put(scope.key(), id);
    for (int group = 0; group < means.size(); group++) {
      cells.put(means.get(group), text(sum.byGroup[group] / sum.countByGroup[group]));
    }
    cells.put(MEAN, text(sum.psi / sum.count));
    cells.put(SD, sum.count > 1 ? text(Math.sqrt(sum.scatter() / (sum.count - 1))) : "");
    return cells;
  }

  private void add(String unit, Cursor row) {
    units.add(unit);
    scope
        .measured(row)
        .ifPresent(
            estimate ->
                sums.computeIfAbsent(row.name(scope.key().name()), id -> start(row))
                    .add(estimate, groups.indexOf(study.cohort().groupOf(unit))));
  }

  private Sums start(Cursor row) {
    Subject subject = scope.subjectOf(row);
    study.catalog().requireKnown(subject.id(), row.file());
    geneNames.put(row.name(Field.GENE_ID.name()), row.text(Field.GENE.name()));
    return new Sums(subject, groups.size());
  }

  private static String text(double share) {
    return Double.isNaN(share) ? "" : Numbers.format(Rounding.share(share));
  }
}
