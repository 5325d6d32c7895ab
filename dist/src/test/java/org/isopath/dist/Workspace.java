package org.isopath.dist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopath.core.table.SheetReader;
import org.isopath.testkit.ToolRun;
import org.isopath.tools.buildsplicegraph.BuildSpliceGraph;
import org.isopath.tools.countexonpaths.CountExonPaths;
import org.isopath.tools.estimatefraglen.EstimateFraglen;
import org.isopath.tools.estimatepsi.EstimatePsi;
import org.isopath.tools.quantify.Quantify;

/** Runs the tools one after the other in a folder, all with one prefix. */
record Workspace(Path folder) {
  Path prefix() {
    return folder.resolve("p");
  }

  Path file(String kind) {
    return folder.resolve("p." + kind);
  }

  Workspace buildGraph(Path annotation, Object... options) {
    ToolRun.of(new BuildSpliceGraph(), "--gtf", annotation, "--prefix", prefix(), List.of(options))
        .succeeded();
    return this;
  }

  /** Counts and estimates the fragment model. */
  Workspace count(Path bam, Object... options) {
    ToolRun.of(
            new CountExonPaths(),
            "--graph",
            file("graph.json.gz"),
            "--bam",
            bam,
            "--prefix",
            prefix(),
            List.of(options))
        .succeeded();
    ToolRun.of(new EstimateFraglen(), "--library", file("library.json"), "--prefix", prefix())
        .succeeded();
    return this;
  }

  /** Returns the isoform table. */
  Path quantify(Object... options) {
    ToolRun.of(
            new Quantify(),
            List.of("--graph", file("graph.json.gz"), "--paths", file("paths.tsv.gz")),
            List.of("--fraglen", file("fraglen.json"), "--prefix", prefix()),
            List.of(options))
        .succeeded();
    return file("isoforms.tsv");
  }

  /** Returns the table of events. */
  Path estimatePsi(Object... options) {
    ToolRun.of(
            new EstimatePsi(),
            List.of("--graph", file("graph.json.gz"), "--paths", file("paths.tsv.gz")),
            List.of("--junctions", file("junctions.tsv.gz"), "--fraglen", file("fraglen.json")),
            List.of("--prefix", prefix()),
            List.of(options))
        .succeeded();
    return file("psi.tsv");
  }

  /** The cells of some columns, row by row. */
  static List<List<String>> rows(Path table, String... columns) {
    List<List<String>> rows = new ArrayList<>();
    try (SheetReader sheet = SheetReader.open(table, List.of(columns))) {
      while (sheet.next()) {
        rows.add(List.of(columns).stream().map(name -> sheet.text(sheet.column(name))).toList());
      }
    }
    return rows;
  }

  /** A column of numbers by the text of another, without missing values. */
  static Map<String, Double> column(Path table, String key, String value) {
    Map<String, Double> values = new HashMap<>();
    rows(table, key, value).stream()
        .filter(row -> !row.get(1).equals("NA"))
        .forEach(row -> values.put(row.get(0), Double.parseDouble(row.get(1))));
    return values;
  }
}
