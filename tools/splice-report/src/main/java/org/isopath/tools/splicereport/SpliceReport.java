package org.isopath.tools.splicereport;

import java.util.List;
import java.util.Optional;
import org.isopath.core.UsageException;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.tools.splicereport.internal.igv.IgvFiles;
import org.isopath.tools.splicereport.internal.input.Catalog;
import org.isopath.tools.splicereport.internal.input.FragmentModels;
import org.isopath.tools.splicereport.internal.input.ResultFiles;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.page.Page;
import org.isopath.tools.splicereport.internal.page.Report;
import org.isopath.tools.splicereport.internal.table.PageTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code splice-report}. */
@Command(
    name = "splice-report",
    header = "Writes whichever results there are as one HTML page, with sashimi plots.",
    description = {
      "Example:",
      "  splice-report --results results --samples samples.csv --prefix out/report",
      "",
      "Writes P.html, which needs no network, P.<gene>.svg for each --gene, and P.igv/ with --igv.",
      "The kind of each file is found from its content."
    })
public final class SpliceReport extends Tool {
  @Mixin private FileOptions inputs;

  @Option(
      names = "--gene",
      arity = "1..*",
      paramLabel = "NAME",
      description =
          "Genes, by name or id, to draw as P.<gene>.svg. All their rows get plots in the page.")
  private @Nullable List<String> genes;

  @Option(
      names = "--replicates",
      description = "Draw each --gene with a track for each sample, and not for each group.")
  private boolean replicates;

  @Option(
      names = "--igv",
      description =
          "Also write tracks for IGV: the changes, and the junctions and coverage of each group.")
  private boolean igv;

  @Option(
      names = "--fdr",
      paramLabel = "X",
      description = "The false discovery rate below which a result counts as a change.")
  private double fdr = 0.05;

  @Option(names = "--title", paramLabel = "TEXT", description = "The heading of the page.")
  private String title = "Splicing report";

  @Option(
      names = "--run-options",
      paramLabel = "TEXT",
      description =
          "The options that the other tools were given, for the methods paragraph; empty if none. The pipeline fills this in.")
  private @Nullable String runOptions;

  public static void main(String[] args) {
    Launcher.launch(new SpliceReport(), args);
  }

  @Override
  protected void validate() {
    inputs.validate();
    UsageException.require(fdr > 0 && fdr <= 1, "--fdr must be above 0 and at most 1");
    UsageException.require(
        !replicates || genes != null,
        "--replicates needs --gene; the page has a button for single samples");
  }

  @Override
  protected List<String> optionalKinds() {
    return List.of(IgvFiles.KIND);
  }

  @Override
  protected void execute(Context context) {
    ResultFiles files = ResultFiles.find(inputs.paths(), genes != null);
    SampleGroups sampleGroups = SampleGroups.read(inputs.sheet(), files, context.log());
    Catalog catalog = Catalog.read(files, genes == null ? List.of() : genes, context);
    Study study =
        new Study(files, sampleGroups, catalog, new FragmentModels(files), inputs.domains(catalog));
    List<PageTable> tests = writePage(study, context);
    if (igv) {
      IgvFiles.write(study, tests, context);
    }
  }

  /** Returns only the tables of tests, so that the memory of all else is free for the tracks. */
  private List<PageTable> writePage(Study study, Context context) {
    Report report = Report.read(study, fdr, replicates, context);
    new Page(title, Optional.ofNullable(runOptions), report, context.parallel())
        .write(context.outputs().get("html"), context.log());
    report.drawings().forEach((gene, svg) -> context.outputs().get(gene + ".svg").writeText(svg));
    return report.tables().stream().filter(PageTable::isTest).toList();
  }
}
