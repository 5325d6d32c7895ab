package org.isopath.tools.estimatefraglen;

import java.util.Map;
import org.isopath.core.io.MultiQcSection;
import org.isopath.core.io.Outputs;
import org.isopath.model.FragmentCurves;
import org.isopath.model.FragmentModel;

/** A fragment model's curves for MultiQC. */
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

  private FragmentQc() {}

  static void write(Outputs outputs, FragmentModel model) {
    // Long reads are not fragments, so a sample of them alone has empty curves.
    boolean cut = model.longReads().share() < 1;
    LENGTHS.write(outputs, model.sample(), cut ? byName(FragmentCurves.lengths(model)) : Map.of());
    STARTS.write(outputs, model.sample(), cut ? byName(FragmentCurves.starts(model)) : Map.of());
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
