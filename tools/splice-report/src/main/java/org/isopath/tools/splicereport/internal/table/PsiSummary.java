package org.isopath.tools.splicereport.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.isopath.core.Numbers;
import org.isopath.stats.Tails;
import org.isopath.tools.splicereport.internal.input.Estimate;
import org.isopath.tools.splicereport.internal.input.RowReader;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.text.Prose;
import org.isopath.tools.splicereport.internal.text.Rounding;
import org.jspecify.annotations.Nullable;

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
    private final String id;
    private final PlotKey key;

    /** For each group, its sum of ψ and its count. */
    private final double[] byGroup;

    private Map<String, Integer> flags = Map.of();
    private int count;
    private double psi;
    private double squares;
    private double noise;

    /** The sums of the row that last came after this one. */
    private @Nullable Sums next;

    Sums(String id, PlotKey key, int groups) {
      this.id = id;
      this.key = key;
      byGroup = new double[2 * groups];
    }

    void add(Estimate estimate, int group) {
      double error = estimate.width() / (2 * Tails.NORMAL_975);
      count++;
      psi += estimate.psi();
      squares += estimate.psi() * estimate.psi();
      noise += error * error;
      if (group >= 0) {
        byGroup[2 * group] += estimate.psi();
        byGroup[2 * group + 1]++;
      }
    }

    double meanIn(int group) {
      return byGroup[2 * group] / byGroup[2 * group + 1];
    }

    void addFlags(String cell) {
      if (!cell.isEmpty()) {
        flags = flags.isEmpty() ? new TreeMap<>() : flags;
        Arrays.stream(cell.split(",")).forEach(flag -> flags.merge(flag, 1, Integer::sum));
      }
    }

    /** The flags that at least half of the samples have. */
    String commonFlags() {
      return flags.isEmpty()
          ? ""
          : flags.entrySet().stream()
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
  private final List<Sums> sums = new ArrayList<>();
  private final Map<String, Sums> byId = new HashMap<>();

  /** The index in {@link #groups} of each sample or cell, or -1. */
  private final Map<String, Integer> units = new HashMap<>();

  private final Map<String, String> geneNames = new HashMap<>();
  private @Nullable Sums last;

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
    return units.keySet();
  }

  /** The names of the genes of the tables, by id. */
  public Map<String, String> geneNames() {
    return geneNames;
  }

  /** The ids of up to {@code count} values of ψ that differ most between samples. */
  public List<String> mostVariable(int count) {
    double least = leastOfBest(count, Sums::variability);
    return sums.stream()
        .filter(sum -> sum.variability() > 0 && sum.variability() >= least)
        .sorted(
            Comparator.<Sums>comparingDouble(sum -> -sum.variability())
                .thenComparing(sum -> sum.id))
        .limit(count)
        .map(sum -> sum.id)
        .toList();
  }

  /** The lowest {@code score} of the {@code count} best, so that only those need to be sorted. */
  private double leastOfBest(int count, ToDoubleFunction<Sums> score) {
    double[] scores = sums.stream().mapToDouble(score).toArray();
    Arrays.sort(scores);
    return scores.length > count ? scores[scores.length - count] : 0;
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
    ToDoubleFunction<Sums> score = sum -> Rounding.share(sum.variability());
    double least = leastOfBest(PageTable.MAX_ROWS, score);
    boolean anyChosen = !study.catalog().chosen().isEmpty();
    for (Sums sum : sums) {
      if (score.applyAsDouble(sum) >= least
          || (anyChosen && study.catalog().isChosen(geneOf(sum)))) {
        // Where nothing varies, as in one sample, precise estimates far from 0 and 1 rank first.
        double mean = sum.psi / sum.count;
        double size = mean * (1 - mean) / (sum.noise / sum.count + LEAST_VARIANCE);
        table.add(sum.key, cells(sum), -score.applyAsDouble(sum), size, false);
      } else {
        table.countLeftOut();
      }
    }
    return table.finish();
  }

  /** In the order of the table's fields. */
  private List<String> cells(Sums sum) {
    List<String> cells = new ArrayList<>();
    Collections.addAll(
        cells, geneOf(sum), study.catalog().typeOf(sum.id), sum.id, Integer.toString(sum.count));
    for (int group = 0; group < groups.size(); group++) {
      cells.add(text(sum.meanIn(group)));
    }
    cells.add(text(sum.psi / sum.count));
    cells.add(sum.count > 1 ? text(Math.sqrt(sum.scatter() / (sum.count - 1))) : "");
    cells.add(sum.commonFlags());
    return cells;
  }

  private String geneOf(Sums sum) {
    String gene = study.catalog().geneOf(sum.key.id());
    return gene.isEmpty() && source == PsiSource.ISOFORMS ? sum.key.id() : gene;
  }

  private void add(String unit, RowReader row) {
    Integer group = units.get(unit);
    if (group == null) {
      group = groups.indexOf(study.sampleGroups().groupOf(unit));
      units.put(unit, group);
    }
    Optional<Estimate> estimate = source.measured(row);
    if (estimate.isPresent()) {
      Sums own = sumsOf(row);
      own.add(estimate.get(), group);
      own.addFlags(row.text(Field.FLAGS.name()));
    }
  }

  /** The samples have their rows in one order, so most rows need no search of the map. */
  private Sums sumsOf(RowReader row) {
    String id = row.name(source.key().name());
    Sums own = last == null ? null : last.next;
    if (own == null || !own.id.equals(id)) {
      own = byId.computeIfAbsent(id, absent -> start(id, row));
      if (last != null) {
        last.next = own;
      }
    }
    last = own;
    return own;
  }

  private Sums start(String id, RowReader row) {
    String geneId = row.name(Field.GENE_ID.name());
    study.catalog().requireKnown(id, row.file());
    if (source == PsiSource.INTRONS) {
      study.catalog().learnIntron(id, geneId);
    }
    geneNames.computeIfAbsent(geneId, absent -> row.text(Field.GENE.name()));
    Sums own = new Sums(id, source.plotKeyOf(id, row), groups.size());
    sums.add(own);
    return own;
  }

  private static String text(double share) {
    return Double.isNaN(share) ? "" : Numbers.format(Rounding.share(share));
  }
}
