package org.isopath.tools.testrmatsiso;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.input.Fragments;

/**
 * What a test sees of one module: the tested isoforms, in the samples that have fragments of them.
 *
 * @param samples the indices of those samples in the sheet
 * @param marginals the likelihood of each of them
 * @param depths the fragments of each of them that rule out an isoform
 */
record Observations(int isoforms, int[] samples, List<Marginal> marginals, double[] depths) {
  static Observations of(List<Fragments> all, int[] isoforms) {
    List<Fragments> restricted = all.stream().map(one -> one.restrictedTo(isoforms)).toList();
    int[] samples =
        IntStream.range(0, all.size()).filter(s -> restricted.get(s).total() > 0).toArray();
    List<Fragments> observed = Arrays.stream(samples).mapToObj(restricted::get).toList();
    return new Observations(
        isoforms.length,
        samples,
        observed.stream().map(Marginal::of).toList(),
        observed.stream().mapToDouble(Fragments::informative).toArray());
  }

  /** The positions in {@link #samples} of the members of a group. */
  int[] positionsOf(Hypothesis.Group group) {
    return Arrays.stream(group.samples())
        .map(sample -> Arrays.binarySearch(samples, sample))
        .filter(position -> position >= 0)
        .toArray();
  }
}
