package org.isopath.tools.findoutliers.internal.call;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.cohort.internal.rows.OutlierGeneRow;
import org.isopath.cohort.internal.rows.OutlierRow;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.counts.internal.Flag;
import org.isopath.graph.internal.Locus;
import org.isopath.tools.findoutliers.internal.input.GeneLists;
import org.isopath.tools.findoutliers.internal.input.Intron;

/** Ranks each sample's findings by module and by gene, with an FDR within the sample. */
public final class Ranking {
  /** A sample is noisy if its logit shares have this variance beyond that of the others. */
  private static final double NOISY = 0.1;

  private static final double USUAL_FDR = 0.1;

  private record Hit(Unit unit, String locus, Finding finding, boolean listed) {}

  /** A gene's best hit, and the number of its tested modules. */
  private record GeneHit(Hit hit, int modules) {
    double pValue() {
      return Math.min(1, hit.finding().pValue() * modules);
    }
  }

  private final Findings findings;
  private final List<Family<Hit>> modules = new ArrayList<>();
  private final List<Family<GeneHit>> genes = new ArrayList<>();

  public Ranking(Findings findings, GeneLists lists, Log log) {
    this.findings = findings;
    lists.requireKnown(findings.modules().stream().map(Findings.InModule::unit).toList(), log);
    for (int sample = 0; sample < findings.samples().size(); sample++) {
      modules.add(new Family<>(hit -> hit.finding().pValue(), Hit::listed));
      genes.add(new Family<>(GeneHit::pValue, gene -> gene.hit().listed()));
    }
    Map<String, List<Findings.InModule>> byGene = new LinkedHashMap<>();
    for (Findings.InModule module : findings.modules()) {
      byGene.computeIfAbsent(geneOf(module.unit()), gene -> new ArrayList<>()).add(module);
    }
    byGene.values().forEach(gene -> add(gene, lists.samplesOf(gene.get(0).unit())));
    summarise(log);
  }

  public Iterable<OutlierRow> modules() {
    return () ->
        samples()
            .boxed()
            .flatMap(sample -> modules.get(sample).ranked().stream().map(this::moduleRow))
            .iterator();
  }

  public Iterable<OutlierGeneRow> genes() {
    return () ->
        samples()
            .boxed()
            .flatMap(sample -> genes.get(sample).ranked().stream().map(this::geneRow))
            .iterator();
  }

  private void add(List<Findings.InModule> gene, Predicate<String> lists) {
    int[] tested = new int[modules.size()];
    Map<Integer, Hit> best = new HashMap<>();
    Comparator<Hit> order = Comparator.comparingDouble(hit -> hit.finding().pValue());
    for (Findings.InModule module : gene) {
      module.tested().stream().forEach(sample -> tested[sample]++);
      String locus = module.found().isEmpty() ? "" : locusOf(module.unit());
      for (Finding finding : module.found()) {
        Hit hit =
            new Hit(
                module.unit(),
                locus,
                finding,
                lists.test(findings.samples().get(finding.sample())));
        modules.get(finding.sample()).add(hit);
        best.merge(finding.sample(), hit, (a, b) -> order.compare(b, a) < 0 ? b : a);
      }
    }
    for (int sample = 0; sample < tested.length; sample++) {
      boolean listed = lists.test(findings.samples().get(sample));
      modules.get(sample).count(tested[sample], listed);
      genes.get(sample).count(Math.min(1, tested[sample]), listed);
    }
    best.forEach((sample, hit) -> genes.get(sample).add(new GeneHit(hit, tested[sample])));
  }

  private OutlierRow moduleRow(Family.Ranked<Hit> ranked) {
    Unit unit = ranked.item().unit();
    Finding finding = ranked.item().finding();
    return new OutlierRow(
        findings.samples().get(finding.sample()),
        unit.id(),
        unit.geneId(),
        unit.geneName(),
        unit.isoformIds().get(finding.isoform()),
        unit.isoformIds().get(finding.other()),
        finding.change(),
        finding.fragments(),
        finding.share(),
        finding.expected(),
        finding.share() - finding.expected(),
        finding.pValue(),
        ranked.fdr(),
        ranked.listedFdr(),
        finding.cohortShares(),
        finding.novel(),
        flags(finding),
        ranked.item().locus());
  }

  private OutlierGeneRow geneRow(Family.Ranked<GeneHit> ranked) {
    Unit unit = ranked.item().hit().unit();
    Finding finding = ranked.item().hit().finding();
    return new OutlierGeneRow(
        findings.samples().get(finding.sample()),
        geneOf(unit),
        unit.geneName(),
        ranked.item().modules(),
        unit.id(),
        finding.change(),
        finding.share() - finding.expected(),
        ranked.item().pValue(),
        ranked.fdr(),
        ranked.listedFdr(),
        flags(finding),
        ranked.item().hit().locus());
  }

  private List<String> flags(Finding finding) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    flags.addAll(finding.flags());
    if (findings.noise()[finding.sample()] > NOISY) {
      flags.add(Flag.NOISY_SAMPLE);
    }
    return Flag.names(flags);
  }

  private void summarise(Log log) {
    long[] calls =
        modules.stream()
            .mapToLong(
                family -> family.ranked().stream().filter(row -> row.fdr() <= USUAL_FDR).count())
            .toArray();
    log.note(
        "%s outliers at an FDR of 10%%, in %s of %s samples"
            .formatted(
                Numbers.grouped(Arrays.stream(calls).sum()),
                Numbers.grouped(samples().filter(sample -> calls[sample] > 0).count()),
                Numbers.grouped(calls.length)));
    List<String> empty = names(samples().filter(sample -> modules.get(sample).size() == 0));
    if (!empty.isEmpty()) {
      log.warn(
          "no module has --min-reads fragments in these samples, which are not tested: "
              + Words.some(empty));
    }
    List<String> noisy = names(samples().filter(sample -> findings.noise()[sample] > NOISY));
    if (!noisy.isEmpty()) {
      log.warn(
          "these samples differ from the cohort in many genes, as another tissue or poor RNA does, and only large changes can be found in them: "
              + Words.some(noisy));
    }
  }

  private List<String> names(IntStream samples) {
    return samples.mapToObj(findings.samples()::get).toList();
  }

  private IntStream samples() {
    return IntStream.range(0, modules.size());
  }

  /** A row of unspliced reads has no place of its own, so the module's junctions give it. */
  private static String locusOf(Unit unit) {
    String locus = unit.locus();
    return locus.isEmpty()
        ? Locus.named(
            unit.id(), unit.isoformIds().stream().filter(id -> !Intron.isUnspliced(id)).toList())
        : locus;
  }

  private static String geneOf(Unit unit) {
    return !unit.geneId().isEmpty()
        ? unit.geneId()
        : unit.geneName().isEmpty() ? unit.id() : unit.geneName();
  }
}
