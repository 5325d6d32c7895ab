package org.isopath.tools.checksamples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isopath.core.InputException;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.core.io.JsonFile;
import org.isopath.core.sample.ContrastOptions;
import org.isopath.core.sample.SampleSheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command check-samples. */
@Command(
    name = "check-samples",
    header = "Checks a sample sheet, its files and its design, and lists all faults at once.",
    description = {
      "  check-samples --samples samples.csv --prefix study",
      "",
      "writes study.plan.json: each sample with its files, and the analyses that the sheet allows."
    })
public final class CheckSamples extends Tool {
  @Option(
      names = "--samples",
      required = true,
      paramLabel = "FILE",
      description =
          "The sample sheet, with the columns sample and bam, or sample, fastq_1 and fastq_2, or sample and junctions.")
  private Path samples;

  @Option(
      names = "--folder",
      paramLabel = "DIR",
      description = "Where the sheet's relative paths start; by default the sheet's own folder.")
  private @Nullable Path folder;

  @Option(
      names = "--skip-files",
      description =
          "Do not look for the files, as in a container. The sheet then need not name any.")
  private boolean skipFiles;

  @Option(
      names = "--defer-faults",
      description =
          "Write the faults into the plan and succeed, for a workflow that adds its own to them.")
  private boolean deferFaults;

  @Option(
      names = "--skip-design",
      description =
          "Accept subjects and covariates that no test could use, as in a sheet of cells.")
  private boolean skipDesign;

  @Option(
      names = "--covariates",
      arity = "1..*",
      split = ",",
      paramLabel = "COLUMN",
      showDefaultValue = Visibility.NEVER,
      description = "Columns that a test will adjust for.")
  private List<String> covariates = new ArrayList<>();

  @Option(
      names = "--interaction",
      paramLabel = "COLUMN",
      description = "A column whose interaction with the contrasts will be tested.")
  private @Nullable String interaction;

  @Mixin private ContrastOptions contrasts;

  public static void main(String[] args) {
    Launcher.launch(new CheckSamples(), args);
  }

  @Override
  protected void execute(Context context) {
    JsonFile.write(context.outputs().get("plan.json"), Plan.FORMAT, check(context.log()));
  }

  private Plan check(Log log) {
    Inspection inspection =
        new Inspection(contrasts, covariates, Optional.ofNullable(interaction), !skipDesign);
    Path start = folder != null ? folder : samples.resolveSibling("");
    List<SampleSheet> parsed = new ArrayList<>();
    try {
      SampleSheet.read(
          samples,
          sheet -> {
            parsed.add(sheet);
            return inspection.faults(sheet, skipFiles ? null : start, needsReads(sheet));
          });
    } catch (InputException e) {
      if (!deferFaults || parsed.isEmpty()) {
        throw e;
      }
      return Plan.of(parsed.get(0), List.of(), String.valueOf(e.getMessage()));
    }
    return soundPlan(parsed.get(0), inspection, log);
  }

  /** In Galaxy the files come from the history, and the sheet need not name them. */
  private boolean needsReads(SampleSheet sheet) {
    return !skipFiles
        || deferFaults
        || sheet.columns().contains(SampleSheet.BAM)
        || sheet.columns().contains(SampleFiles.FASTQ_1);
  }

  private Plan soundPlan(SampleSheet sheet, Inspection inspection, Log log) {
    Plan plan = Plan.of(sheet, inspection.contrasts(sheet, log), "");
    log.note("the sheet has " + Numbers.grouped(plan.samples().size()) + " samples and no fault");
    if (sheet.has(SampleFiles.JUNCTIONS) && plan.samples().get(0).junctions().isEmpty()) {
      log.warn("the column junctions is not used, since the samples have reads");
    }
    if (!skipDesign && plan.differential() && plan.contrasts().isEmpty()) {
      log.warn(
          "there are more than two conditions and no contrast, so only the overall test applies");
    }
    return plan;
  }
}
