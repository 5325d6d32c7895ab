package org.isopath.tools.countexonpaths;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.counts.CellPaths;
import org.isopath.counts.Fate;
import org.isopath.counts.Library;
import org.isopath.graph.SpliceGraph;
import org.isopath.testkit.DataFiles;
import org.isopath.testkit.Genes;
import org.isopath.testkit.Sam;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CellCountingTest {
  private static final SpliceGraph GRAPH =
      Genes.graph(
          Genes.gene("G")
              .transcript("a", 101, 200, 301, 400, 501, 600)
              .transcript("b", 101, 200, 501, 600),
          Genes.gene("H").transcript("c", 1001, 1200));
  private static final String INCLUDES = "20M100N20M";
  private static final String SKIPS = "20M300N20M";

  @TempDir Path folder;

  private final Sam sam = new Sam("chr1");

  @Test
  void countsEachFileAsItWouldBeCountedAlone() {
    List<Path> bams =
        Stream.of("group2_1", "group1_1")
            .map(name -> DataFiles.project("test-data/" + name + ".bam"))
            .toList();
    SpliceGraph graph =
        Genes.graph(
            Genes.gene("G")
                .on("chrA")
                .transcript("a", 1001, 1400, 1901, 2020, 2501, 3000)
                .transcript("b", 1001, 1400, 2501, 3000));
    run(graph, "--bam", bams, "--per-cell").succeeded();
    CellPaths together = CellPaths.read(folder.resolve("out.paths.tsv.gz"), graph);

    assertThat(together.cells()).containsExactly("group2_1", "group1_1");
    for (int cell = 0; cell < 2; cell++) {
      String name = together.cells().get(cell);
      run(graph, "--bam", bams.get(cell), "--sample", name).succeeded();
      assertThat(describe(together).filter(line -> line.startsWith(name)))
          .hasSizeGreaterThan(5)
          .containsExactlyElementsOf(
              describe(CellPaths.read(folder.resolve("out.paths.tsv.gz"), graph)).toList());
    }
  }

  @Test
  void takesCellsAndTheirLanesFromASheet() throws IOException {
    new Sam("chr1").read(181, SKIPS).write(folder.resolve("1.sam"));
    new Sam("chr1").write(folder.resolve("2.sam"));
    new Sam("chr1").read(181, SKIPS).times(2).write(folder.resolve("3.sam"));
    Path sheet =
        Files.writeString(
            folder.resolve("cells.csv"), "sample,bam\nx,1.sam\nempty,2.sam\nx,3.sam\n");

    assertThat(run(GRAPH, "--samples", sheet).succeeded().err())
        .contains("these cells have none: empty");

    assertThat(counts().cells()).containsExactly("x", "empty");
    assertThat(describe(counts())).containsExactly("x .[0, 2][] 3.0");
  }

  @Test
  void countsAUmiOnceInEachCellAndGene() {
    sam.read(181, SKIPS).tag("XC:Z:TT").tag("XM:Z:AAA").times(5);
    sam.read(181, SKIPS).tag("XC:Z:TT").tag("XM:Z:AAC");
    sam.read(181, SKIPS).tag("XC:Z:GG").tag("XM:Z:AAA");
    sam.read(1001, "40M").tag("XC:Z:GG").tag("XM:Z:AAA");
    sam.read(181, SKIPS).tag("XC:Z:GG").tag("XM:Z:-");
    sam.read(181, SKIPS).tag("XM:Z:AAA");

    run("--cell-tag", "XC", "--umi-tag", "XM").succeeded();

    assertThat(describe(counts()))
        .containsExactly("GG .[0, 2][] 1.0", "TT .[0, 2][] 2.0", "GG .[0][] 1.0");
    Library library = Library.read(folder.resolve("out.library.json"));
    assertThat(
            Stream.of(Fate.COUNTED, Fate.UMI_COPY, Fate.NO_UMI, Fate.NO_CELL).map(library::count))
        .containsExactly(4L, 4L, 1L, 1L);
    assertThat(library.fragments()).isEqualTo(10);
  }

  @Test
  void picksTheReadOfAUmiEvenlyAndInAnyOrder() {
    for (int umi = 0; umi < 400; umi++) {
      sam.read(181, INCLUDES).tag("CB:i:7").tag("UB:i:" + umi);
      sam.read(181, SKIPS).tag("CB:i:7").tag("UB:i:" + umi);
    }
    run("--cell-tag", "CB", "--umi-tag", "UB").succeeded();
    CellPaths ordered = counts();
    sam.shuffled(1);

    run("--cell-tag", "CB", "--umi-tag", "UB").succeeded();

    assertThat(describe(counts())).containsExactlyElementsOf(describe(ordered).toList());
    assertThat(ordered.cells()).containsExactly("7");
    assertThat(ordered.islands().get(0).get(0).fragments()[0]).isBetween(165f, 235f);
  }

  @Test
  void keepsTheListedBarcodesInTheirOrder() throws IOException {
    for (String barcode : List.of("AA-1", "CC-1", "GG-1")) {
      sam.pair(111, "40M", 521, "40M").tag("CB:Z:" + barcode).times(2);
    }
    Path list =
        Files.writeString(folder.resolve("list"), "\"barcode\",type\r\nGG-1,x\r\n\r\nAA-1,y\r\n");

    run("--cell-tag", "CB", "--barcodes", list).succeeded();

    assertThat(describe(counts())).containsExactly("GG-1 .[0][2] 2.0", "AA-1 .[0][2] 2.0");
  }

  @Test
  void namesTheTagOrTheBarcodesThatDoNotMatch() throws IOException {
    sam.read(181, SKIPS).tag("CB:Z:AA-1");
    Path list = Files.writeString(folder.resolve("list"), "AA\n");

    run("--cell-tag", "XC").refusedInput("cells.sam", "tag XC");
    run("--cell-tag", "CB", "--umi-tag", "UB").refusedInput("cells.sam", "tag UB");
    run("--cell-tag", "CB", "--barcodes", list)
        .refusedInput("no barcode matches", "'AA'", "'AA-1'");
  }

  @Test
  void refusesOptionsThatDoNotGoTogether() {
    run("--umi-tag", "UB").refusedUsage("--umi-tag needs");
    run("--cell-tag", "CELL").refusedUsage("two characters");
    run("--per-cell", "--multimappers", "weight").refusedUsage("whole fragments");
    run("--per-cell", "--bam", "other/cells.bam").refusedUsage("both be cell 'cells'");
  }

  private ToolRun run(String option, Object... more) {
    return run(GRAPH, "--bam", sam.write(folder.resolve("cells.sam")), option, List.of(more));
  }

  private ToolRun run(SpliceGraph graph, Object... options) {
    Object[] common = {
      "--graph", Genes.writeGraph(folder.resolve("graph"), graph), "--prefix", folder.resolve("out")
    };
    return ToolRun.of(
        new CountExonPaths(), Stream.concat(Stream.of(common), Stream.of(options)).toArray());
  }

  private CellPaths counts() {
    return CellPaths.read(folder.resolve("out.paths.tsv.gz"), GRAPH);
  }

  private static Stream<String> describe(CellPaths counts) {
    return counts.islands().stream()
        .flatMap(List::stream)
        .flatMap(
            path ->
                IntStream.range(0, path.cells().length)
                    .mapToObj(
                        i ->
                            counts.cells().get(path.cells()[i])
                                + " "
                                + path.path()
                                + " "
                                + path.fragments()[i]));
  }
}
