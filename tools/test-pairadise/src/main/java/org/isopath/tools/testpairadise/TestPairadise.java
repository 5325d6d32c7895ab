package org.isopath.tools.testpairadise;

import java.nio.file.Path;
import java.util.List;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command of the paired test. */
@Command(
    name = "test-pairadise",
    header = "Tests each event for a difference in splicing between paired samples.",
    description = {
      "Example:",
      "  test-pairadise --counts SE.MATS.JC.txt --prefix results/tumour",
      "writes results/tumour.pairadise.tsv."
    })
public final class TestPairadise extends Tool {
  @Option(
      names = "--counts",
      required = true,
      paramLabel = "FILE",
      description =
          "Counts that are paired by their order: PAIRADISE's table, or an rMATS *.MATS.JC.txt."
              + " Group 1 is the reference.")
  private Path counts;

  @Mixin private AnalysisOptions options;

  public static void main(String[] args) {
    Launcher.launch(new TestPairadise(), args);
  }

  @Override
  protected void validate() {
    options.validate();
  }

  @Override
  protected void execute(Context context) {
    Comparison comparison = CountTable.read(counts);
    List<PairadiseRow> rows =
        options
            .analysis(false, context.parallel())
            .run(comparison, context.parallel(), context.log());
    Summary.requireTested(rows, counts);
    Summary.report(comparison.name(), rows, context.log());
    PairadiseRow.TABLE.write(context.outputs(), rows);
  }
}
