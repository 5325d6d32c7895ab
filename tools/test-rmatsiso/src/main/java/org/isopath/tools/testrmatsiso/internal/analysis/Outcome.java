package org.isopath.tools.testrmatsiso.internal.analysis;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.input.PooledFlags;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.counts.internal.Flag;
import org.isopath.stats.Vectors;

/**
 * What became of one module under one hypothesis.
 *
 * @param reads the fragments of the compared groups that rule out an isoform
 * @param tested the isoforms that a test takes in, ascending
 * @param groupShares for each group, the share of each of the module's isoforms
 * @param result the test, if the status is {@code OK}
 */
public record Outcome(
    Unit unit,
    TestStatus status,
    double reads,
    int[] tested,
    double[][] groupShares,
    Set<Flag> flags,
    Optional<TestResult> result) {

  /**
   * The groups' shares are the plain means of their samples. If there is a test, what the tested
   * isoforms have together is shared out by its fit.
   */
  static Outcome of(
      Hypothesis hypothesis, ModuleData module, TestStatus status, Optional<TestResult> result) {
    int[] tested = module.tested();
    double[][] shares =
        hypothesis.groups().stream()
            .map(group -> module.shares().mean(group.samples()))
            .toArray(double[][]::new);
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    if (result.isPresent()) {
      for (int group = 0; group < shares.length; group++) {
        double together =
            Arrays.stream(Vectors.select(shares[group], tested))
                .filter(Double::isFinite)
                .reduce(Double::sum)
                .orElse(Double.NaN);
        for (int i = 0; i < tested.length; i++) {
          shares[group][tested[i]] = Math.min(1, together) * result.get().groupShares()[group][i];
        }
      }
      flags.addAll(result.get().flags());
      flags.addAll(PooledFlags.of(hypothesis, sample -> module.fragments(sample).flags()));
    }
    return new Outcome(
        module.unit(),
        status,
        module.shares().depth(hypothesis.compared()),
        tested,
        shares,
        flags,
        result);
  }

  /** One figure of the test, or NaN if there was none. */
  public double figure(ToDoubleFunction<TestResult> figure) {
    return result.isPresent() ? figure.applyAsDouble(result.get()) : Double.NaN;
  }

  /** One isoform's entry in an array of the test, or NaN if it was not tested. */
  public double figure(int isoform, Function<TestResult, double[]> figures) {
    int position = Arrays.binarySearch(tested, isoform);
    return position < 0 ? Double.NaN : figure(test -> figures.apply(test)[position]);
  }

  /** One isoform's share in each group. */
  public double[] sharesOf(int isoform) {
    return column(groupShares, isoform);
  }

  public TestStatus isoformStatus(int isoform) {
    boolean leftOut = Arrays.binarySearch(tested, isoform) < 0;
    return status == TestStatus.OK && leftOut ? TestStatus.RARE_ISOFORM : status;
  }

  static double[] column(double[][] groupShares, int isoform) {
    return Arrays.stream(groupShares).mapToDouble(group -> group[isoform]).toArray();
  }
}
