package org.isopath.tools.testpairadise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isopath.cohort.internal.rows.PairadiseRow;
import org.isopath.core.Log;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.counts.RmatsTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code test-pairadise}. */
@Command(
    name = "test-pairadise",
    header =
        "Tests each event for a difference in splicing between paired samples, or between alleles.",
    description = {
      "Example:",
      "  test-pairadise --samples samples.csv --psi psi/*.psi.tsv --prefix out/tumour",
      "",
      "Writes P.pairadise.tsv. A difference is test minus reference."
    })
public final class TestPairadise extends Tool {
  @Mixin private InputOptions input;
  @Mixin private AnalysisOptions options;

  public static void main(String[] args) {
    Launcher.launch(new TestPairadise(), args);
  }

  @Override
  protected void validate() {
    input.validate();
    options.validate();
  }

  @Override
  protected List<String> optionalKinds() {
    return List.of(RmatsTables.KIND);
  }

  @Override
  protected void execute(Context context) {
    Log log = context.log();
    Optional<RmatsExport> rmats = input.rmatsExport(log);
    Analysis analysis = options.analysis(input.isAlleles(), context.parallel());
    List<PairadiseRow> all = new ArrayList<>();
    boolean anyReads = false;
    for (Comparison comparison : input.read(context.parallel(), log)) {
      List<PairadiseRow> rows = analysis.run(comparison, context.parallel(), log);
      rmats.ifPresent(export -> export.write(context.outputs(), comparison, rows));
      all.addAll(rows);
      anyReads |= comparison.events().stream().anyMatch(PairedEvent::hasReads);
    }
    Summary.report(all, anyReads, input.describe(), log);
    input.versions().passOn(PairadiseRow.TABLE).write(context.outputs(), all);
  }
}
