package org.isopath.tools.testrmatsiso;

import java.util.List;
import org.isopath.cohort.internal.design.Hypothesis;
import org.isopath.cohort.internal.input.Cohort;
import org.isopath.cohort.internal.input.CohortOptions;
import org.isopath.cohort.internal.output.SampleChecks;
import org.isopath.core.Log;
import org.isopath.core.UsageException;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.core.sample.SampleSheet;
import org.isopath.counts.RmatsTables;
import org.isopath.tools.testrmatsiso.internal.analysis.Analysis;
import org.isopath.tools.testrmatsiso.internal.analysis.Comparison;
import org.isopath.tools.testrmatsiso.internal.analysis.Filters;
import org.isopath.tools.testrmatsiso.internal.analysis.Method;
import org.isopath.tools.testrmatsiso.internal.input.DesignOptions;
import org.isopath.tools.testrmatsiso.internal.input.InputOptions;
import org.isopath.tools.testrmatsiso.internal.output.ResultTables;
import org.isopath.tools.testrmatsiso.internal.output.ShareMatrix;
import org.isopath.tools.testrmatsiso.internal.published.PublishedMethod;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command test-rmatsiso. */
@Command(
    name = "test-rmatsiso",
    header =
        "Tests splicing modules, events or genes for a change in the shares of their isoforms.",
    description = {
      "  test-rmatsiso --samples samples.csv --graph genes.graph.json.gz \\",
      "    --paths counts/*.paths.tsv.gz --fraglen counts/*.fraglen.json --prefix results/treated",
      "",
      "writes the test of each module to results/treated.rmatsiso.tsv, of each isoform to",
      "results/treated.rmatsiso.isoforms.tsv, of each gene to results/treated.rmatsiso.genes.tsv,",
      "and each sample's shares to results/treated.rmatsiso.psi.tsv."
    })
public final class TestRmatsiso extends Tool {
  private static final double ALPHA_LIMIT = 1e8;
  private static final int DRAWS_LIMIT = 100_000_000;

  private enum MethodName {
    MODERATED,
    RMATSISO
  }

  @Mixin private InputOptions inputOptions;

  @Mixin private DesignOptions design;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "moderated tests the mean shares and learns their spread from all modules; rmatsiso is"
              + " the published test.")
  private MethodName methodName = MethodName.MODERATED;

  @Option(
      names = "--min-delta-psi",
      paramLabel = "X",
      description = "Test for a change of some isoform's share by more than this (moderated).")
  private double minDeltaPsi;

  @Mixin private Filters filters;

  @Option(
      names = "--max-alpha",
      paramLabel = "X",
      description =
          "The bound on each Dirichlet parameter; the original program's is 100 (rmatsiso).")
  private double maxAlpha = 1e6;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "The most rounds of simulation for the isoforms' p-values (rmatsiso).")
  private int draws = 100_000;

  /** Makes the command with its default options. */
  public TestRmatsiso() {}

  public static void main(String[] args) {
    Launcher.launch(new TestRmatsiso(), args);
  }

  @Override
  protected void validate() {
    inputOptions.validate();
    design.validate(isPublished());
    filters.validate();
    UsageException.require(
        minDeltaPsi >= 0 && minDeltaPsi < 1, "--min-delta-psi must be at least 0 and below 1");
    UsageException.require(
        minDeltaPsi == 0 || !isPublished(), "--min-delta-psi needs --method moderated");
    UsageException.requireRange("--max-alpha", maxAlpha, 1, ALPHA_LIMIT);
    UsageException.requireRange("--draws", draws, 1, DRAWS_LIMIT);
  }

  @Override
  protected List<String> optionalKinds() {
    return List.of(RmatsTables.KIND);
  }

  @Override
  protected void execute(Context context) {
    SampleSheet sheet = design.readSheet();
    List<Hypothesis> hypotheses = design.hypotheses(sheet, isPublished(), context.log());
    hypotheses.forEach(hypothesis -> warnWithoutReplicates(hypothesis, context.log()));
    CohortOptions.Input input = inputOptions.read(sheet, !isPublished(), context);
    try (Cohort cohort = input.cohort()) {
      SampleChecks checks = new SampleChecks(sheet.samples());
      checks.compareLibraries(input.files(), context.log());
      Analysis analysis = new Analysis(cohort, filters, isPublished(), context);
      List<Method> methods =
          isPublished()
              ? hypotheses.stream()
                  .<Method>map(one -> new PublishedMethod(one, maxAlpha, draws, context.seed()))
                  .toList()
              : analysis.moderated(hypotheses, minDeltaPsi);
      List<Comparison> comparisons =
          ShareMatrix.writeDuring(
              context.outputs(),
              sheet,
              matrix -> analysis.run(hypotheses, methods, matrix.andThen(checks::add)));
      checks.reportMisplaced(context.log());
      Comparison.report(comparisons, context.log());
      ResultTables.write(context.outputs(), comparisons);
      if (inputOptions.writesRmats()) {
        comparisons.forEach(comparison -> ResultTables.writeRmats(input, comparison, context));
      }
    }
  }

  private boolean isPublished() {
    return methodName == MethodName.RMATSISO;
  }

  private static void warnWithoutReplicates(Hypothesis hypothesis, Log log) {
    boolean single = hypothesis.groups().stream().allMatch(group -> group.samples().length == 1);
    if (single || !hypothesis.isReplicated()) {
      log.warn(
          hypothesis.name()
              + (single ? " has one sample per group" : " has as many parameters as samples")
              + ": without replicates the biological spread is assumed and not measured, so use"
              + " the p-values only to rank");
    }
  }
}
