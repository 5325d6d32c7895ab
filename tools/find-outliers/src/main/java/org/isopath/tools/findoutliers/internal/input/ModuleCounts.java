package org.isopath.tools.findoutliers.internal.input;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.input.Cohort;
import org.isopath.cohort.internal.input.EffectiveCounts;
import org.isopath.cohort.internal.input.Fragments;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.counts.internal.Flag;
import org.isopath.tools.findoutliers.internal.fit.Counts;

/**
 * One module in all samples.
 *
 * @param flags each sample's reasons for doubt
 */
public record ModuleCounts(Unit unit, List<Counts> isoforms, List<Set<Flag>> flags) {
  public static ModuleCounts of(Cohort cohort, int index) {
    List<Fragments> samples = cohort.fragments(index);
    EffectiveCounts counts = EffectiveCounts.of(samples);
    List<Counts> isoforms =
        IntStream.range(0, counts.isoforms())
            .mapToObj(f -> new Counts(counts.ownShares()[f], counts.fragments()[f]))
            .toList();
    return new ModuleCounts(
        cohort.units().get(index), isoforms, samples.stream().map(Fragments::flags).toList());
  }

  public int samples() {
    return flags.size();
  }

  /** The same module as if no sample had a fragment in it. */
  public ModuleCounts withoutFragments() {
    Counts none = new Counts(new double[samples()], new double[samples()]);
    return new ModuleCounts(unit, Collections.nCopies(isoforms.size(), none), flags);
  }

  /** The isoforms that need a test of their own: of two, one mirrors the other. */
  public int distinct() {
    return isoforms.size() <= 2 ? isoforms.size() - 1 : isoforms.size();
  }

  /** A sample's fragments for the isoform that has most. */
  public double fragments(int sample) {
    double most = 0;
    for (Counts isoform : isoforms) {
      most = Math.max(most, isoform.fragments()[sample]);
    }
    return most;
  }

  /** The number of samples that have at least so many fragments. */
  public int samplesWith(double fragments) {
    return (int) IntStream.range(0, samples()).filter(i -> fragments(i) >= fragments).count();
  }
}
