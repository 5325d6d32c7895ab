package org.isopath.tools.briefit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.rows.CovariateRow;
import org.isopath.core.sample.Projection;
import org.isopath.core.sample.Term;
import org.isopath.model.CellEvidence;
import org.isopath.model.CellPosterior;
import org.isopath.model.LogitNormal;
import org.isopath.stats.Tails;
import org.isopath.stats.Vectors;
import org.isopath.stats.internal.Maximiser;

/** Tests each covariate for one event, by the likelihood ratio of two {@link MixedModel}s. */
final class EventTrial {
  /** The cells that must be left once the model has taken one for each coefficient. */
  private static final int MIN_RESIDUAL_CELLS = 3;

  /** What a test found; the numbers are NaN unless the status is OK. */
  record Outcome(
      int cells,
      double deltaPsi,
      double statistic,
      double degrees,
      double pValue,
      CovariateRow.Status status) {}

  private final Covariates covariates;
  private final List<CellEvidence> evidence;

  /** The index in the sheet of each cell that has fragments. */
  private final int[] samples;

  private EventTrial(EventCells cells, Covariates covariates, int[] sampleOfCell) {
    this.covariates = covariates;
    int[] entries =
        IntStream.range(0, cells.size())
            .filter(entry -> sampleOfCell[cells.cell(entry)] != Covariates.ABSENT)
            .toArray();
    evidence = Arrays.stream(entries).mapToObj(cells::evidence).toList();
    samples = Arrays.stream(entries).map(entry -> sampleOfCell[cells.cell(entry)]).toArray();
  }

  /** The outcome for each covariate. */
  static List<Outcome> run(EventCells cells, Covariates covariates, int[] sampleOfCell) {
    return new EventTrial(cells, covariates, sampleOfCell).run();
  }

  private List<Outcome> run() {
    int terms = covariates.terms().size();
    int rank = rank(covariates.full());
    if (samples.length < rank + MIN_RESIDUAL_CELLS) {
      return Collections.nCopies(terms, untested(CovariateRow.Status.FEW_CELLS));
    }
    if (evidence.stream().allMatch(cell -> cell.inclusion() == 0)
        || evidence.stream().allMatch(cell -> cell.skipping() == 0)) {
      return Collections.nCopies(terms, untested(CovariateRow.Status.ONE_FORM));
    }
    Maximiser.Optimum<MixedModel.Point> full = fit(covariates.full());
    return IntStream.range(0, terms).mapToObj(term -> test(term, full, rank)).toList();
  }

  private Outcome test(int term, Maximiser.Optimum<MixedModel.Point> full, int rank) {
    int degrees = rank - rank(covariates.without(term));
    if (degrees == 0) {
      return untested(CovariateRow.Status.NO_CONTRAST);
    }
    Maximiser.Optimum<MixedModel.Point> reduced = fit(covariates.without(term));
    if (!full.converged() || !reduced.converged()) {
      return untested(CovariateRow.Status.NOT_CONVERGED);
    }
    // Bartlett's factor for a normal linear model, which deeply read cells come close to.
    double factor = (samples.length - rank - 1 + degrees / 2.0) / samples.length;
    double statistic = factor * Math.max(0, 2 * (full.local().value() - reduced.local().value()));
    return new Outcome(
        samples.length,
        deltaPsi(term, full.point()),
        statistic,
        degrees,
        Tails.chiSquare(statistic, degrees),
        CovariateRow.Status.OK);
  }

  private Maximiser.Optimum<MixedModel.Point> fit(Covariates.Model model) {
    // Equal rows are one array, so these keys are equal for cells that need not be told apart.
    Map<Map.Entry<double[], CellEvidence>, Integer> cells = new LinkedHashMap<>();
    for (int i = 0; i < samples.length; i++) {
      cells.merge(Map.entry(model.rows().get(samples[i]), evidence.get(i)), 1, Integer::sum);
    }
    List<MixedModel.Group> groups = new ArrayList<>();
    cells.forEach(
        (key, count) -> groups.add(new MixedModel.Group(key.getKey(), key.getValue(), count)));
    return new MixedModel(groups).fit();
  }

  /** The change of the mean psi between the term's extremes, with other terms at their means. */
  private double deltaPsi(int term, double[] parameters) {
    Term tested = covariates.terms().get(term);
    int from = covariates.firstColumn(term);
    double[] own = Arrays.copyOfRange(parameters, from, from + tested.width());
    DoubleSummaryStatistics effects =
        Arrays.stream(samples)
            .mapToDouble(sample -> Vectors.dot(tested.codes()[sample], own))
            .summaryStatistics();
    double all =
        Arrays.stream(samples)
            .mapToDouble(sample -> Vectors.dot(covariates.full().rows().get(sample), parameters))
            .average()
            .orElseThrow();
    double rest = all - effects.getAverage();
    double sd = Math.exp(parameters[parameters.length - 1]);
    double range = meanPsi(rest + effects.getMax(), sd) - meanPsi(rest + effects.getMin(), sd);
    return own.length == 1 ? Math.copySign(range, own[0]) : range;
  }

  private int rank(Covariates.Model model) {
    return Projection.unweighted(model.design(), samples).rank();
  }

  private Outcome untested(CovariateRow.Status status) {
    return new Outcome(samples.length, Double.NaN, Double.NaN, Double.NaN, Double.NaN, status);
  }

  private static double meanPsi(double mean, double sd) {
    return CellPosterior.of(LogitNormal.clamped(mean, sd)).mean();
  }
}
