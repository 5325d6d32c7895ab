package org.isopath.tools.testrmatsiso.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.isopath.cohort.internal.input.SampleShares;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.core.Numbers;
import org.isopath.core.io.Outputs;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.table.Cells;

/** Writes each sample's own shares, with a row per isoform and a column per sample. */
public final class ShareMatrix {
  private static final String KIND = "rmatsiso.psi.tsv";

  private ShareMatrix() {}

  /** Writes the modules that {@code work} shows to its argument, and returns the result of that. */
  public static <T> T writeDuring(
      Outputs outputs, SampleSheet sheet, Function<BiConsumer<Unit, SampleShares>, T> work) {
    StringBuilder header = new StringBuilder("module_id\tisoform_id");
    sheet.samples().forEach(sample -> Cells.appendText(header.append('\t'), sample.name()));
    List<T> result = new ArrayList<>();
    outputs
        .get(KIND)
        .write(
            out -> {
              out.write((header + "\n").getBytes(UTF_8));
              try {
                result.add(work.apply((unit, shares) -> writeRows(out, unit, shares)));
              } catch (UncheckedIOException e) {
                throw e.getCause();
              }
            });
    return result.get(0);
  }

  private static void writeRows(OutputStream out, Unit unit, SampleShares module) {
    StringBuilder text = new StringBuilder();
    for (int f = 0; f < unit.isoformIds().size(); f++) {
      Cells.appendText(text, unit.id()).append('\t');
      Cells.appendText(text, unit.isoformIds().get(f));
      for (double[] sample : module.shares()) {
        Numbers.append(text.append('\t'), sample[f]);
      }
      text.append('\n');
    }
    try {
      out.write(text.toString().getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
