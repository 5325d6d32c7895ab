package org.isopath.tools.testrmatsiso;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.isopath.core.Progress;
import org.isopath.core.cli.Context;

/** Estimates the shares in every module of a cohort, and puts hypotheses to them. */
final class Analysis {
  private record Fitted<F>(Outcome outcome, Optional<F> fit) {}

  private final Cohort cohort;
  private final Filters filters;
  private final Context context;
  private final List<SampleShares> shares;

  Analysis(Cohort cohort, int samples, Filters filters, Context context) {
    this.cohort = cohort;
    this.filters = filters;
    this.context = context;
    this.shares =
        eachModule(
            "estimating shares",
            index -> {
              Unit unit = cohort.units().get(index);
              return unit.isTooLarge()
                  ? SampleShares.unknown(samples, unit.isoformIds().size())
                  : SampleShares.of(cohort.fragments(index));
            });
  }

  /** The samples' shares in each module. */
  List<SampleShares> shares() {
    return shares;
  }

  <F> Comparison test(Hypothesis hypothesis, Method<F> method) {
    List<Fitted<F>> fitted =
        eachModule("testing " + hypothesis.name(), index -> fit(index, hypothesis, method));
    List<F> fits = fitted.stream().flatMap(module -> module.fit().stream()).toList();
    Iterator<Verdict> verdicts = method.conclude(hypothesis, fits, context.parallel()).iterator();
    List<Outcome> outcomes = new ArrayList<>();
    for (Fitted<F> module : fitted) {
      Outcome outcome = module.outcome();
      outcomes.add(module.fit().isPresent() ? outcome.with(verdicts.next()) : outcome);
    }
    return Comparison.of(hypothesis, outcomes);
  }

  private <F> Fitted<F> fit(int index, Hypothesis hypothesis, Method<F> method) {
    Unit unit = cohort.units().get(index);
    SampleShares module = shares.get(index);
    int[] tested = filters.isoformsToTest(module, method);
    Observations data =
        Observations.of(unit.isTooLarge() ? List.of() : cohort.fragments(index), tested);
    Status status =
        unit.isTooLarge() ? Status.TOO_MANY_ISOFORMS : filters.status(hypothesis, module, data);
    Outcome outcome = Outcome.screened(unit, status, tested, module, hypothesis);
    if (status != Status.OK) {
      return new Fitted<>(outcome, Optional.empty());
    }
    List<Pair> pairs = Arrays.stream(tested).mapToObj(outcome.pairs()::get).toList();
    return new Fitted<>(
        outcome, Optional.of(method.fit(new Question(index, hypothesis, data, pairs))));
  }

  private <R> List<R> eachModule(String work, IntFunction<R> task) {
    int modules = cohort.units().size();
    try (Progress progress = context.log().progress(work, modules)) {
      return context
          .parallel()
          .map(
              modules,
              index -> {
                R result = task.apply(index);
                progress.advance(1);
                return result;
              });
    }
  }
}
