package org.isopath.tools.testrmatsiso.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isopath.cohort.internal.input.Cohort;
import org.isopath.cohort.internal.input.EffectiveCounts;
import org.isopath.cohort.internal.input.Fragments;
import org.isopath.cohort.internal.input.SampleShares;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.model.internal.library.EvidenceOption;
import org.jspecify.annotations.Nullable;

/** One module's fragments in all samples, reduced once for all contrasts. One thread uses it. */
public final class ModuleData {
  private final Cohort cohort;
  private final int index;
  private final List<Fragments> fragments;
  private final SampleShares shares;
  private final int[] tested;
  private @Nullable EffectiveCounts counts;

  ModuleData(Cohort cohort, int index, Function<SampleShares, int[]> isoformsToTest) {
    this.cohort = cohort;
    this.index = index;
    fragments = cohort.fragments(index);
    shares = SampleShares.of(fragments);
    tested = isoformsToTest.apply(shares);
  }

  /** Its place in the input. */
  public int index() {
    return index;
  }

  /** The isoforms that a test takes in, ascending. */
  public int[] tested() {
    return tested;
  }

  /** One sample's fragments of all isoforms. */
  public Fragments fragments(int sample) {
    return fragments.get(sample);
  }

  Unit unit() {
    return cohort.units().get(index);
  }

  SampleShares shares() {
    return shares;
  }

  /** The counts of the tested isoforms. */
  EffectiveCounts counts() {
    if (counts == null) {
      counts = EffectiveCounts.of(fragments, shares, tested);
    }
    return counts;
  }

  /** The same from junction reads alone, if the input tells them apart. */
  Optional<EffectiveCounts> junctionCounts() {
    return Optional.of(cohort.fragments(index, EvidenceOption.Kind.JUNCTIONS))
        .filter(junctions -> !junctions.isEmpty())
        .map(junctions -> EffectiveCounts.of(junctions, SampleShares.of(junctions), tested));
  }
}
