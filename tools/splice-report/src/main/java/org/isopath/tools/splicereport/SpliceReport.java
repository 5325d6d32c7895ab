package org.isopath.tools.splicereport;

import java.util.List;
import org.isopath.core.UsageException;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.tools.splicereport.internal.input.Catalog;
import org.isopath.tools.splicereport.internal.input.FragmentModels;
import org.isopath.tools.splicereport.internal.input.ResultFiles;
import org.isopath.tools.splicereport.internal.input.SampleGroups;
import org.isopath.tools.splicereport.internal.input.Study;
import org.isopath.tools.splicereport.internal.page.Page;
import org.isopath.tools.splicereport.internal.page.Report;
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
      "Writes P.html, which needs no network, and P.<gene>.svg for each --gene.",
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
      names = "--fdr",
      paramLabel = "X",
      description = "The false discovery rate below which a result counts as a change.")
  private double fdr = 0.05;

  @Option(names = "--title", paramLabel = "TEXT", description = "The heading of the page.")
  private String title = "Splicing report";

  public static void main(String[] args) {
    Launcher.launch(new SpliceReport(), args);
  }

  @Override
  protected void validate() {
    inputs.validate();
    UsageException.require(fdr > 0 && fdr <= 1, "--fdr must be above 0 and at most 1");
  }

  @Override
  protected void execute(Context context) {
    ResultFiles files = ResultFiles.find(inputs.paths(), genes != null);
    SampleGroups sampleGroups = SampleGroups.read(inputs.sheet(), files, context.log());
    Catalog catalog = Catalog.read(files, genes == null ? List.of() : genes, context.log());
    Report report =
        Report.read(
            new Study(files, sampleGroups, catalog, new FragmentModels(files)), fdr, context);
    new Page(title, report).write(context.outputs().get("html"), context.log());
    report.drawings().forEach((gene, svg) -> context.outputs().get(gene + ".svg").writeText(svg));
  }
}
