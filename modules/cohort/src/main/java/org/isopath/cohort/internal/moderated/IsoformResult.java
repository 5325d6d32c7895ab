package org.isopath.cohort.internal.moderated;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.isopath.stats.internal.FastMath;

/** The test and the estimate of one isoform. */
public final class IsoformResult {
  private static final double OUTSIDE_INTERVAL = 0.05;
  private static final double MOST_ERRORS = 1e4;

  // The search for the margin starts as it would for a t distribution of about ten degrees.
  private static final double USUAL_ERRORS = 2.2;
  private static final double USUAL_SLOPE = 1.3;
  private static final double LEAST_SLOPE = 0.05;
  private static final double TOLERANCE = 0.005;
  private static final int MAX_ROUNDS = 50;

  private final IsoformModel model;
  private final IsoformTest test;
  private final List<Variances> grid;
  private final TechnicalVariance technical;
  private final DoubleUnaryOperator correction;
  private final IsoformModel.Estimate estimate;
  private final double uncorrectedPValue;

  IsoformResult(
      IsoformModel model,
      IsoformTest test,
      List<Variances> grid,
      TechnicalVariance technical,
      DoubleUnaryOperator correction) {
    this.model = model;
    this.test = test;
    this.grid = grid;
    this.technical = technical;
    this.correction = correction;
    estimate = model.estimate(bestVariances());
    uncorrectedPValue = test.pValue(technical);
  }

  /** The two-sided p-value of no change. */
  public double pValue() {
    return correction.applyAsDouble(uncorrectedPValue);
  }

  /** The posterior mean of the χ² statistic. */
  public double statistic() {
    return test.mean(at -> test.points()[at].chiSquare(0));
  }

  /** The posterior geometric means of the variances. */
  public Variances variances() {
    IntToDoubleFunction scale = at -> test.points()[at].scale();
    return new Variances(
        Math.exp(test.mean(at -> FastMath.log(grid.get(at).within() * scale.applyAsDouble(at)))),
        grid.get(0).between() == 0
            ? 0
            : Math.exp(
                test.mean(at -> FastMath.log(grid.get(at).between() * scale.applyAsDouble(at)))));
  }

  /** The mean share of all samples. */
  public double pooled() {
    return model.pooled();
  }

  /**
   * The probability that the estimated difference exceeds the true one by {@code excess} or more.
   */
  public double tail(double excess) {
    double errors = Math.max(0, Math.abs(excess) - estimate.unexplained()) / estimate.error();
    double beyond = correction.applyAsDouble(test.errorTail(errors, technical)) / 2;
    return excess > 0 ? beyond : 1 - beyond;
  }

  /**
   * Half the width of the 95% interval of the difference. The secant method needs few steps, since
   * log(-log tail) is nearly a straight line in the logarithm of the standard errors.
   */
  public double margin() {
    double bound = Math.log(MOST_ERRORS);
    double logErrors = Math.log(USUAL_ERRORS);
    double gap = gap(logErrors);
    double slope = USUAL_SLOPE;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double next = Math.min(bound, logErrors + Math.max(-1, Math.min(1, -gap / slope)));
      double step = next - logErrors;
      logErrors = next;
      if (Math.abs(step) < TOLERANCE) {
        break;
      }
      double before = gap;
      gap = gap(logErrors);
      slope = Math.max(LEAST_SLOPE, (gap - before) / step);
    }
    return Math.exp(logErrors) * estimate.error() + estimate.unexplained();
  }

  private double gap(double logErrors) {
    double tail = correction.applyAsDouble(test.errorTail(Math.exp(logErrors), technical));
    return Math.log(Math.log(Math.min(tail, 1 - 1e-9)) / Math.log(OUTSIDE_INTERVAL));
  }

  double uncorrectedPValue() {
    return uncorrectedPValue;
  }

  IsoformModel model() {
    return model;
  }

  IsoformModel.Estimate estimate() {
    return estimate;
  }

  Variances bestVariances() {
    return grid.get(test.best());
  }
}
