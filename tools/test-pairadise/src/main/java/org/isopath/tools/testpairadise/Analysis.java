package org.isopath.tools.testpairadise;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.rows.PairadiseRow;
import org.isopath.cohort.internal.rows.TestStatus;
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
    List<TestStatus> statuses =
        parallel.map(
            events, event -> filters.forDesignOf(event.reference().size()).judge(Pairs.of(event)));
    Model model =
        models.apply(
            IntStream.range(0, events.size())
                .filter(i -> statuses.get(i) == TestStatus.OK)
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
        .mapToObj(i -> row(comparison.name(), events.get(i), outcomes.get(i), fdr[i]))
        .toList();
  }

  private static PairadiseRow row(String contrast, PairedEvent event, Outcome outcome, double fdr) {
    Fit fit = outcome.fit();
    Symmetric covariance = fit.covariance();
    double shared =
        Math.max(
            0, Math.min(covariance.cross(), Math.min(covariance.reference(), covariance.test())));
    return new PairadiseRow(
        event.id(),
        event.snp(),
        contrast,
        outcome.pairs(),
        outcome.referenceReads(),
        outcome.testReads(),
        fit.psiReference(),
        fit.psiTest(),
        fit.deltaPsi(),
        outcome.low(),
        outcome.high(),
        fit.delta(),
        shared,
        covariance.reference() - shared,
        covariance.test() - shared,
        covariance.correlation(),
        outcome.pValue(),
        fdr,
        outcome.status(),
        event.novel());
  }

  private Outcome conclude(Pairs pairs, TestStatus status, Model model) {
    return status == TestStatus.OK
        ? Outcome.tested(pairs, model.infer(pairs), hypothesis)
        : Outcome.untested(pairs, status);
  }
}
