package org.isopath.tools.testrmatsiso;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.input.SampleShares;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.cohort.internal.rows.TestStatus;

/**
 * What became of one module under one hypothesis.
 *
 * @param reads the fragments of the compared groups that rule out an isoform
 * @param tested the isoforms that a test takes in, ascending
 * @param groupShares for each group, the share of each of the module's isoforms
 * @param pairs for each isoform, the groups between which its difference is taken
 * @param verdict the test, if the status is {@code OK}
 */
record Outcome(
    Unit unit,
    TestStatus status,
    double reads,
    int[] tested,
    double[][] groupShares,
    List<Pair> pairs,
    Optional<Verdict> verdict) {

  /** The outcome before any test, with the plain means of the samples as the groups' shares. */
  static Outcome screened(
      Unit unit, TestStatus status, int[] tested, SampleShares module, Hypothesis hypothesis) {
    double[][] means =
        hypothesis.groups().stream()
            .map(Hypothesis.Group::samples)
            .map(module::mean)
            .toArray(double[][]::new);
    List<Pair> pairs =
        IntStream.range(0, means[0].length).mapToObj(f -> Pair.extremes(means, f)).toList();
    double reads =
        hypothesis.groups().stream()
            .map(Hypothesis.Group::samples)
            .mapToDouble(module::depth)
            .sum();
    return new Outcome(unit, status, reads, tested, means, pairs, Optional.empty());
  }

  /** This outcome once tested: what the tested isoforms have together is shared out by the fit. */
  Outcome with(Verdict result) {
    double[][] shares = new double[groupShares.length][];
    for (int group = 0; group < shares.length; group++) {
      double[] plain = groupShares[group];
      double together = Arrays.stream(tested).mapToDouble(f -> plain[f]).sum();
      shares[group] = plain.clone();
      for (int i = 0; i < tested.length; i++) {
        shares[group][tested[i]] = together * result.groupShares()[group][i];
      }
    }
    return new Outcome(unit, status, reads, tested, shares, pairs, Optional.of(result));
  }

  /** One figure of the test, or NaN if there was none. */
  double figure(ToDoubleFunction<Verdict> figure) {
    return verdict.isPresent() ? figure.applyAsDouble(verdict.get()) : Double.NaN;
  }

  double difference(int isoform) {
    return pairs.get(isoform).difference(groupShares, isoform);
  }

  TestStatus isoformStatus(int isoform) {
    boolean leftOut = Arrays.binarySearch(tested, isoform) < 0;
    return status == TestStatus.OK && leftOut ? TestStatus.RARE_ISOFORM : status;
  }

  double isoformPValue(int isoform) {
    int position = Arrays.binarySearch(tested, isoform);
    return position < 0 ? Double.NaN : figure(result -> result.isoformPValues()[position]);
  }
}
