package org.isopath.tools.briefit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopath.core.Parallel;
import org.isopath.core.Progress;
import org.isopath.counts.BrieRow;
import org.isopath.counts.internal.Flag;
import org.isopath.graph.Event;
import org.isopath.model.CellEvidence;
import org.isopath.model.CellPosterior;
import org.isopath.model.LogitNormal;

/** The posterior of psi in each cell and event. */
final class Estimates {
  /** The mean and the 95% interval. */
  private record Summary(double psi, double low, double high) {
    static Summary of(CellEvidence evidence, LogitNormal prior) {
      CellPosterior posterior = CellPosterior.of(evidence, prior);
      double[] interval = posterior.quantiles(0.025, 0.975);
      double mean = posterior.mean();
      // Within rounding of 0 or 1, a long tail can draw the mean out of the central interval.
      return new Summary(mean, Math.min(mean, interval[0]), Math.max(mean, interval[1]));
    }
  }

  private final Experiment experiment;
  private final List<Prior> priors;

  /** By event and entry. */
  private final List<List<Summary>> measured;

  /** Takes one prior for all cells, or one for each. */
  Estimates(Experiment experiment, List<Prior> priors, Parallel parallel) {
    this.experiment = experiment;
    this.priors = priors;
    measured = parallel.map(experiment.events().size(), this::summarise);
  }

  /** The posterior mean of an entry of {@link EventCells}. */
  double psi(int event, int entry) {
    return measured.get(event).get(entry).psi();
  }

  /** The rows, event by event; those of one event are made when they are asked for. */
  Iterable<BrieRow> rows(boolean withImputed, Progress progress) {
    return () ->
        IntStream.range(0, measured.size())
            .boxed()
            .flatMap(
                event -> {
                  progress.advance(1);
                  return rowsOf(event, withImputed).stream();
                })
            .iterator();
  }

  private List<Summary> summarise(int event) {
    EventCells cells = experiment.evidence().get(event);
    if (priors.size() > 1) {
      return IntStream.range(0, cells.size())
          .mapToObj(entry -> Summary.of(cells.evidence(entry), prior(cells.cell(entry), event)))
          .toList();
    }
    List<Summary> byKind =
        cells.kinds().stream().map(evidence -> Summary.of(evidence, prior(0, event))).toList();
    return IntStream.range(0, cells.size())
        .mapToObj(entry -> byKind.get(cells.kind(entry)))
        .toList();
  }

  private List<BrieRow> rowsOf(int event, boolean withImputed) {
    EventCells cells = experiment.evidence().get(event);
    Event named = experiment.events().get(event);
    Map<LogitNormal, Summary> imputed = new HashMap<>();
    List<String> flags = Flag.names(cells.flags());
    List<BrieRow> rows = new ArrayList<>();
    for (int cell = 0, entry = 0; cell < experiment.cells().size(); cell++) {
      String name = experiment.cells().get(cell);
      LogitNormal prior = prior(cell, event);
      if (entry < cells.size() && cells.cell(entry) == cell) {
        rows.add(
            row(name, named, cells.evidence(entry), prior, measured.get(event).get(entry), flags));
        entry++;
      } else if (withImputed) {
        Summary summary = imputed.computeIfAbsent(prior, key -> Summary.of(CellEvidence.NONE, key));
        rows.add(row(name, named, CellEvidence.NONE, prior, summary, flags));
      }
    }
    return rows;
  }

  private LogitNormal prior(int cell, int event) {
    return priors.get(priors.size() == 1 ? 0 : cell).of(event);
  }

  private static BrieRow row(
      String cell,
      Event event,
      CellEvidence evidence,
      LogitNormal prior,
      Summary summary,
      List<String> flags) {
    boolean imputed = evidence.fragments() == 0;
    return new BrieRow(
        cell,
        event.id(),
        evidence.fragments(),
        summary.psi(),
        summary.low(),
        summary.high(),
        imputed,
        evidence.inclusion(),
        evidence.skipping(),
        evidence.ambiguous(),
        imputed ? Double.NaN : evidence.lengthShare(),
        imputed ? Double.NaN : evidence.ambiguousShare(),
        imputed ? Double.NaN : evidence.reliability(),
        prior.mean(),
        prior.sd(),
        flags,
        event.gene().name());
  }
}
