package org.isopath.tools.testrmatsiso;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isopath.core.Parallel;
import org.isopath.stats.GridPrior;
import org.isopath.stats.Tails;
import org.isopath.stats.Vectors;
import org.isopath.tools.testrmatsiso.PrecisionProfile.Knot;

/**
 * The default test. It learns the distribution of the precision from all modules of a similar
 * depth, and averages each module's p-value over that module's posterior of the precision.
 *
 * @param leastDifference the largest change of a share that still counts as no change
 */
record ModeratedMethod(double leastDifference) implements Method<PrecisionProfile> {
  private static final int MODULES_PER_STRATUM = 1000;
  private static final int MAX_STRATA = 10;

  /** With less information the test keeps these degrees of freedom, and so turns cautious. */
  private static final double LEAST_DEGREES = 1;

  /** A point whose weight is below this part of the sum so far cannot change a p-value. */
  private static final double NEGLIGIBLE = 1e-6;

  /** One or two fragments are too few to show a change. */
  @Override
  public double leastIsoformReads() {
    return 3;
  }

  @Override
  public PrecisionProfile fit(Question question) {
    return PrecisionProfile.of(question);
  }

  @Override
  public List<Verdict> conclude(
      Hypothesis hypothesis, List<PrecisionProfile> fits, Parallel parallel) {
    Anisotropy anisotropy = Anisotropy.of(parallel.map(fits, PrecisionProfile::bestSpread));
    List<double[]> evidence = parallel.map(fits, fit -> fit.logEvidence(anisotropy));
    List<GridPrior> priors = priors(fits, evidence, parallel);
    return parallel.map(
        fits.size(),
        i ->
            verdict(hypothesis, fits.get(i), anisotropy, priors.get(i).posterior(evidence.get(i))));
  }

  /** For each module, the prior that is learned from its stratum. */
  private static List<GridPrior> priors(
      List<PrecisionProfile> fits, List<double[]> evidence, Parallel parallel) {
    int count = Math.max(1, Math.min(MAX_STRATA, fits.size() / MODULES_PER_STRATUM));
    int[] strata = strata(fits, count);
    IntFunction<List<double[]>> evidenceOf =
        stratum ->
            IntStream.range(0, strata.length)
                .filter(i -> strata[i] == stratum)
                .mapToObj(evidence::get)
                .toList();
    List<GridPrior> priors =
        parallel.map(count, stratum -> PrecisionPrior.learn(evidenceOf.apply(stratum)));
    return Arrays.stream(strata).mapToObj(priors::get).toList();
  }

  /**
   * Cuts the modules into {@code count} strata of about equal size. They are lined up as those of
   * two isoforms by rising depth, and then the others by falling depth.
   */
  private static int[] strata(List<PrecisionProfile> fits, int count) {
    double[] places =
        fits.stream()
            .mapToDouble(fit -> (fit.pairs().size() == 2 ? -1 : 1) / (1 + fit.depth()))
            .toArray();
    double[] sorted = Arrays.stream(places).sorted().toArray();
    int[] strata = new int[places.length];
    for (int i = 0; i < strata.length; i++) {
      for (int cut = 1; cut < count; cut++) {
        strata[i] += places[i] >= sorted[cut * sorted.length / count] ? 1 : 0;
      }
    }
    return strata;
  }

  private Verdict verdict(
      Hypothesis hypothesis, PrecisionProfile fit, Anisotropy anisotropy, double[] weights) {
    int isoforms = fit.pairs().size();
    double[] statistic = fit.along(Knot::statistic);
    double[] freedom = fit.along(knot -> knot.spread().degreesOfFreedom());
    double[] directions = fit.along(knot -> knot.spread().directions());
    for (int at = 0; at < weights.length; at++) {
      double divisor = anisotropy.divisor(directions[at]);
      statistic[at] = Math.max(0, statistic[at]) / divisor;
      freedom[at] = Math.max(LEAST_DEGREES, freedom[at] / divisor);
    }
    double pValue = average(weights, at -> Tails.chiSquare(statistic[at], freedom[at]));
    double[] isoformPValues = new double[isoforms];
    boolean oneTest = isoforms == 2 && hypothesis.pairs() == 1 && leastDifference == 0;
    for (int f = 0; f < isoforms; f++) {
      isoformPValues[f] =
          oneTest ? pValue : Math.min(1, hypothesis.pairs() * isoformPValue(fit, f, weights));
    }
    if (leastDifference > 0) {
      // Bonferroni's bound; two isoforms change together, and are one test.
      double least = Arrays.stream(isoformPValues).min().orElseThrow();
      pValue = Math.max(pValue, Math.min(1, least * (isoforms == 2 ? 1 : isoforms)));
    }
    return new Verdict(
        Vectors.dot(weights, statistic),
        Vectors.dot(weights, freedom),
        PrecisionGrid.geometricMean(weights),
        pValue,
        groupShares(hypothesis, fit, weights),
        isoformPValues);
  }

  /** The test of a difference against a threshold, as in limma's treat. */
  private double isoformPValue(PrecisionProfile fit, int isoform, double[] weights) {
    Pair pair = fit.pairs().get(isoform);
    double[] difference = fit.along(knot -> pair.difference(knot.groupShares(), isoform));
    double[] inverseError = fit.along(knot -> knot.inverseErrors()[isoform]);
    return average(
        weights,
        at -> {
          double scale = Math.max(0, inverseError[at]);
          double size = Math.abs(difference[at]);
          double near = Tails.normal((size - leastDifference) * scale);
          return near
              + (leastDifference == 0 ? near : Tails.normal((size + leastDifference) * scale));
        });
  }

  private static double[][] groupShares(
      Hypothesis hypothesis, PrecisionProfile fit, double[] weights) {
    double[][] shares = new double[hypothesis.groups().size()][fit.pairs().size()];
    for (int g = 0; g < shares.length; g++) {
      int group = g;
      Arrays.setAll(
          shares[group],
          f -> Math.max(0, Vectors.dot(weights, fit.along(knot -> knot.groupShares()[group][f]))));
      shares[group] = Vectors.normalised(shares[group]);
    }
    return shares;
  }

  /** Starts at the lowest precision, where the p-values are greatest. */
  private static double average(double[] weights, IntToDoubleFunction pValueAt) {
    double sum = 0;
    for (int point = 0; point < weights.length; point++) {
      if (weights[point] > NEGLIGIBLE * sum) {
        sum += weights[point] * pValueAt.applyAsDouble(point);
      }
    }
    return Math.max(Tails.SMALLEST, Math.min(1, sum));
  }
}
