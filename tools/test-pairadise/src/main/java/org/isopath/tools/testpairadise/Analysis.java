package org.isopath.tools.testpairadise;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.stats.Fdr;

/**
 * Tests the events of a comparison.
 *
 * @param models makes the model from the events that pass the filters
 */
record Analysis(Filters filters, Function<List<PairedEvent>, Model> models, Hypothesis hypothesis) {

  /** One row for each event, in their order. */
  List<PairadiseRow> run(Comparison comparison, Parallel parallel, Log log) {
    List<PairedEvent> events = comparison.events();
    List<Status> statuses =
        parallel.map(
            events, event -> filters.forDesignOf(event.reference().size()).judge(Pairs.of(event)));
    Model model =
        models.apply(
            IntStream.range(0, events.size())
                .filter(i -> statuses.get(i) == Status.OK)
                .mapToObj(events::get)
                .toList());
    List<Outcome> outcomes =
        parallel.map(
            log,
            "testing " + comparison.name(),
            events.size(),
            i -> conclude(Pairs.of(events.get(i)), statuses.get(i), model));
    double[] fdr = Fdr.benjaminiHochberg(outcomes.stream().mapToDouble(Outcome::pValue).toArray());
    return IntStream.range(0, events.size())
        .mapToObj(i -> PairadiseRow.of(comparison.name(), events.get(i), outcomes.get(i), fdr[i]))
        .toList();
  }

  private Outcome conclude(Pairs pairs, Status status, Model model) {
    return status == Status.OK
        ? Outcome.tested(pairs, model.infer(pairs), hypothesis)
        : Outcome.untested(pairs, status);
  }
}
