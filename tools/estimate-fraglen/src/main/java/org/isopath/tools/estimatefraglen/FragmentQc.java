package org.isopath.tools.estimatefraglen;

import java.util.LinkedHashMap;
import java.util.Map;
import org.isopath.core.io.MultiQcSection;
import org.isopath.core.io.Outputs;
import org.isopath.model.FragmentCurves;
import org.isopath.model.FragmentModel;
import org.isopath.model.internal.bias.LibraryMeasures;

/** A fragment model's curves and measures for MultiQC. */
final class FragmentQc {
  private static final MultiQcSection LENGTHS =
      curve(
          "lengths",
          "Fragment lengths",
          "The lengths that the estimates allow for. Without pairs they are assumed, not measured.",
          "Length (bases)",
          "Percent of fragments");

  private static final MultiQcSection STARTS =
      curve(
          "starts",
          "Fragment starts",
          "Where fragments start along a transcript. A rise to the right is a 3' bias.",
          "Percent of the way from 5' to 3'",
          "Rate, where even is 1");

  private static final MultiQcSection BIASES =
      new MultiQcSection(
          "biases",
          "Biases",
          "What was learned about each library. Groups that differ in these can show false changes in splicing.",
          "table",
          Map.of("format", "{:,.2f}"));

  private FragmentQc() {}

  static void write(Outputs outputs, FragmentModel model) {
    // Long reads are not fragments, so a sample of them alone has empty curves.
    boolean cut = model.longReads().share() < 1;
    LENGTHS.write(outputs, model.sample(), cut ? byName(FragmentCurves.lengths(model)) : Map.of());
    STARTS.write(outputs, model.sample(), cut ? byName(FragmentCurves.starts(model)) : Map.of());
    BIASES.write(outputs, model.sample(), biases(model));
  }

  private static Map<String, Double> biases(FragmentModel model) {
    LibraryMeasures measures = model.measures();
    Map<String, Double> values = new LinkedHashMap<>();
    values.put(
        "Mean fragment length",
        model.longReads().share() < 1 ? model.summary().meanLength() : Double.NaN);
    values.put("Percent coverage at 2 kb", 100 * measures.coverageAt2kb());
    values.put("Percent unspliced", 100 * measures.unsplicedShare());
    values.put("GC bias (log2)", measures.gcBias());
    values.values().removeIf(value -> !Double.isFinite(value));
    return values;
  }

  private static MultiQcSection curve(
      String name, String title, String description, String x, String y) {
    Map<String, Object> settings = Map.of("xlab", x, "ylab", y, "ymin", 0);
    return new MultiQcSection(name, title, description, "linegraph", settings);
  }

  private static Map<String, Double> byName(FragmentCurves.Curve curve) {
    return MultiQcSection.points(curve.x(), curve.y());
  }
}
