package org.isopath.tools.testpairadise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isopath.cohort.internal.rows.PairadiseRow;
import org.isopath.core.InputException;
import org.isopath.core.cli.Context;
import org.isopath.core.cli.Launcher;
import org.isopath.core.cli.Tool;
import org.isopath.counts.RmatsTables;
import org.isopath.tools.testpairadise.internal.analysis.AnalysisOptions;
import org.isopath.tools.testpairadise.internal.analysis.PairedAnalysis;
import org.isopath.tools.testpairadise.internal.input.PairedEvents;
import org.isopath.tools.testpairadise.internal.input.PairedInputOptions;
import org.isopath.tools.testpairadise.internal.input.PairedRmatsTables;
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
  @Mixin private PairedInputOptions input;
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
    Optional<PairedRmatsTables> rmats = input.rmatsTables(context.log());
    List<PairedEvents> contrasts = input.read(context);
    if (contrasts.stream().noneMatch(PairedAnalysis::hasReads)) {
      throw new InputException(
          input.describe() + ": no event has a read in any sample; check the counts");
    }
    PairedAnalysis analysis = options.analysis(input.isAlleles());
    List<PairadiseRow> all = new ArrayList<>();
    for (PairedEvents events : contrasts) {
      List<PairadiseRow> rows = analysis.run(events, context);
      rmats.ifPresent(tables -> tables.write(events, rows, context));
      all.addAll(rows);
    }
    input.versions().passOn(PairadiseRow.TABLE).write(context.outputs(), all);
  }
}
