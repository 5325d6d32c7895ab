package org.isopath.cohort.internal.output;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.isopath.cohort.internal.input.SampleShares;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.cohort.internal.quality.GroupDifferences;
import org.isopath.cohort.internal.quality.GroupMember;
import org.isopath.cohort.internal.quality.Measure;
import org.isopath.cohort.internal.quality.MisplacedSamples;
import org.isopath.core.Log;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.model.FragmentModel;
import org.isopath.model.SampleFiles;

/** Warns of groups whose libraries differ, and of samples that sit with another group. */
public final class SampleChecks {
  /** A sample's share counts if it rests on this many fragments. */
  private static final double LEAST_FRAGMENTS = 20;

  private final List<GroupMember> members;
  private final MisplacedSamples misplaced;

  /** The checks of some samples of a sheet; a sample without a condition is in no group. */
  public SampleChecks(List<Sample> samples) {
    members =
        samples.stream()
            .map(
                one ->
                    new GroupMember(
                        one.name(),
                        one.value(SampleSheet.CONDITION).orElse(""),
                        one.value(SampleSheet.SUBJECT).orElse("")))
            .toList();
    misplaced = new MisplacedSamples(members);
  }

  /**
   * Compares the groups' degradation, unspliced share, GC bias, duplication and fragment length.
   */
  public void compareLibraries(List<SampleFiles> files, Log log) {
    Map<String, Map<Measure, Double>> measures = new HashMap<>();
    files.forEach(
        one -> measures.put(one.sample().name(), Measure.of(FragmentModel.read(one.fraglen()))));
    if (!measures.isEmpty()) {
      GroupDifferences.warnings(members, measures).forEach(log::warn);
    }
  }

  /** Takes the shares of one isoform or form, and the fragments behind them, by sample. */
  public void add(
      String gene, String id, IntToDoubleFunction shares, IntToDoubleFunction fragments) {
    double[] psi = new double[members.size()];
    Arrays.setAll(
        psi,
        k -> fragments.applyAsDouble(k) < LEAST_FRAGMENTS ? Double.NaN : shares.applyAsDouble(k));
    misplaced.add(gene, id, psi);
  }

  public void add(Unit unit, SampleShares module) {
    for (int f = 0; f < unit.isoformIds().size(); f++) {
      int isoform = f;
      add(
          unit.geneId().isEmpty() ? unit.id() : unit.geneId(),
          unit.id() + " " + f,
          k -> module.shares()[k][isoform],
          k -> module.depths()[k]);
    }
  }

  /** Warns of the samples that the shares so far put with another group. */
  public void reportMisplaced(Log log) {
    misplaced.warnings().forEach(log::warn);
  }
}
