package org.isopath.tools.testrmatsiso;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.isopath.testkit.ToolRun;

/** Writes a sample sheet and a table of counts, runs the tool on them, and reads its results. */
final class Experiment {
  private final Path folder;
  private final Rng rng = new Rng(7);
  private final StringBuilder sheet = new StringBuilder();
  private final StringBuilder counts = new StringBuilder("module_id\tisoform_id");
  private final int samples;

  /** Each column is its name and then its value for each sample, between blanks. */
  Experiment(Path folder, String... columns) {
    this.folder = folder;
    samples = columns[0].split(" ", -1).length - 1;
    for (int row = 0; row <= samples; row++) {
      sheet.append(row == 0 ? "sample" : "s" + row);
      for (String column : columns) {
        sheet.append(',').append(column.split(" ", -1)[row]);
      }
      sheet.append('\n');
      counts.append(row == 0 ? "" : "\ts" + row);
    }
    counts.append('\n');
  }

  /** Adds a module; each isoform is its counts between blanks. */
  Experiment module(String id, String... isoforms) {
    for (int f = 0; f < isoforms.length; f++) {
      counts.append(id + "\ti" + f + "\t" + isoforms[f].replace(' ', '\t') + "\n");
    }
    return this;
  }

  /** Adds modules without any change, of 2 to 4 isoforms, with Dirichlet-multinomial counts. */
  Experiment background(int modules, double precision, int depth) {
    for (int module = 0; module < modules; module++) {
      double[] mean = Vectors.softmax(rng.doubles(2 + module % 3, -1.5, 1.5).toArray());
      double[] alpha =
          Vectors.plus(
              new double[mean.length], precision * Math.exp(0.5 * rng.nextGaussian()), mean);
      double[][] shares =
          Stream.generate(() -> rng.nextDirichlet(alpha)).limit(samples).toArray(double[][]::new);
      String[] isoforms = new String[mean.length];
      Arrays.setAll(
          isoforms,
          f ->
              Arrays.stream(shares)
                  .map(one -> "" + rng.nextPoisson(depth * one[f]))
                  .collect(Collectors.joining(" ")));
      module("null" + module, isoforms);
    }
    return this;
  }

  static String words(IntStream counts) {
    return counts.mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  ToolRun run(Object... options) throws IOException {
    return ToolRun.of(
        new TestRmatsiso(),
        "--samples",
        Files.writeString(folder.resolve("samples.csv"), sheet),
        "--counts",
        Files.writeString(folder.resolve("counts.tsv"), counts),
        "--prefix",
        folder.resolve("out"),
        List.of(options));
  }

  Results results(Object... options) throws IOException {
    run(options).succeeded();
    return Results.in(folder);
  }
}
