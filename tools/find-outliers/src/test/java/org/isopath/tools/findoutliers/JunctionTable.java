package org.isopath.tools.findoutliers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.stats.Rng;

/** Builds a table of junction counts for the samples s0, s1, ... */
final class JunctionTable {
  private final int samples;
  private final Rng rng;
  private final Map<String, int[]> rows = new LinkedHashMap<>();

  JunctionTable(int samples, long seed) {
    this.samples = samples;
    rng = new Rng(seed);
  }

  /** Adds a junction of a cluster, whose gene has the cluster's name up to any dot. */
  JunctionTable junction(String cluster, String junction, IntUnaryOperator reads) {
    String gene = cluster.replaceFirst("\\..*", "");
    rows.put(
        cluster + "\t" + junction + "\t" + gene, IntStream.range(0, samples).map(reads).toArray());
    return this;
  }

  /** Adds a cluster of two junctions from {@code start}, with 100 reads and the second's shares. */
  JunctionTable cluster(String name, int start, IntToDoubleFunction share) {
    int[] reads = new int[samples];
    Arrays.setAll(reads, sample -> rng.nextBinomial(100, share.applyAsDouble(sample)));
    return junction(name, intron(start, start + 500), sample -> 100 - reads[sample])
        .junction(name, intron(start, start + 600), sample -> reads[sample]);
  }

  /** Adds clusters whose logits vary by 0.15, and in the given samples by a shift of their own. */
  JunctionTable background(int clusters, IntPredicate shifted) {
    for (int index = 0; index < clusters; index++) {
      Rng fixed = new Rng(index);
      double mean = fixed.nextGaussian();
      double shift = fixed.nextGaussian();
      cluster(
          "g" + index,
          1_000_000 + 1000 * index,
          sample ->
              1
                  / (1
                      + Math.exp(
                          mean + (shifted.test(sample) ? shift : 0) + 0.15 * rng.nextGaussian())));
    }
    return this;
  }

  Path write(Path file) throws IOException {
    StringBuilder text = new StringBuilder("module_id\tisoform_id\tgene_id");
    IntStream.range(0, samples).forEach(sample -> text.append("\ts").append(sample));
    rows.forEach(
        (name, reads) ->
            text.append('\n')
                .append(name)
                .append('\t')
                .append(
                    Arrays.stream(reads)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining("\t"))));
    return Files.writeString(file, text + "\n");
  }

  static String intron(int start, int end) {
    return "chr1:" + start + "-" + end + ":+";
  }
}
