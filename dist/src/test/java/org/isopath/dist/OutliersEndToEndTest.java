package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.isopath.testkit.Genes.gene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.OutlierRow;
import org.isopath.testkit.Genes;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * From reads to outliers, by path counts: a cryptic exon and a retained intron, both unannotated.
 */
class OutliersEndToEndTest {
  private static final int SAMPLES = 10;
  private static final int[] USUAL = {1001, 1400, 3001, 3300, 3901, 4200, 6001, 6200, 8001, 8500};

  @TempDir Path folder;

  @Test
  void eachPatientsDefectIsFoundInTheCohortAndAgainstItsReference() throws IOException {
    Genes.Builder real =
        gene("G")
            .transcript("usual", USUAL)
            .transcript(
                "cryptic", 1001, 1400, 2001, 2120, 3001, 3300, 3901, 4200, 6001, 6200, 8001, 8500)
            .transcript("retained", 1001, 1400, 3001, 4200, 6001, 6200, 8001, 8500);
    Path truth = Genes.writeGtf(file("real.gtf"), Genes.graph(real));
    Path annotation =
        Genes.writeGtf(file("known.gtf"), Genes.graph(gene("G").transcript("usual", USUAL)));
    run("build-splice-graph", "known", "--gtf", annotation, "--all-introns").succeeded();
    for (int sample = 0; sample < SAMPLES; sample++) {
      String defect = sample == 0 ? "cryptic,40\n" : sample == 1 ? "retained,40\n" : "";
      Path tpm = Files.writeString(file("tpm.csv"), "Name,TPM\nusual,60\n" + defect);
      run(
              "simulate-reads",
              "s" + sample,
              "--gtf",
              truth,
              "--abundances",
              tpm,
              "--fragments",
              800,
              "--seed",
              sample)
          .succeeded();
    }
    count(0, "known");
    run(
            "build-splice-graph",
            "genes",
            "--gtf",
            annotation,
            "--all-introns",
            "--junctions",
            file("s0.junctions.tsv.gz"))
        .succeeded();
    IntStream.range(0, SAMPLES).forEach(sample -> count(sample, "genes"));

    findOutliers("genes", SAMPLES, "--write-reference").succeeded();
    assertDefectsAreFound();
    findOutliers("genes", 2, "--reference", file("p.reference.tsv.gz")).succeeded();
    assertDefectsAreFound();

    count(0, "known");
    findOutliers("known", 1, "--reference", file("p.reference.tsv.gz"))
        .refusedInput("another annotation");
  }

  private void assertDefectsAreFound() {
    List<OutlierRow> calls =
        OutlierRow.TABLE.read(file("p.outliers.tsv")).stream()
            .filter(row -> row.fdr() < 1e-3)
            .toList();
    assertThat(calls)
        .map(OutlierRow::sample, OutlierRow::change)
        .containsExactly(tuple("s0", "cryptic_exon"), tuple("s1", "intron_retention"));
    assertThat(calls).allSatisfy(row -> assertThat(row.deltaPsi()).isCloseTo(0.4, within(0.12)));
  }

  private void count(int sample, String graph) {
    String name = "s" + sample;
    run(
            "count-exon-paths",
            name,
            "--graph",
            file(graph + ".graph.json.gz"),
            "--bam",
            file(name + ".bam"))
        .succeeded();
    run("estimate-fraglen", name, "--library", file(name + ".library.json")).succeeded();
  }

  private ToolRun findOutliers(String graph, int samples, Object... options) {
    List<Path> paths =
        IntStream.range(0, samples).mapToObj(i -> file("s" + i + ".paths.tsv.gz")).toList();
    List<Path> models =
        IntStream.range(0, samples).mapToObj(i -> file("s" + i + ".fraglen.json")).toList();
    return run(
        "find-outliers",
        "p",
        "--graph",
        file(graph + ".graph.json.gz"),
        "--paths",
        paths,
        "--fraglen",
        models,
        List.of(options));
  }

  /** An option may be a list of words. */
  private ToolRun run(String tool, String prefix, Object... options) {
    Object[] words =
        Stream.concat(Stream.of("--prefix", file(prefix)), Stream.of(options)).toArray();
    return ToolRun.of(Dispatcher.tool(tool), words);
  }

  private Path file(String name) {
    return folder.resolve(name);
  }
}
