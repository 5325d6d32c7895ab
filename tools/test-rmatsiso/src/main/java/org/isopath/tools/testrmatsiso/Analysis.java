package org.isopath.tools.testrmatsiso;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.isopath.cohort.internal.input.Cohort;
import org.isopath.cohort.internal.input.Fragments;
import org.isopath.cohort.internal.input.SampleShares;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.core.cli.Context;

/** Puts hypotheses to every module of a cohort, keeping nothing that grows with the samples. */
record Analysis(Cohort cohort, Filters filters, Context context) {
  private record Fitted<F>(Outcome outcome, Optional<F> fit) {}

  <F> Comparison test(Hypothesis hypothesis, Method<F> method) {
    IntFunction<Fitted<F>> task = index -> fit(index, hypothesis, method);
    List<Fitted<F>> fitted =
        context
            .parallel()
            .map(context.log(), "testing " + hypothesis.name(), cohort.units().size(), task);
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
    List<Fragments> fragments = cohort.fragments(index);
    SampleShares module = SampleShares.of(fragments);
    int[] tested = filters.isoformsToTest(module, method);
    Observations data = Observations.of(fragments, tested);
    TestStatus status =
        unit.isTooLarge() ? TestStatus.TOO_MANY_ISOFORMS : filters.status(hypothesis, module, data);
    Outcome outcome = Outcome.screened(unit, status, tested, module, hypothesis);
    if (status != TestStatus.OK) {
      return new Fitted<>(outcome, Optional.empty());
    }
    List<Pair> pairs = Arrays.stream(tested).mapToObj(outcome.pairs()::get).toList();
    return new Fitted<>(
        outcome, Optional.of(method.fit(new Question(index, hypothesis, data, pairs))));
  }
}
