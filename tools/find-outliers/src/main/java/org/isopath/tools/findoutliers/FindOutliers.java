package org.isopath.tools.findoutliers;

import static org.isopath.core.UsageException.require;
import static org.isopath.core.UsageException.requireRange;

import java.nio.file.Path;
import java.util.List;
import org.isopath.cohort.internal.input.Cohort;
import org.isopath.cohort.internal.input.CohortOptions;
import org.isopath.cohort.internal.rows.OutlierGeneRow;
import org.isopath.cohort.internal.rows.OutlierRow;
import org.isopath.core.InputException;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.core.sample.Sample;
import org.isopath.core.sample.SampleSheet;
import org.isopath.tools.findoutliers.internal.call.CohortSearch;
import org.isopath.tools.findoutliers.internal.call.Findings;
import org.isopath.tools.findoutliers.internal.call.ModuleTest;
import org.isopath.tools.findoutliers.internal.call.Ranking;
import org.isopath.tools.findoutliers.internal.call.ReferenceSearch;
import org.isopath.tools.findoutliers.internal.input.GeneLists;
import org.isopath.tools.findoutliers.internal.input.Reference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command find-outliers. */
@Command(
    name = "find-outliers",
    header = "Finds aberrant splicing in single samples, against a cohort or a stored reference.",
    description = {
      "  find-outliers --counts cohort.counts.tsv.gz --write-reference --prefix results/cohort",
      "",
      "ranks each sample's outliers in results/cohort.outliers.tsv, and by gene in",
      "results/cohort.outliers.genes.tsv. A later sample is tested against that cohort with",
      "",
      "  find-outliers --counts new.counts.tsv.gz --reference results/cohort.reference.tsv.gz \\",
      "    --prefix results/new",
      "",
      "The results are for research, and are no diagnosis."
    })
public final class FindOutliers extends Tool {
  private static final int FEWEST_SAMPLES = 6;
  private static final int MOST_FACTORS = 100;

  @Mixin private CohortOptions input;

  @Option(
      names = "--samples",
      paramLabel = "FILE",
      description =
          "A sample sheet, which gives the order of the samples; by default the input does.")
  private @Nullable Path sheetFile;

  @Option(
      names = "--genes",
      paramLabel = "FILE",
      description =
          "Candidate genes, which get an FDR of their own: one on each line, or a table with the columns sample and gene.")
  private @Nullable Path geneFile;

  @Option(
      names = "--write-reference",
      description =
          "Also write the fitted cohort to P.reference.tsv.gz, without any sample's counts.")
  private boolean writeReference;

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description =
          "Test each sample against this stored cohort, and not against the other samples.")
  private @Nullable Path referenceFile;

  @Option(
      names = "--min-delta-psi",
      paramLabel = "X",
      description = "An outlier's share differs from the expected one by at least this.")
  private double minDeltaPsi = 0.1;

  @Option(
      names = "--min-reads",
      paramLabel = "N",
      description = "A module is tested in the samples that have this many fragments in it.")
  private double minReads = 10;

  @Option(
      names = "--max-p-value",
      paramLabel = "P",
      description = "Rows with a higher p-value are not written; 1 writes every tested module.")
  private double maxPValue = 0.05;

  @Option(
      names = "--max-factors",
      paramLabel = "N",
      description = "The most hidden factors, such as batches or tissues, to adjust for.")
  private int maxFactors = 20;

  @Option(
      names = "--min-samples",
      paramLabel = "N",
      description = "The smallest cohort to accept. One below 10 shows only very large changes.")
  private int minSamples = 10;

  /** Makes the command with its default options. */
  public FindOutliers() {}

  public static void main(String[] args) {
    Launcher.launch(new FindOutliers(), args);
  }

  @Override
  protected void validate() {
    input.validate();
    require(input.inputs() == 1, "give one input: --graph with --paths and --fraglen, or --counts");
    require(
        !writeReference || referenceFile == null, "--write-reference does not go with --reference");
    requireRange("--min-delta-psi", minDeltaPsi, 0, 1);
    requireRange("--min-reads", minReads, 1, 1e9);
    requireRange("--max-p-value", maxPValue, 0, 1);
    requireRange("--max-factors", maxFactors, 0, MOST_FACTORS);
    requireRange("--min-samples", minSamples, FEWEST_SAMPLES, Integer.MAX_VALUE);
  }

  @Override
  protected List<String> optionalKinds() {
    return referenceFile == null ? List.of(Reference.KIND) : List.of();
  }

  @Override
  protected void execute(Context context) {
    SampleSheet sheet = sheetFile == null ? input.samplesOfInput() : SampleSheet.read(sheetFile);
    List<String> samples = sheet.samples().stream().map(Sample::name).toList();
    requireCohort(sheet);
    GeneLists lists =
        geneFile == null ? GeneLists.none() : GeneLists.read(geneFile, samples, context.log());
    Reference reference = referenceFile == null ? null : Reference.read(referenceFile);
    ModuleTest test = new ModuleTest(minDeltaPsi, minReads, maxPValue);
    CohortOptions.Input read = input.readWithEveryIntron(sheet, context);
    try (Cohort cohort = read.cohort()) {
      Findings findings =
          reference == null
              ? new CohortSearch(cohort, samples, test, context)
                  .run(maxFactors, writeReference, read.graph())
              : new ReferenceSearch(cohort, samples, test, context).run(reference, read.graph());
      Ranking ranking = new Ranking(findings, lists, context.log());
      OutlierRow.TABLE.write(context.outputs(), ranking.modules());
      OutlierGeneRow.TABLE.write(context.outputs(), ranking.genes());
    }
  }

  private void requireCohort(SampleSheet sheet) {
    if (referenceFile == null && sheet.samples().size() < minSamples) {
      throw InputException.in(
          sheet.file(),
          ("the cohort is too small: it has %d samples, and %d are needed to tell an outlier from"
                  + " normal variation; add samples of the same tissue, or give --reference")
              .formatted(sheet.samples().size(), minSamples));
    }
  }
}
