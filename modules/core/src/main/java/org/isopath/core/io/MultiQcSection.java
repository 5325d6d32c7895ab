package org.isopath.core.io;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * A plot or table of a MultiQC report. Each sample writes its part to {@code P.<name>_mqc.json},
 * and MultiQC joins the parts that have one name.
 *
 * @param plotType MultiQC's name for it, such as {@code bargraph}
 * @param settings what MultiQC calls {@code pconfig}
 */
public record MultiQcSection(
    String name, String title, String description, String plotType, Map<String, Object> settings) {

  /**
   * The points of a line, whose {@code x} are not negative. From 1.25 on MultiQC sorts these keys
   * as text, so they have leading zeros. A list of pairs would stop earlier versions.
   */
  public static Map<String, Double> points(int[] x, double[] y) {
    Map<String, Double> points = new LinkedHashMap<>();
    for (int i = 0; i < x.length; i++) {
      points.put(String.format(Locale.ROOT, "%06d", x[i]), y[i]);
    }
    return points;
  }

  /** Writes the {@code values} of one sample, in their order. */
  public void write(Outputs outputs, String sample, Map<String, ?> values) {
    Map<String, Object> plot = new TreeMap<>(settings);
    plot.put("id", "isopath_" + name + "_plot");
    plot.put("title", "isopath: " + title);
    Map<String, Object> content = new LinkedHashMap<>();
    content.put("id", "isopath_" + name);
    content.put("parent_id", "isopath");
    content.put("parent_name", "isopath");
    content.put("parent_description", "Alternative-splicing analysis from RNA-seq.");
    content.put("section_name", title);
    content.put("description", description);
    content.put("plot_type", plotType);
    content.put("pconfig", plot);
    // MultiQC puts a sample's name into its page as it is, where these would be markup.
    content.put("data", Map.of(sample.replaceAll("[<>&\"'\\\\]", "_"), values));
    JsonFile.writePlain(outputs.get(name + "_mqc.json"), content);
  }
}
