package org.isopath.tools.splicereport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.isopath.core.io.Output;
import org.isopath.core.io.Stamp;
import org.isopath.counts.Junction;
import org.isopath.counts.JunctionsFile;
import org.isopath.graph.Strand;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tracks for IGV, whose positions start at 0. */
class IgvTest {
  @TempDir Path folder;
  @TempDir Path out;

  @Test
  void writesChangesJunctionsAndCoverageOfEachGroup() throws IOException {
    Experiment experiment = new Experiment(folder, "SKIP").complete();
    for (String sample : List.of("a1", "a2")) {
      int depth = sample.equals("a1") ? 10 : 5;
      experiment.paths(sample, position -> position == 1001 ? depth : 0, Experiment.read(10, 0, 1));
      JunctionsFile.write(
          Output.direct(folder.resolve(sample + ".junctions.tsv.gz")),
          new Stamp(sample, experiment.graph.digest(), 8),
          List.of(
              new Junction(
                  "chr1", 401, 1000, Strand.PLUS, true, 50, new int[] {50}, new double[] {depth})));
    }

    WrittenPage.of(out, "--results", folder, "--igv");

    assertThat(rows("b_vs_a_events_test-pairadise.changes.bed"))
        .containsExactly(
            "chr1 100 2300 SKIP|" + Experiment.EVENT + "|delta_psi=0.25 0 + 100 2300 213,94,0");
    assertThat(rows("a.junctions.bed"))
        .containsExactly("chr1 399 1001 15 15 + 399 1001 0 2 1,1 0,601");
    assertThat(rows("a.coverage.bedgraph.gz")).containsExactly("chr1 1000 1050 7.5");
  }

  @Test
  void takesJunctionsFromATableOfCountsAndSaysWhatItCannotWrite() throws IOException {
    Experiment experiment = new Experiment(folder, "SKIP");
    experiment.table("sheet.tsv", "sample condition", "s1 ../a", "s2 ../a", "s3 b");
    experiment.table("counts.tsv", "module_id isoform_id s1 s2 s3", "m chr1:401-1000:- 3 4 0");
    experiment.table("psi.tsv", "module_id isoform_id s1 s2 s3", "m chr1:401-1000:- 1 1 1");

    ToolRun run = WrittenPage.run(out, "--results", folder, "--igv").succeeded();

    assertThat(rows("_a.junctions.bed"))
        .containsExactly("chr1 399 1001 7 7 - 399 1001 0 2 1,1 0,601");
    assertThat(out.resolve("page.igv").toFile().list()).hasSize(1);
    assertThat(run.err()).contains("no tracks of changes", "nor of coverage");
  }

  /** The lines after the track line, with blanks for tabs. */
  private List<String> rows(String name) throws IOException {
    try (InputStream file = Files.newInputStream(out.resolve("page.igv").resolve(name));
        InputStream in = name.endsWith(".gz") ? new GZIPInputStream(file) : file) {
      return new String(in.readAllBytes(), UTF_8).replace('\t', ' ').lines().skip(1).toList();
    }
  }
}
