package org.isopath.tools.findoutliers.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.isopath.stats.Vectors;

/**
 * The fit of one isoform in a cohort. An outlier would hide itself by entering the fit, and
 * relatives would hide each other. So the one, two and three most extreme samples are left out in
 * turn and tested as a group, and a group that stands apart stays out of the final fit.
 */
public final class IsoformFit implements Expectation {
  private static final int MOST_RELATIVES = 3;
  private static final int LEAST_REMAINING = 4;

  /** A sample is a suspect if it departs by this much, and has this part of all the variance. */
  private static final double SUSPECT_DELTA = 0.05;

  private static final double SUSPECT_PART = 0.05;

  /** A group is tested only if each member is this many standard deviations from the rest. */
  private static final double GROUP_Z = 2;

  /** A sample is tested alone and in groups, so the p-value of a group counts this many times. */
  private static final double GROUP_PENALTY = 10;

  /** The chance that an isoform without outliers has a group left out. */
  private static final double GROUP_LEVEL = 0.01;

  /** A sample within this many standard deviations is not worth an exact p-value. */
  private static final double LEAST_Z = 1.2;

  /** Below this chance, a group also stays out of the evidence for the prior of spreads. */
  private static final double CERTAIN = 1e-4;

  private record Suspect(double expected, double tail) {}

  private final Counts counts;
  private final SpreadPrior prior;
  private final Map<Integer, Suspect> suspects = new HashMap<>();
  private final Regression all;
  private final Spread spread;
  private final double[] posterior;
  private final boolean certain;

  IsoformFit(Counts counts, Background background, SpreadPrior prior) {
    this.counts = counts;
    this.prior = prior;
    all = new Regression(counts, background);
    Regression rest = all;
    Spread trimmed = null;
    boolean sure = false;
    List<Integer> group = new ArrayList<>();
    for (int next = nextSuspect(rest, group); next >= 0; next = nextSuspect(rest, group)) {
      group.add(next);
      rest = rest.without(next);
      if (standsApart(group, rest)) {
        Spread without = new Spread(counts, rest);
        double chance = counts.samples() * test(group, without);
        trimmed = chance < GROUP_LEVEL ? without : trimmed;
        sure |= chance < (group.size() == 1 ? GROUP_LEVEL : CERTAIN);
      }
    }
    certain = sure;
    spread = trimmed != null ? trimmed : new Spread(counts, all);
    posterior = spread.posterior(prior);
  }

  @Override
  public double share(int sample) {
    Suspect suspect = suspects.get(sample);
    return suspect != null ? suspect.expected() : spread.regression().prediction(sample).share();
  }

  @Override
  public double tail(int sample) {
    Suspect suspect = suspects.get(sample);
    if (suspect != null) {
      return suspect.tail();
    }
    if (Math.abs(spread.regression().z(sample)) < LEAST_Z) {
      return 1;
    }
    return spread.grid(sample).meanTail(spread.posteriorWithout(sample, prior).orElse(posterior));
  }

  /** What a later sample needs of this fit. */
  public IsoformModel model() {
    Regression regression = spread.regression();
    return IsoformModel.of(
        regression.coefficients(), regression.variances(), regression.scatter(), posterior);
  }

  /**
   * The evidence for the prior, which would be too narrow if every doubtful group were left out.
   */
  Spread.Evidence evidence() {
    return (certain || spread.regression().equals(all) ? spread : new Spread(counts, all))
        .evidence();
  }

  /** Whether a sample so many standard deviations out is worth a fit without it. */
  static boolean swaysFit(double z, Regression fit) {
    return z * z > Math.max(1, SUSPECT_PART * fit.used());
  }

  /** The most extreme sample that is still in the fit, on the side of the group; or -1. */
  private int nextSuspect(Regression rest, List<Integer> group) {
    if (group.size() == MOST_RELATIVES || rest.used() <= LEAST_REMAINING) {
      return -1;
    }
    double side = group.isEmpty() ? 0 : Math.signum(rest.z(group.get(0)));
    int suspect = -1;
    double highest = 0;
    for (int i = 0; i < counts.samples(); i++) {
      if (rest.uses(i)
          && Math.abs(counts.shares()[i] - rest.prediction(i).share()) >= SUSPECT_DELTA) {
        double z = side == 0 ? Math.abs(rest.z(i)) : side * rest.z(i);
        suspect = z > highest ? i : suspect;
        highest = Math.max(highest, z);
      }
    }
    return swaysFit(highest, rest) ? suspect : -1;
  }

  private static boolean standsApart(List<Integer> group, Regression rest) {
    return group.stream().allMatch(sample -> Math.abs(rest.z(sample)) > GROUP_Z);
  }

  /**
   * Gives each member its p-value against the rest, but no less than the chance that it and any
   * other samples, as many as the group has, are all as extreme as the group's mildest member.
   *
   * @return the highest of these p-values
   */
  private double test(List<Integer> group, Spread without) {
    double[] weights = without.posterior(prior);
    List<double[]> tails =
        group.stream().map(sample -> without.grid(sample).tails(weights)).toList();
    double[] together = new double[weights.length];
    Arrays.setAll(
        together,
        g -> Math.pow(tails.stream().mapToDouble(own -> own[g]).max().orElseThrow(), group.size()));
    double groups =
        CombinatoricsUtils.binomialCoefficientDouble(counts.samples() - 1, group.size() - 1);
    double ofGroup =
        Math.min(
            1, (group.size() > 1 ? GROUP_PENALTY : 1) * groups * Vectors.dot(weights, together));
    double highest = 0;
    for (int member = 0; member < group.size(); member++) {
      int sample = group.get(member);
      double tail = Math.max(ofGroup, Vectors.dot(weights, tails.get(member)));
      highest = Math.max(highest, tail);
      Suspect found = new Suspect(without.regression().prediction(sample).share(), tail);
      suspects.merge(sample, found, (a, b) -> b.tail() < a.tail() ? b : a);
    }
    return highest;
  }
}
