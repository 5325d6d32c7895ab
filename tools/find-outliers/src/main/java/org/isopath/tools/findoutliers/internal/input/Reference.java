package org.isopath.tools.findoutliers.internal.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.isopath.cohort.internal.input.Unit;
import org.isopath.core.InputException;
import org.isopath.core.Numbers;
import org.isopath.core.io.Format;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.StampedReader;
import org.isopath.counts.StampedWriter;
import org.isopath.tools.findoutliers.internal.fit.IsoformModel;
import org.isopath.tools.findoutliers.internal.fit.Scatter;

/**
 * A fitted cohort. It has no sample's name, counts or factor scores.
 *
 * @param graph the digest of the graph of its path counts; empty for a table of counts
 */
public record Reference(Path file, String graph, List<Entry> modules) {
  public static final String KIND = "reference.tsv.gz";

  private static final Format FORMAT = new Format("isopath-outlier-reference", 1, "find-outliers");
  private static final List<String> COLUMNS =
      List.of(
          "module_id",
          "gene_id",
          "gene_name",
          "fragments",
          "isoform_id",
          "coefficients",
          "variances",
          "scatter",
          "spread");

  /** Numbers are stored in steps of one over these. */
  private static final double FINE = 10_000;

  private static final double COARSE = 10;

  /** No stored number is larger. */
  private static final double MOST = 1e6;

  /**
   * One module.
   *
   * @param fragments those of the whole cohort
   * @param models the fit of each isoform
   */
  public record Entry(Unit unit, double fragments, List<IsoformModel> models) {}

  public int factors() {
    return modules.get(0).models().get(0).coefficients().length - 1;
  }

  public static void write(Output output, String graph, List<Entry> modules) {
    output.write(
        out -> {
          StampedWriter table = new StampedWriter(out, FORMAT, new Stamp("", graph), COLUMNS);
          for (Entry module : modules) {
            write(table, module);
          }
          table.finish();
        });
  }

  public static Reference read(Path file) {
    List<Entry> modules = new ArrayList<>();
    try (StampedReader table = StampedReader.open(file, FORMAT, COLUMNS)) {
      int size = -1;
      while (table.nextRow()) {
        Unit unit = new Unit(table.text(), table.text(), table.text(), new ArrayList<>());
        double fragments = table.amount();
        if (modules.isEmpty() || !modules.get(modules.size() - 1).unit().id().equals(unit.id())) {
          modules.add(new Entry(unit, fragments, new ArrayList<>()));
        }
        Entry module = modules.get(modules.size() - 1);
        module.unit().isoformIds().add(table.text());
        double[] coefficients = numbers(table, size);
        size = coefficients.length;
        double[] variances = numbers(table, size);
        double[] scatter = numbers(table, 3);
        if (DoubleStream.concat(Arrays.stream(variances), Arrays.stream(scatter))
                .anyMatch(value -> value < 0)
            || scatter[2] < 1) {
          throw table.damaged("a variance or a count is out of range");
        }
        module
            .models()
            .add(
                new IsoformModel(
                    coefficients,
                    variances,
                    new Scatter(scatter[0], scatter[1], scatter[2]),
                    numbers(table, IsoformModel.SPREADS)));
      }
      if (modules.isEmpty()) {
        throw table.damaged("the file has no modules");
      }
      return new Reference(file, table.stamp().graph(), modules);
    }
  }

  /** Refuses counts that were not made as those of the reference were. */
  public void requireGraph(String digest) {
    if (graph.equals(digest)) {
      return;
    }
    String problem;
    if (graph.isEmpty()) {
      problem = "was made from a table of counts; give the new samples with --counts";
    } else if (digest.isEmpty()) {
      problem = "was made from path counts; give the new samples with --graph and --paths";
    } else {
      problem =
          "was made with another annotation (graph %s, not %s); count the new samples with the graph of the reference"
              .formatted(graph, digest);
    }
    throw InputException.in(file, "this reference " + problem);
  }

  private static void write(StampedWriter table, Entry module) throws IOException {
    Unit unit = module.unit();
    for (int f = 0; f < module.models().size(); f++) {
      StringBuilder row = table.row();
      String fragments = Long.toString(Math.min(Integer.MAX_VALUE, Math.round(module.fragments())));
      for (String cell :
          List.of(unit.id(), unit.geneId(), unit.geneName(), fragments, unit.isoformIds().get(f))) {
        row.append(cell.replace('\t', ' ')).append('\t');
      }
      IsoformModel model = module.models().get(f);
      append(row, model.coefficients(), FINE).append('\t');
      append(row, model.variances(), FINE).append('\t');
      Scatter scatter = model.scatter();
      append(
              row,
              new double[] {
                scatter.spread(),
                Math.min(MOST, scatter.information()),
                Math.min(MOST, scatter.samples())
              },
              FINE)
          .append('\t');
      append(row, model.spreadLogWeights(), COARSE);
      table.endRow();
    }
  }

  private static StringBuilder append(StringBuilder row, double[] values, double steps) {
    for (int i = 0; i < values.length; i++) {
      Numbers.append(i == 0 ? row : row.append(','), Math.rint(values[i] * steps) / steps);
    }
    return row;
  }

  /** The next cell, a list of {@code count} numbers; of any length if that is negative. */
  private static double[] numbers(StampedReader table, int count) {
    String[] items = table.text().split(",", -1);
    try {
      double[] values = Arrays.stream(items).mapToDouble(Double::parseDouble).toArray();
      if ((count < 0 || values.length == count)
          && Arrays.stream(values).allMatch(value -> Math.abs(value) <= MOST)) {
        return values;
      }
    } catch (NumberFormatException e) {
      throw table.damaged("a list has something other than numbers");
    }
    throw table.damaged("a list has too many, too few or too large numbers");
  }
}
