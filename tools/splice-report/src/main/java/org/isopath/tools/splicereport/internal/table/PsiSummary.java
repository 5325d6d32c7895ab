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
import java.util.stream.IntStream;
import org.isopath.core.Numbers;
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

  private final PsiSource source;
  private final Study study;
  private final List<String> groups;
  private final PsiSums sums;

  /** The gene of each ψ, by its index. */
  private final List<String> geneIds = new ArrayList<>();

  /** The index in {@link #groups} of each sample or cell, or -1. */
  private final Map<String, Integer> units = new HashMap<>();

  private final Map<String, String> geneNames = new HashMap<>();

  public PsiSummary(PsiSource source, Study study) {
    this.source = source;
    this.study = study;
    List<String> all = List.copyOf(study.sampleGroups().sizes().keySet());
    groups = all.size() > 1 && all.size() <= MAX_GROUP_COLUMNS ? all : List.of();
    sums = new PsiSums(groups.size());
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
    double least = Math.max(Double.MIN_VALUE, leastOfBest(count));
    return IntStream.range(0, sums.size())
        .filter(index -> sums.variability(index) >= least)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(index -> -sums.variability(index))
                .thenComparing(sums::id))
        .limit(count)
        .map(sums::id)
        .toList();
  }

  /** The lowest variability of the {@code count} highest, so that only those need to be sorted. */
  private double leastOfBest(int count) {
    double[] scores = IntStream.range(0, sums.size()).mapToDouble(sums::variability).toArray();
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
    double least = Rounding.share(leastOfBest(PageTable.MAX_ROWS));
    boolean anyChosen = !study.catalog().chosen().isEmpty();
    for (int index = 0; index < sums.size(); index++) {
      double score = Rounding.share(sums.variability(index));
      if (score >= least || (anyChosen && study.catalog().isChosen(geneOf(index)))) {
        String id = sums.id(index);
        // Where nothing varies, as in one sample, the most distinct estimates rank first.
        table.add(
            source.plotKeyOf(source.isPlottedByGene() ? geneIds.get(index) : id),
            cells(id, index),
            -score,
            sums.distinctness(index),
            false);
      } else {
        table.countLeftOut();
      }
    }
    return table.finish();
  }

  /** In the order of the table's fields. */
  private List<String> cells(String id, int index) {
    List<String> cells = new ArrayList<>();
    Collections.addAll(
        cells, geneOf(index), study.catalog().typeOf(id), id, Integer.toString(sums.count(index)));
    for (int group = 0; group < groups.size(); group++) {
      cells.add(text(sums.meanIn(index, group)));
    }
    Collections.addAll(
        cells, text(sums.mean(index)), text(sums.sd(index)), sums.commonFlags(index));
    return cells;
  }

  private String geneOf(int index) {
    String geneId = geneIds.get(index);
    return geneId.isEmpty() || geneId.equals(Numbers.MISSING)
        ? study.catalog().geneOf(sums.id(index))
        : study.catalog().nameOf(geneId);
  }

  private void add(String unit, RowReader row) {
    Integer group = units.get(unit);
    if (group == null) {
      group = groups.indexOf(study.sampleGroups().groupOf(unit));
      units.put(unit, group);
    }
    Optional<Estimate> estimate = source.measured(row);
    if (estimate.isPresent()) {
      String id = row.name(source.key().name());
      int index = sums.indexOf(id);
      if (index == geneIds.size()) {
        learn(id, row);
      }
      sums.add(index, estimate.get(), group, row.text(Field.FLAGS.name()));
    }
  }

  /** Takes the first row of a ψ. */
  private void learn(String id, RowReader row) {
    study.catalog().requireKnown(id, row.file());
    String geneId = row.name(Field.GENE_ID.name());
    if (!geneIds.isEmpty() && geneIds.get(geneIds.size() - 1).equals(geneId)) {
      // The rows of a gene share one string.
      geneId = geneIds.get(geneIds.size() - 1);
    } else {
      geneNames.put(geneId, row.text(Field.GENE.name()));
    }
    geneIds.add(geneId);
    if (source == PsiSource.INTRONS) {
      study.catalog().learnIntron(id, geneId);
    }
  }

  private static String text(double share) {
    return Double.isNaN(share) ? "" : Numbers.format(Rounding.share(share));
  }
}
