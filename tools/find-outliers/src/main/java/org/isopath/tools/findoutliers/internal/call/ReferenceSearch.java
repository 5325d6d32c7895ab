package org.isopath.tools.findoutliers.internal.call;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.input.Cohort;
import org.isopath.core.Numbers;
import org.isopath.core.Parallel;
import org.isopath.core.cli.Context;
import org.isopath.tools.findoutliers.internal.fit.Background;
import org.isopath.tools.findoutliers.internal.fit.Counts;
import org.isopath.tools.findoutliers.internal.fit.Expectation;
import org.isopath.tools.findoutliers.internal.fit.IsoformModel;
import org.isopath.tools.findoutliers.internal.fit.Placement;
import org.isopath.tools.findoutliers.internal.input.ModuleCounts;
import org.isopath.tools.findoutliers.internal.input.Reference;
import org.isopath.tools.findoutliers.internal.input.Regrouping;

/** Tests new samples against a stored cohort, each on its own. */
public record ReferenceSearch(
    Cohort input, List<String> samples, ModuleTest test, Context context) {
  /** A sample may truly have lost a few junctions, but hardly this many. */
  private static final int MANY_LOSSES = 5;

  /** Takes the digest of the input's graph, if it has one. */
  public Findings run(Reference reference, String graph) {
    reference.requireGraph(graph);
    Parallel parallel = context.parallel();
    Regrouping regrouping =
        new Regrouping(
            reference,
            parallel.map(input.units().size(), unit -> ModuleCounts.of(input, unit)),
            context.log());
    List<Reference.Entry> entries = reference.modules();
    List<ModuleCounts> modules =
        new ArrayList<>(parallel.map(entries, entry -> regrouping.countsIn(entry.unit())));
    if (regrouping.looksFiltered()) {
      emptyIncomplete(modules, m -> regrouping.lacksCommonJunction(entries.get(m)));
    }
    List<Map.Entry<Counts, IsoformModel>> training =
        Training.choose(
                entries.size(), m -> trainingIsoforms(modules.get(m), entries.get(m)), parallel)
            .stream()
            .flatMap(List::stream)
            .toList();
    Background background =
        new Placement(
                training.stream().map(Map.Entry::getKey).toList(),
                training.stream().map(Map.Entry::getValue).toList(),
                reference.factors())
            .place(samples.size(), parallel);
    return new Findings(
        samples,
        background.noise(),
        parallel.map(entries.size(), m -> search(modules.get(m), entries.get(m), background)));
  }

  /** A junction that a filter has dropped would count as lost, so its module goes untested. */
  private void emptyIncomplete(List<ModuleCounts> modules, IntPredicate lacksJunction) {
    int[] incomplete =
        IntStream.range(0, modules.size())
            .filter(
                m -> modules.get(m).samplesWith(test.minFragments()) > 0 && lacksJunction.test(m))
            .toArray();
    if (incomplete.length >= MANY_LOSSES) {
      Arrays.stream(incomplete).forEach(m -> modules.set(m, modules.get(m).withoutFragments()));
      context
          .log()
          .warn(
              ("the table seems to be filtered, so %s modules in which it lacks a common junction are not tested; run cluster-junctions on the new samples with"
                      + " --keep-single --min-reads 1 --min-share 0 --min-cluster-reads 1")
                  .formatted(Numbers.grouped(incomplete.length)));
    }
  }

  /** The choice rests on the reference alone, so that one new sample does not affect another. */
  private static List<Map.Entry<Counts, IsoformModel>> trainingIsoforms(
      ModuleCounts module, Reference.Entry entry) {
    int size = entry.models().size();
    return IntStream.range(0, size <= 2 ? size - 1 : size)
        .filter(f -> entry.models().get(f).isCommon())
        .mapToObj(f -> Map.entry(module.isoforms().get(f), entry.models().get(f)))
        .toList();
  }

  private Findings.InModule search(
      ModuleCounts module, Reference.Entry entry, Background background) {
    List<Expectation> expectations = new ArrayList<>();
    for (int f = 0; f < module.distinct(); f++) {
      IsoformModel model =
          f < entry.models().size()
              ? entry.models().get(f)
              : IsoformModel.unseen(background.factors(), entry.fragments());
      expectations.add(model.expect(module.isoforms().get(f), background));
    }
    return test.run(module, expectations, false);
  }
}
