package org.isopath.cohort.internal.moderated;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.design.Labels;
import org.isopath.cohort.internal.input.EffectiveCounts;
import org.isopath.counts.internal.Flag;
import org.isopath.stats.Vectors;

/** The moderated test of one module, and the reasons to doubt it. */
public final class ModuleResult {
  /** Only a module below this p-value is checked for the reasons to doubt a call. */
  private static final double CALLED = 0.05;

  /** A difference is in doubt if less than this part of it remains. */
  private static final double REMAINING = 0.5;

  /** By how many standard errors the junctions must differ from all fragments. */
  private static final double DISAGREEING_ERRORS = 2;

  private final Hypothesis hypothesis;
  private final EffectiveCounts counts;
  private final List<IsoformResult> isoforms;
  private final double pValue;

  ModuleResult(
      Hypothesis hypothesis, EffectiveCounts counts, List<IsoformResult> isoforms, double pValue) {
    this.hypothesis = hypothesis;
    this.counts = counts;
    this.isoforms = isoforms;
    this.pValue = pValue;
  }

  /** The p-value of no change in any isoform. */
  public double pValue() {
    return pValue;
  }

  /** The result of an isoform. Two isoforms share one, whose differences are those of the first. */
  public IsoformResult isoform(int index) {
    return isoforms.get(Math.min(index, isoforms.size() - 1));
  }

  /** The fitted shares, by group and isoform. */
  public double[][] groupShares() {
    double[][] shares = new double[hypothesis.groups().size()][];
    for (int g = 0; g < shares.length; g++) {
      int group = g;
      double[] fitted =
          isoforms.stream().mapToDouble(one -> one.estimate().shares()[group]).toArray();
      shares[g] =
          fitted.length == 1 ? new double[] {fitted[0], 1 - fitted[0]} : Vectors.normalised(fitted);
    }
    return shares;
  }

  /**
   * The reasons to doubt a call, judged on the isoform that changes most.
   *
   * @param junctions gives the same module from junction reads alone, if there are such counts
   */
  public Set<Flag> flags(Supplier<Optional<EffectiveCounts>> junctions) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    if (pValue < CALLED) {
      int leading =
          IntStream.range(0, isoforms.size())
              .boxed()
              .max(Comparator.comparingDouble(f -> Math.abs(isoform(f).estimate().value())))
              .orElseThrow();
      if (restsOnOneSample(leading)) {
        flags.add(Flag.ONE_SAMPLE);
      }
      if (junctions.get().filter(other -> disagrees(other, leading)).isPresent()) {
        flags.add(Flag.JUNCTIONS_AND_EXONS_DISAGREE);
      }
    }
    return flags;
  }

  private boolean restsOnOneSample(int index) {
    IsoformResult whole = isoform(index);
    if (!hypothesis.isReplicated() || whole.model().samples().length < 2) {
      return false;
    }
    int sample = whole.model().mostInfluential(whole.bestVariances(), Labels.of(hypothesis));
    IsoformModel.Estimate without =
        new IsoformModel(hypothesis, counts, index, sample).estimate(whole.bestVariances());
    return isMostlyGone(whole.estimate(), without);
  }

  /**
   * Junction reads are a part of all fragments, so the variance of the gap between the two
   * estimates is the difference of their variances, as in a Hausman test. It is kept from vanishing
   * where nearly all fragments are on junctions.
   */
  private boolean disagrees(EffectiveCounts junctions, int index) {
    IsoformResult all = isoform(index);
    IsoformModel.Estimate whole = all.estimate();
    IsoformModel.Estimate part =
        new IsoformModel(hypothesis, junctions, index).estimate(all.bestVariances());
    double variance = part.error() * part.error();
    double ofGap = Math.max(variance / 4, variance - whole.error() * whole.error());
    double gap = whole.value() - whole.difference().of(part.shares());
    return isMostlyGone(whole, part) && Math.abs(gap) > DISAGREEING_ERRORS * Math.sqrt(ofGap);
  }

  private static boolean isMostlyGone(IsoformModel.Estimate whole, IsoformModel.Estimate other) {
    return whole.difference().of(other.shares()) / whole.value() < REMAINING;
  }
}
