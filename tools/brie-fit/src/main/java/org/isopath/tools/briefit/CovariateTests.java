package org.isopath.tools.briefit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.isopath.cohort.internal.rows.CovariateRow;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Words;
import org.isopath.core.cli.Context;
import org.isopath.core.sample.Term;
import org.isopath.counts.internal.Flag;
import org.isopath.graph.Event;
import org.isopath.stats.Fdr;

/** Tests every covariate for every event. */
final class CovariateTests {
  private static final double REPORTED_FDR = 0.05;

  private CovariateTests() {}

  /** The rows, covariate by covariate. */
  static List<CovariateRow> run(Experiment experiment, Covariates covariates, Context context) {
    int[] sampleOfCell = covariates.match(experiment.cells(), context.log());
    IntFunction<List<EventTrial.Outcome>> trial =
        event -> EventTrial.run(experiment.evidence().get(event), covariates, sampleOfCell);
    List<List<EventTrial.Outcome>> byEvent =
        context.parallel().map(context.log(), "testing", experiment.events().size(), trial);
    List<CovariateRow> all = new ArrayList<>();
    for (int i = 0; i < covariates.terms().size(); i++) {
      int index = i;
      Term term = covariates.terms().get(index);
      List<CovariateRow> rows =
          rows(
              term.column(),
              experiment,
              byEvent.stream().map(outcomes -> outcomes.get(index)).toList());
      report(term, rows, context.log());
      all.addAll(rows);
    }
    return all;
  }

  private static void report(Term term, List<CovariateRow> rows, Log log) {
    String kind = term.levels().isEmpty() ? "a number" : "the levels " + Words.some(term.levels());
    String covariate = "covariate %s, as %s".formatted(Words.quoted(term.column()), kind);
    long tested = rows.stream().filter(row -> row.status() == CovariateRow.Status.OK).count();
    if (tested == 0) {
      log.warn(covariate + ": no event could be tested; the column status says why");
    } else {
      long found = rows.stream().filter(row -> row.fdr() <= REPORTED_FDR).count();
      log.note(
          "%s: %s of %s tested events at an FDR of %s"
              .formatted(
                  covariate,
                  Numbers.grouped(found),
                  Numbers.grouped(tested),
                  Numbers.percent(REPORTED_FDR)));
    }
  }

  /** The rows of one covariate, given its outcome for each event. */
  private static List<CovariateRow> rows(
      String covariate, Experiment experiment, List<EventTrial.Outcome> outcomes) {
    List<Event> events = experiment.events();
    double[] fdr =
        Fdr.benjaminiHochberg(outcomes.stream().mapToDouble(EventTrial.Outcome::pValue).toArray());
    List<CovariateRow> rows = new ArrayList<>();
    for (int i = 0; i < fdr.length; i++) {
      EventTrial.Outcome outcome = outcomes.get(i);
      rows.add(
          new CovariateRow(
              events.get(i).id(),
              events.get(i).gene().name(),
              covariate,
              outcome.cells(),
              outcome.deltaPsi(),
              outcome.statistic(),
              outcome.degrees(),
              outcome.pValue(),
              fdr[i],
              outcome.status(),
              Flag.names(experiment.evidence().get(i).flags())));
    }
    return rows;
  }
}
