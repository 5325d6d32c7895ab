package org.isopath.tools.predicteffects.internal.effect;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.table.SheetReader;
import org.isopath.graph.Interval;
import org.isopath.graph.internal.Multimaps;

/** A junction of a cluster from cluster-junctions. */
public record ClusterJunction(String cluster, String id, Interval intron) {
  /**
   * The junctions of {@code P.cluster-introns.tsv} by gene id; the id of those without a gene is
   * NA.
   */
  public static Map<String, List<ClusterJunction>> read(Path file) {
    Map<String, List<ClusterJunction>> byGene = new HashMap<>();
    try (SheetReader sheet =
        SheetReader.open(file, List.of("module_id", "isoform_id", "gene_id", "start", "end"))) {
      while (sheet.next()) {
        long start = sheet.integer(sheet.column("start"));
        long end = sheet.integer(sheet.column("end"));
        if (start < 2 || end < start || end >= Integer.MAX_VALUE) {
          throw sheet.error(start + "-" + end + " is not an intron");
        }
        Multimaps.put(
            byGene,
            sheet.text(sheet.column("gene_id")),
            new ClusterJunction(
                sheet.text(sheet.column("module_id")),
                sheet.text(sheet.column("isoform_id")),
                new Interval((int) start, (int) end)));
      }
    }
    return byGene;
  }
}
