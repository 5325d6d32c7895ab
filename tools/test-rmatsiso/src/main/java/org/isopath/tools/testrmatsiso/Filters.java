package org.isopath.tools.testrmatsiso;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.input.SampleShares;
import org.isopath.cohort.internal.rows.TestStatus;
import org.isopath.core.UsageException;
import org.isopath.core.sample.Design;
import org.isopath.core.sample.Projection;
import org.isopath.graph.SpliceModule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which modules and isoforms have enough fragments for a test. */
final class Filters {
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

  void validate() {
    UsageException.require(minReads >= 0, "--min-reads must not be negative");
    UsageException.require(
        minIsoformReads == null || minIsoformReads >= 0,
        "--min-isoform-reads must not be negative");
    UsageException.requireRange("--max-isoforms", maxIsoforms, 2, SpliceModule.MAX_ISOFORMS);
  }

  /** The isoforms to test, ascending. The choice is blind to the groups, so it biases no test. */
  int[] isoformsToTest(SampleShares module, Method<?> method) {
    double least = minIsoformReads == null ? method.leastIsoformReads() : minIsoformReads;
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

  TestStatus status(Hypothesis hypothesis, SampleShares module, Observations data) {
    if (module.assigned().length < 2) {
      return TestStatus.ONE_ISOFORM;
    }
    List<Hypothesis.Group> covered =
        hypothesis.groups().stream()
            .filter(
                group ->
                    module.depth(group.samples()) > 0 && module.depth(group.samples()) >= minReads)
            .toList();
    if (covered.size() < 2) {
      return TestStatus.LOW_COVERAGE;
    }
    if (data.isoforms() < 2) {
      return TestStatus.ONE_ISOFORM;
    }
    long observed = covered.stream().filter(group -> data.positionsOf(group).length > 0).count();
    return observed >= 2 && determines(data.samples(), hypothesis)
        ? TestStatus.OK
        : TestStatus.TOO_FEW_SAMPLES;
  }

  /** Whether the samples with fragments tell of the tested effect, and still are replicates. */
  private static boolean determines(int[] samples, Hypothesis hypothesis) {
    Design design = hypothesis.design();
    if (samples.length == design.samples()) {
      return true;
    }
    Projection projection = Projection.unweighted(design, samples);
    return IntStream.range(hypothesis.firstTested(), design.width())
            .anyMatch(column -> projection.ownSquares(column) > 0)
        && (samples.length > projection.rank() || !hypothesis.isReplicated());
  }
}
