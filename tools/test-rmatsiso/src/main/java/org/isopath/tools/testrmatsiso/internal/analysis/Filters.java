package org.isopath.tools.testrmatsiso.internal.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.input.EffectiveCounts;
import org.isopath.cohort.internal.input.SampleShares;
import org.isopath.cohort.internal.moderated.ModeratedTest;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.core.UsageException;
import org.isopath.graph.SpliceModule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which modules and isoforms have enough fragments for a test. */
public final class Filters {
  @Option(
      names = "--min-reads",
      paramLabel = "N",
      description =
          "Test a module only if each compared group has this many fragments, over all its"
              + " samples, that rule out an isoform.")
  private double minReads = 10;

  @Option(
      names = "--min-isoform-reads",
      paramLabel = "N",
      description =
          "Leave an isoform with fewer fragments over all samples out of the test; by default 3, or 1 with --method rmatsiso.")
  private @Nullable Double minIsoformReads;

  @Option(
      names = "--max-isoforms",
      paramLabel = "N",
      description = "Test at most this many isoforms of a module, those with the most fragments.")
  private int maxIsoforms = 20;

  public void validate() {
    UsageException.require(minReads >= 0, "--min-reads must not be negative");
    UsageException.require(
        minIsoformReads == null || minIsoformReads >= 0,
        "--min-isoform-reads must not be negative");
    UsageException.requireRange("--max-isoforms", maxIsoforms, 2, SpliceModule.MAX_ISOFORMS);
  }

  /** The isoforms to test, ascending. The choice is blind to the groups, so it biases no test. */
  int[] isoformsToTest(SampleShares module, boolean published) {
    double least = Objects.requireNonNullElse(minIsoformReads, published ? 1.0 : 3.0);
    double[] assigned = module.assigned();
    return IntStream.range(0, assigned.length)
        .filter(f -> assigned[f] > 0 && assigned[f] >= least)
        .boxed()
        .sorted(Comparator.comparingDouble(f -> -assigned[f]))
        .limit(maxIsoforms)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  TestStatus status(Hypothesis hypothesis, ModuleData module) {
    SampleShares shares = module.shares();
    if (module.unit().isTooLarge()) {
      return TestStatus.TOO_MANY_ISOFORMS;
    }
    if (shares.assigned().length < 2) {
      return TestStatus.ONE_ISOFORM;
    }
    List<int[]> covered =
        hypothesis.groups().stream()
            .map(Hypothesis.Group::samples)
            .filter(group -> shares.depth(group) > 0 && shares.depth(group) >= minReads)
            .toList();
    int needed = hypothesis.interaction() ? hypothesis.groups().size() : 2;
    if (covered.size() < needed) {
      return TestStatus.LOW_COVERAGE;
    }
    if (module.tested().length < 2) {
      return TestStatus.ONE_ISOFORM;
    }
    EffectiveCounts counts = module.counts();
    long observed =
        covered.stream().filter(group -> Arrays.stream(group).anyMatch(counts::has)).count();
    return observed >= needed && ModeratedTest.canTest(hypothesis, counts)
        ? TestStatus.OK
        : TestStatus.TOO_FEW_SAMPLES;
  }
}
