package org.isopath.tools.splicereport.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isopath.core.Numbers;
import org.isopath.stats.Tails;
import org.isopath.tools.splicereport.internal.input.Catalog;
import org.isopath.tools.splicereport.internal.input.Estimate;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.text.Prose;
import org.isopath.tools.splicereport.internal.text.Rounding;

/** The mean and spread of each ψ over the samples. Memory does not grow with their number. */
public final class PsiSummary {
  private static final int MAX_GROUP_COLUMNS = 4;
  private static final Field MEAN = Field.share("psi_mean", "Mean ψ");
  private static final Field SD = Field.share("psi_sd", "SD of ψ");

  /**
   * Added to the variance of an estimate, so that a tiny, precise difference does not rank first.
   */
  private static final double LEAST_VARIANCE = 0.05 * 0.05;

  /** The sums over the samples or cells that measure one ψ. */
  private static final class Sums {
    private final PlotKey key;
    private final double[] byGroup;
    private final int[] countByGroup;
    private Map<String, Integer> flags = Map.of();
    private int count;
    private double psi;
    private double squares;
    private double noise;

    Sums(PlotKey key, int groups) {
      this.key = key;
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

    void addFlags(String cell) {
      if (!cell.isEmpty()) {
        flags = new TreeMap<>(flags);
        Arrays.stream(cell.split(",")).forEach(flag -> flags.merge(flag, 1, Integer::sum));
      }
    }

    /** The flags that at least half of the samples have. */
    String commonFlags() {
      return flags.entrySet().stream()
          .filter(flag -> 2 * flag.getValue() >= count)
          .map(Map.Entry::getKey)
          .collect(Collectors.joining(","));
    }

    double scatter() {
      return Math.max(0, squares - psi * psi / count);
    }

    /** How far the samples differ, in units of the uncertainty of their estimates. */
    double variability() {
      return scatter() / (noise / count + LEAST_VARIANCE);
    }
  }

  private final PsiSource source;
  private final Study study;
  private final List<String> groups;
  private final Map<String, Sums> sums = new HashMap<>();
  private final Set<String> units = new HashSet<>();
  private final Map<String, String> geneNames = new HashMap<>();

  public PsiSummary(PsiSource source, Study study) {
    this.source = source;
    this.study = study;
    List<String> all = List.copyOf(study.sampleGroups().sizes().keySet());
    groups = all.size() > 1 && all.size() <= MAX_GROUP_COLUMNS ? all : List.of();
    source.forEach(study, this::add);
  }

  public PsiSource source() {
    return source;
  }

  /** The samples or cells of the tables. */
  public Set<String> units() {
    return units;
  }

  /** The names of the genes of the tables, by id. */
  public Map<String, String> geneNames() {
    return geneNames;
  }

  /** The ids of up to {@code count} values of ψ that differ most between samples. */
  public List<String> mostVariable(int count) {
    return sums.entrySet().stream()
        .filter(entry -> entry.getValue().variability() > 0)
        .sorted(
            Comparator.<Map.Entry<String, Sums>>comparingDouble(
                    entry -> -entry.getValue().variability())
                .thenComparing(Map.Entry::getKey))
        .limit(count)
        .map(Map.Entry::getKey)
        .toList();
  }

  public PageTable table() {
    Field measured = Field.count(source.unit() + "s", Prose.capitalised(source.unit()) + "s");
    List<Field> means =
        groups.stream().map(group -> Field.share("psi_in_" + group, "ψ " + group)).toList();
    List<Field> fields = new ArrayList<>(List.of(Field.GENE, Field.TYPE, source.key(), measured));
    fields.addAll(means);
    fields.addAll(List.of(MEAN, SD, Field.FLAGS));
    List<Field> axes = units.size() > 1 ? List.of(MEAN, SD) : List.of();
    PageTable table =
        new PageTable(
            PageTable.Heading.of(source.kind(), source.noun(), fields, axes),
            study.catalog()::isChosen);
    sums.forEach(
        (id, sum) -> {
          Map<Field, String> cells = cells(id, sum, means);
          cells.put(measured, Integer.toString(sum.count));

          // Where nothing varies, as in one sample, precise estimates far from 0 and 1 rank first.
          double mean = sum.psi / sum.count;
          double size = mean * (1 - mean) / (sum.noise / sum.count + LEAST_VARIANCE);
          table.add(sum.key, cells, -Rounding.share(sum.variability()), size, false);
        });
    return table.finish();
  }

  private Map<Field, String> cells(String id, Sums sum, List<Field> means) {
    Catalog catalog = study.catalog();
    String gene = catalog.geneOf(sum.key.id());
    Map<Field, String> cells = new HashMap<>();
    cells.put(Field.GENE, gene.isEmpty() && source == PsiSource.ISOFORMS ? sum.key.id() : gene);
    cells.put(Field.TYPE, catalog.typeOf(id));
    cells.put(source.key(), id);
    for (int group = 0; group < means.size(); group++) {
      cells.put(means.get(group), text(sum.byGroup[group] / sum.countByGroup[group]));
    }
    cells.put(Field.FLAGS, sum.commonFlags());
    cells.put(MEAN, text(sum.psi / sum.count));
    cells.put(SD, sum.count > 1 ? text(Math.sqrt(sum.scatter() / (sum.count - 1))) : "");
    return cells;
  }

  private void add(String unit, RowReader row) {
    units.add(unit);
    source
        .measured(row)
        .ifPresent(
            estimate -> {
              Sums own = sums.computeIfAbsent(row.name(source.key().name()), id -> start(row));
              own.add(estimate, groups.indexOf(study.sampleGroups().groupOf(unit)));
              own.addFlags(row.text(Field.FLAGS.name()));
            });
  }

  private Sums start(RowReader row) {
    PlotKey key = source.plotKeyOf(row);
    study.catalog().requireKnown(key.id(), row.file());
    if (source == PsiSource.INTRONS) {
      study.catalog().learnIntron(key.id(), row.name(Field.GENE_ID.name()));
    }
    geneNames.put(row.name(Field.GENE_ID.name()), row.text(Field.GENE.name()));
    return new Sums(key, groups.size());
  }

  private static String text(double share) {
    return Double.isNaN(share) ? "" : Numbers.format(Rounding.share(share));
  }
}
