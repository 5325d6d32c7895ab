package org.isopath.tools.testrmatsiso;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.isopath.core.Numbers;
import org.isopath.core.io.Outputs;
import org.isopath.core.sample.SampleSheet;
import org.isopath.core.table.Cells;

/** Writes each sample's own shares, with a row per isoform and a column per sample. */
final class ShareMatrix {
  private static final String KIND = "rmatsiso.psi.tsv";

  private ShareMatrix() {}

  static void write(
      Outputs outputs, SampleSheet sheet, List<Unit> units, List<SampleShares> shares) {
    StringBuilder header = new StringBuilder("module_id\tisoform_id");
    sheet.samples().forEach(sample -> Cells.appendText(header.append('\t'), sample.name()));
    outputs
        .get(KIND)
        .write(
            out -> {
              out.write((header + "\n").getBytes(UTF_8));
              for (int i = 0; i < units.size(); i++) {
                out.write(rows(units.get(i), shares.get(i)).getBytes(UTF_8));
              }
            });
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
