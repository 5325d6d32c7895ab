package org.isopath.tools.exportqtl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.isopath.core.io.Inputs;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportQtlTest {
  private static final int SAMPLES = 19;

  @TempDir Path folder;
  private final StringBuilder counts = new StringBuilder();

  @Test
  void sharesBecomeNormalQuantilesAndAGenesPhenotypesShareItsSpan() throws IOException {
    module("late", "G", 5001, sample -> 10 + sample);
    module("other", "H", 3001, sample -> 50 - sample);
    module("early", "G", 1001, sample -> sample == 3 ? -1 : 10 + sample);
    module("flat", "G", 9001, sample -> 10);
    module("thin", "G", 9501, sample -> sample < 8 ? -1 : sample);
    assertThat(run().succeeded().err())
        .contains("3 phenotypes in 2 groups", "2 above --max-missing", "2 that hardly vary");
    List<List<String>> bed = rows("qtltools.bed.gz");
    assertThat(bed.get(0)).startsWith("#Chr", "start", "end", "pid", "gid", "strand", "person0");
    // The quantiles of 1/20, 2/20 and 10/20, from a table of the normal distribution.
    assertThat(bed.get(1))
        .startsWith(
            "chr1", "1000", "5201", "late|chr1:5001-5101:+", "G", "+", "-1.6449", "-1.2816");
    assertThat(bed.get(1).get(6 + 9)).isEqualTo("0");
    assertThat(bed.get(2)).startsWith("chr1", "1000", "5201");
    assertThat(bed.get(2).get(6 + 3)).isEqualTo("0");
    assertThat(rows("tensorqtl.bed.gz").get(3))
        .startsWith("chr1", "3000", "3201", "other|chr1:3001-3101:+", "1.6449");
    assertThat(rows("groups.tsv")).extracting(row -> row.get(1)).containsExactly("G", "G", "H");
    assertThat(rows("phenotypes.tsv").get(1))
        .containsExactly(
            "late|chr1:5001-5101:+", "G", "late", "chr1:5001-5101:+", "NA", "chr1:5001-5201");
  }

  @Test
  void theFirstComponentFindsAHiddenBatch() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      int effect = random.nextInt(41) - 20;
      module(
          "m" + i,
          "G" + i,
          1000 * i + 1,
          sample -> 40 + random.nextInt(10) + (sample % 3 == 0 ? effect : 0));
    }
    run("--covariates", "sex").succeeded();
    List<List<String>> covariates = rows("covariates.tsv");
    assertThat(covariates)
        .extracting(row -> row.get(0))
        .containsExactly("id", "sex", "splicing_pc1");
    List<Boolean> signs =
        covariates.get(2).stream().skip(1).map(value -> value.startsWith("-")).toList();
    IntStream.range(0, SAMPLES)
        .forEach(
            sample ->
                assertThat(signs.get(sample).equals(signs.get(0))).isEqualTo(sample % 3 == 0));
    run("--pcs", 17).refusedInput("too few for 17 covariates");
  }

  @Test
  void idsWithoutCoordinatesNeedPositions() throws IOException {
    module("m", "G", 1001, sample -> 10 + sample);
    counts.replace(0, counts.length(), counts.toString().replace("chr1:", "t"));
    run().refusedInput("2 without a position", "--positions");
    run("--positions", Files.writeString(folder.resolve("bed"), "7\t10\t20\tG\t.\t-\n"))
        .succeeded();
    assertThat(rows("qtltools.bed.gz").get(1)).startsWith("7", "10", "20").contains("-");
  }

  @Test
  void positionsThatCannotBeUsedAreRefused() throws IOException {
    module("m", "G", 1001, sample -> 10 + sample);
    Path bed = folder.resolve("bed");

    run(
            "--positions",
            Files.writeString(bed, "Genes\nchr\tstart\tend\tid\n7\t1e+05\t200000.0\tG\n"))
        .succeeded();
    assertThat(rows("qtltools.bed.gz").get(1)).startsWith("7", "100000", "200000");
    run("--positions", Files.writeString(bed, "7\tNA\t20\tG\n7\t10\t20\tm\n"))
        .refusedInput("line 1");
    run("--positions", Files.writeString(bed, "7\t10\t20\tG.1\n"))
        .refusedInput("it has G.1", "have 'G'");
    run("--positions", Files.writeString(bed, "")).refusedInput("found no line of BED");
  }

  @Test
  void aSmallCohortIsRefused() throws IOException {
    Path sheet = Files.writeString(folder.resolve("few"), "sample\na\nb\n");
    ToolRun.of(
            new ExportQtl(),
            "--samples",
            sheet,
            "--counts",
            sheet,
            "--prefix",
            folder.resolve("out"))
        .refusedInput("2 samples is too small");
  }

  /**
   * A module of two junctions with 100 reads; a negative number leaves the sample without reads.
   */
  private void module(String id, String gene, int start, IntUnaryOperator readsOfFirst) {
    int[] reads = IntStream.range(0, SAMPLES).map(readsOfFirst).toArray();
    for (int isoform = 1; isoform <= 2; isoform++) {
      counts.append("%s\tchr1:%s-%s:+\t%s".formatted(id, start, start + 100 * isoform, gene));
      for (int first : reads) {
        counts.append('\t').append(first < 0 ? 0 : isoform == 1 ? first : 100 - first);
      }
      counts.append('\n');
    }
  }

  private ToolRun run(Object... options) throws IOException {
    StringBuilder sheet = new StringBuilder("sample,vcf_sample,sex\n");
    StringBuilder header = new StringBuilder("module_id\tisoform_id\tgene_id");
    for (int sample = 0; sample < SAMPLES; sample++) {
      sheet.append("s%s,person%s,%s\n".formatted(sample, sample, sample % 2 == 0 ? "f" : "m"));
      header.append("\ts").append(sample);
    }
    return ToolRun.of(
        new ExportQtl(),
        List.of("--samples", Files.writeString(folder.resolve("sheet"), sheet)),
        List.of("--counts", Files.writeString(folder.resolve("counts"), header + "\n" + counts)),
        List.of("--prefix", folder.resolve("out")),
        List.of(options));
  }

  private List<List<String>> rows(String kind) throws IOException {
    try (InputStream in = Inputs.open(folder.resolve("out." + kind))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(line -> List.of(line.split("\t", -1)))
          .toList();
    }
  }
}
