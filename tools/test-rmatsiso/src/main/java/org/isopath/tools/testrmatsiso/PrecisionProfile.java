package org.isopath.tools.testrmatsiso;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isopath.core.sample.Design;
import org.isopath.stats.Vectors;

/**
 * One module's test at each knot of the {@link PrecisionGrid}, as if that precision were known.
 *
 * @param depth its fragments that rule out an isoform
 */
record PrecisionProfile(double depth, List<Pair> pairs, List<Knot> knots) {
  /**
   * The test at one precision.
   *
   * @param statistic twice the log likelihood ratio
   * @param inverseErrors for each isoform, 1 over the standard error of its difference
   */
  record Knot(Spread spread, double statistic, double[][] groupShares, double[] inverseErrors) {}

  /** Fits from the highest precision down, each time from the fit before. */
  static PrecisionProfile of(Question question) {
    Observations data = question.data();
    Design design = question.hypothesis().design();
    int firstTested = question.hypothesis().firstTested();
    LogitModel reducedModel = new LogitModel(design, firstTested, firstTested, data.isoforms());
    LogitModel fullModel = new LogitModel(design, design.width(), firstTested, data.isoforms());
    Knot[] knots = new Knot[PrecisionGrid.KNOTS];
    double[] reducedStart = new double[reducedModel.size()];
    double[] fullStart = null;
    for (int knot = knots.length - 1; knot >= 0; knot--) {
      double precision = PrecisionGrid.precisionOfKnot(knot);
      LogitFit reduced = LogitFit.best(reducedModel, data, precision, reducedStart);
      reducedStart = reduced.coefficients();
      fullStart = fullStart == null ? Arrays.copyOf(reducedStart, fullModel.size()) : fullStart;
      LogitFit full = LogitFit.best(fullModel, data, precision, fullStart);
      fullStart = full.coefficients();
      knots[knot] = compare(question, reduced, full, precision);
    }
    return new PrecisionProfile(Vectors.sum(data.depths()), question.pairs(), List.of(knots));
  }

  /** One result of the knots, at each point of the grid. */
  double[] along(ToDoubleFunction<Knot> result) {
    return PrecisionGrid.interpolate(knot -> result.applyAsDouble(knots.get(knot)));
  }

  /** The spread at the knot whose precision suits the replicates best. */
  Spread bestSpread() {
    return knots.stream()
        .map(Knot::spread)
        .min(Comparator.comparingDouble(spread -> Math.abs(spread.logRatio())))
        .orElseThrow();
  }

  /**
   * The log likelihood of each point of the grid, taking the scores' residual sum of squares to be
   * χ². For normal data this is the restricted likelihood. Unlike the Cox-Reid likelihood, it stays
   * centred when counts are few or every subject has an effect of its own.
   */
  double[] logEvidence(Anisotropy anisotropy) {
    double[] logRatio = along(knot -> knot.spread().logRatio());
    double[] directions = along(knot -> knot.spread().directions());
    double[] evidence = new double[logRatio.length];
    for (int at = 0; at < evidence.length; at++) {
      double degrees =
          knots.get(0).spread().residualDegrees()
              * Math.max(1, directions[at])
              / anisotropy.divisor(directions[at]);
      evidence[at] = degrees / 2 * (logRatio[at] - Math.exp(logRatio[at]) + 1);
    }
    return evidence;
  }

  private static Knot compare(
      Question question, LogitFit reduced, LogitFit full, double precision) {
    double statistic = Math.max(0, 2 * (full.value() - reduced.value()));
    GroupShares groups = new GroupShares(full, question);
    double[][] shares = groups.shares();
    double[] inverseErrors = new double[question.pairs().size()];
    for (int f = 0; f < inverseErrors.length; f++) {
      Pair pair = question.pairs().get(f);
      double difference = Math.abs(pair.difference(shares, f));
      // The delta method is too bold near 0 and 1: no isoform may outdo the module's own statistic.
      double bound = difference > 0 ? Math.sqrt(statistic) / difference : 0;
      inverseErrors[f] = Math.min(1 / groups.standardError(pair, f), bound);
    }
    return new Knot(Spread.of(question, reduced, precision), statistic, shares, inverseErrors);
  }
}
