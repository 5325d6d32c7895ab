package org.isopath.tools.testrmatsiso;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.isopath.cohort.internal.input.Cohort;
import org.isopath.cohort.internal.input.SampleShares;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.core.Numbers;
import org.isopath.core.Parallel;
import org.isopath.core.cli.Context;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.table.Cells;

/** Writes each sample's own shares, with a row per isoform and a column per sample. */
final class ShareMatrix {
  private static final String KIND = "rmatsiso.psi.tsv";

  /** The modules whose text is in memory at a time. */
  private static final int BATCH = 1000;

  private ShareMatrix() {}

  static void write(SampleSheet sheet, Cohort cohort, Context context) {
    StringBuilder header = new StringBuilder("module_id\tisoform_id");
    sheet.samples().forEach(sample -> Cells.appendText(header.append('\t'), sample.name()));
    context
        .outputs()
        .get(KIND)
        .write(
            out -> {
              out.write((header + "\n").getBytes(UTF_8));
              writeRows(out, cohort, context.parallel());
            });
  }

  private static void writeRows(OutputStream out, Cohort cohort, Parallel parallel)
      throws IOException {
    for (int first = 0; first < cohort.units().size(); first += BATCH) {
      List<Integer> batch =
          IntStream.range(first, Math.min(first + BATCH, cohort.units().size())).boxed().toList();
      for (String rows :
          parallel.map(
              batch,
              unit -> rows(cohort.units().get(unit), SampleShares.of(cohort.fragments(unit))))) {
        out.write(rows.getBytes(UTF_8));
      }
    }
  }

  private static String rows(Unit unit, SampleShares module) {
    StringBuilder text = new StringBuilder();
    for (int f = 0; f < unit.isoformIds().size(); f++) {
      Cells.appendText(text, unit.id()).append('\t');
      Cells.appendText(text, unit.isoformIds().get(f));
      for (double[] sample : module.shares()) {
        Numbers.append(text.append('\t'), sample[f]);
      }
      text.append('\n');
    }
    return text.toString();
  }
}
