package org.isopath.tools.findoutliers.internal.call;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.input.Cohort;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.core.InputException;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;
import org.isopath.tools.findoutliers.internal.fit.CohortModel;
import org.isopath.tools.findoutliers.internal.fit.Counts;
import org.isopath.tools.findoutliers.internal.fit.Expectation;
import org.isopath.tools.findoutliers.internal.fit.IsoformFit;
import org.isopath.tools.findoutliers.internal.fit.IsoformModel;
import org.isopath.tools.findoutliers.internal.input.ModuleCounts;
import org.isopath.tools.findoutliers.internal.input.Reference;

/** Tests each sample of a cohort against the others. */
public record CohortSearch(Cohort cohort, List<String> samples, ModuleTest test, Context context) {
  /** A module is tested if this many samples have any fragment in it. */
  private static final int LEAST_SAMPLES = 6;

  /** Two samples are the same if they agree in this many isoforms with fragments, and in all. */
  private static final int TELLING_ISOFORMS = 5;

  private record Result(Findings.InModule findings, Optional<Reference.Entry> stored) {}

  /**
   * Tests all modules, and with {@code store} writes their fits as a reference.
   *
   * @param graph the digest of the input's graph, if it has one
   */
  public Findings run(int mostFactors, boolean store, String graph) {
    List<List<Counts>> training =
        Training.choose(cohort.units().size(), this::trainingIsoforms, context.parallel());
    if (training.isEmpty()) {
      throw new InputException(
          "no module of several isoforms has %s fragments in half of the samples; lower --min-reads, or leave out the samples without reads"
              .formatted(Numbers.format(test.minFragments())));
    }
    requireDistinct(training.stream().flatMap(List::stream).toList());
    CohortModel model =
        CohortModel.learn(training, samples.size(), mostFactors, context.parallel());
    context
        .log()
        .note(
            "hidden factors that the %s samples share: %d"
                .formatted(Numbers.grouped(samples.size()), model.background().factors()));
    List<Result> results =
        context
            .parallel()
            .map(
                context.log(),
                "testing modules",
                cohort.units().size(),
                unit -> search(unit, model, store));
    if (store) {
      List<Reference.Entry> entries =
          results.stream().flatMap(result -> result.stored().stream()).toList();
      Reference.write(context.outputs().get(Reference.KIND), graph, entries);
    }
    return new Findings(
        samples, model.background().noise(), results.stream().map(Result::findings).toList());
  }

  private List<Counts> trainingIsoforms(int unit) {
    ModuleCounts module = ModuleCounts.of(cohort, unit);
    return 2 * module.samplesWith(test.minFragments()) >= samples.size()
        ? module.isoforms().subList(0, module.distinct())
        : List.of();
  }

  private Result search(int index, CohortModel model, boolean store) {
    ModuleCounts module = ModuleCounts.of(cohort, index);
    Unit unit = module.unit();
    if (module.samplesWith(Double.MIN_VALUE) < LEAST_SAMPLES) {
      return new Result(Findings.InModule.untested(unit), Optional.empty());
    }
    List<Expectation> expectations = new ArrayList<>();
    List<IsoformModel> models = new ArrayList<>();
    for (Counts isoform : module.isoforms().subList(0, module.distinct())) {
      IsoformFit fit = store || test.varies(isoform) ? model.fit(isoform) : null;
      expectations.add(fit != null && test.varies(isoform) ? fit : Expectation.steady(isoform));
      if (fit != null && store) {
        models.add(fit.model());
      }
    }
    Findings.InModule findings =
        expectations.isEmpty()
            ? Findings.InModule.untested(unit)
            : test.run(module, expectations, true);
    return new Result(
        findings, store ? Optional.of(entry(module, models, model)) : Optional.empty());
  }

  /** Adds the model of the isoform that needed no fit: the only one, or the second of two. */
  private static Reference.Entry entry(
      ModuleCounts module, List<IsoformModel> models, CohortModel cohort) {
    double fragments = IntStream.range(0, module.samples()).mapToDouble(module::fragments).sum();
    if (models.size() < module.isoforms().size()) {
      IsoformModel other =
          models.isEmpty()
              ? IsoformModel.unseen(cohort.background().factors(), fragments)
              : models.get(0);
      models.add(other.complement());
    }
    return new Reference.Entry(module.unit(), fragments, models);
  }

  /** A sample that is given twice would vouch for its own outliers. */
  private void requireDistinct(List<Counts> isoforms) {
    Map<Integer, List<Integer>> byHash = new HashMap<>();
    for (int sample = 0; sample < samples.size(); sample++) {
      double[] own = profile(isoforms, sample);
      if (Arrays.stream(own).filter(value -> value > 0).distinct().count() < 2 * TELLING_ISOFORMS) {
        continue;
      }
      List<Integer> alike = byHash.computeIfAbsent(Arrays.hashCode(own), hash -> new ArrayList<>());
      for (int earlier : alike) {
        if (Arrays.equals(own, profile(isoforms, earlier))) {
          throw new InputException(
              "samples %s and %s have the same counts, so one sample is given twice; remove one of them"
                  .formatted(
                      Words.quoted(samples.get(earlier)), Words.quoted(samples.get(sample))));
        }
      }
      alike.add(sample);
    }
  }

  private static double[] profile(List<Counts> isoforms, int sample) {
    return isoforms.stream()
        .flatMapToDouble(
            one -> Arrays.stream(new double[] {one.shares()[sample], one.fragments()[sample]}))
        .toArray();
  }
}
