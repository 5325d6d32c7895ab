package org.isopath.tools.testrmatsiso.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.input.Cohort;
import org.isopath.cohort.internal.input.EffectiveCounts;
import org.isopath.cohort.internal.input.LearningOrder;
import org.isopath.cohort.internal.input.NegativeControls;
import org.isopath.cohort.internal.input.SampleShares;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.cohort.internal.moderated.ModeratedTest;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.core.Progress;
import org.isopath.core.cli.Context;

/** Tests each contrast on each module. Memory does not grow with the number of samples. */
public final class Analysis {
  /** The modules whose samples are in memory at a time. */
  private static final int BATCH = 500;

  private final Cohort cohort;
  private final Filters filters;
  private final boolean published;
  private final Context context;

  private record Tested(SampleShares shares, List<Outcome> outcomes) {}

  /** Takes whether the method is the {@code published} one, whose filters differ. */
  public Analysis(Cohort cohort, Filters filters, boolean published, Context context) {
    this.cohort = cohort;
    this.filters = filters;
    this.published = published;
    this.context = context;
  }

  /**
   * The default method for each hypothesis, learned from some modules and the negative controls.
   */
  public List<Method> moderated(List<Hypothesis> hypotheses, double leastDifference) {
    int[] samples = IntStream.range(0, hypotheses.get(0).rows().length).toArray();
    List<EffectiveCounts> controls = NegativeControls.counts(cohort, samples, context.parallel());
    return hypotheses.stream()
        .<Method>map(
            one ->
                new ModeratedMethod(
                    one,
                    new ModeratedTest(one, toLearnFrom(one), controls, context),
                    leastDifference))
        .toList();
  }

  /**
   * Tests each hypothesis by its method, and shows {@code observer} each module's shares in turn.
   */
  public List<Comparison> run(
      List<Hypothesis> hypotheses, List<Method> methods, BiConsumer<Unit, SampleShares> observer) {
    List<Unit> units = cohort.units();
    List<List<Outcome>> outcomes = new ArrayList<>();
    try (Progress progress = context.log().progress("testing", units.size())) {
      while (outcomes.size() < units.size()) {
        int first = outcomes.size();
        int count = Math.min(BATCH, units.size() - first);
        for (Tested module :
            context.parallel().map(count, i -> test(module(first + i), hypotheses, methods))) {
          observer.accept(units.get(outcomes.size()), module.shares());
          outcomes.add(module.outcomes());
        }
        progress.advance(count);
      }
    }
    return IntStream.range(0, hypotheses.size())
        .mapToObj(
            h ->
                Comparison.of(
                    hypotheses.get(h), outcomes.stream().map(module -> module.get(h)).toList()))
        .toList();
  }

  private List<EffectiveCounts> toLearnFrom(Hypothesis hypothesis) {
    int[] order = LearningOrder.of(cohort.units().size(), unit -> cohort.units().get(unit).id());
    List<EffectiveCounts> found = new ArrayList<>();
    for (int first = 0;
        first < order.length && found.size() < ModeratedTest.LEARNING_MODULES;
        first += BATCH) {
      int from = first;
      IntFunction<Optional<EffectiveCounts>> task =
          i ->
              Optional.of(module(order[from + i]))
                  .filter(module -> filters.status(hypothesis, module) == TestStatus.OK)
                  .map(ModuleData::counts);
      context
          .parallel()
          .map(Math.min(BATCH, order.length - first), task)
          .forEach(counts -> counts.ifPresent(found::add));
    }
    return found;
  }

  private ModuleData module(int index) {
    return new ModuleData(cohort, index, shares -> filters.isoformsToTest(shares, published));
  }

  private Tested test(ModuleData module, List<Hypothesis> hypotheses, List<Method> methods) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int h = 0; h < hypotheses.size(); h++) {
      TestStatus status = filters.status(hypotheses.get(h), module);
      Optional<TestResult> result =
          status == TestStatus.OK ? Optional.of(methods.get(h).test(module)) : Optional.empty();
      outcomes.add(Outcome.of(hypotheses.get(h), module, status, result));
    }
    return new Tested(module.shares(), outcomes);
  }
}
