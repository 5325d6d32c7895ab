package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isopath.testkit.Genes.gene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isopath.graph.GraphFile;
import org.isopath.graph.Island;
import org.isopath.graph.Transcript;
import org.isopath.testkit.DataFiles;
import org.isopath.testkit.Genes;
import org.isopath.testkit.RealData;
import org.isopath.testkit.Sam;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long reads through the tools, with no other options than short reads need. */
class LongReadsEndToEndTest {
  private static final int[] INCLUDING = {1001, 1500, 2001, 2600, 3001, 3500};
  private static final int[] SKIPPING = {1001, 1500, 3001, 3500};
  private static final String INCLUDING_READ = "500M500N600M400N500M";
  private static final String SKIPPING_READ = "500M1500N500M";

  private Workspace work;

  @BeforeEach
  void makeWorkspace(@TempDir Path folder) {
    work = new Workspace(folder);
    annotate(gene("G").transcript("long", INCLUDING).transcript("short", SKIPPING));
  }

  @ParameterizedTest
  @ValueSource(strings = {"path", "ratio", "bootstrap"})
  void aWholeMoleculeNeedsNoCorrectionForLength(String model) {
    work.count(
        write(new Sam().read(1001, INCLUDING_READ).times(60).read(1001, SKIPPING_READ).times(140)));

    run("estimate-psi", evidence(), "--junctions", work.file("junctions.tsv.gz"), "--model", model)
        .succeeded();

    assertThat(Workspace.column(work.file("psi.tsv"), "type", "psi").get("SE"))
        .isCloseTo(0.3, within(0.01));
    assertThat(psi().get("long")).isCloseTo(0.3, within(0.01));
    run("quantify", evidence(), "--model", "casper").refusedInput("long reads", "casper");
  }

  @Test
  void endsTellAnIsoformFromALongerOneThatContainsIt() {
    annotate(gene("G").transcript("long", INCLUDING).transcript("inner", 2101, 2600, 3001, 3500));
    Sam sam = new Sam().read(1001, INCLUDING_READ).times(200).read(2101, "500M400N500M").times(200);
    // Both isoforms also have a read that broke off at every fifth base of their first exons.
    for (int start = 2001; start < 2500; start += 5) {
      sam.read(start - 1000, (2501 - start) + "M500N600M400N500M");
      sam.read(start, (2601 - start) + "M400N500M").times(start > 2101 ? 2 : 1);
    }

    work.count(write(sam));

    assertThat(psi().get("inner")).isCloseTo(279.0 / 679, within(0.05));
  }

  @Test
  void shortAndLongReadsOfOneSampleAreFittedTogether() throws IOException {
    Path abundances =
        Files.writeString(work.file("abundances"), "transcript_id\ttpm\nlong\t3\nshort\t7\n");
    List<Object> common =
        List.of("--gtf", work.file("gtf"), "--abundances", abundances, "--fragments", 3000);
    ToolRun.of(Dispatcher.tool("simulate-reads"), common, "--prefix", work.file("a")).succeeded();
    ToolRun.of(
            Dispatcher.tool("simulate-reads"),
            common,
            "--long-reads",
            "--truncation",
            1000,
            "--prefix",
            work.file("b"))
        .succeeded();

    double[] widths = new double[3];
    List<List<Path>> samples =
        List.of(
            List.of(work.file("a.bam")),
            List.of(work.file("b.bam")),
            List.of(work.file("a.bam"), work.file("b.bam")));
    for (int i = 0; i < widths.length; i++) {
      work.count(
          samples.get(i).get(0),
          samples.get(i).stream().skip(1).flatMap(bam -> Stream.of("--bam", bam)).toArray());
      run("estimate-psi", evidence(), "--junctions", work.file("junctions.tsv.gz")).succeeded();
      List<String> row = Workspace.rows(work.file("psi.tsv"), "psi", "psi_low", "psi_high").get(0);
      assertThat(Double.parseDouble(row.get(0))).isCloseTo(0.3, within(0.04));
      assertThat(psi().get("long")).isCloseTo(0.3, within(0.04));
      widths[i] = Double.parseDouble(row.get(2)) - Double.parseDouble(row.get(1));
    }

    assertThat(widths[2]).isLessThan(Math.min(widths[0], widths[1]));
  }

  @Test
  void aFullLengthChainBecomesATranscriptAndItsPartsAndErrorsDoNot() throws IOException {
    annotate(gene("G").transcript("short", SKIPPING));
    Sam sam =
        new Sam().read(1001, SKIPPING_READ).times(100).read(1011, "490M500N600M400N490M").times(40);
    sam.read(2101, "500M400N500M")
        .times(60)
        .read(1001, "500M500N603M397N500M")
        .times(6)
        .read(1001, "500M700N99M701N500M")
        .times(4);
    work.count(write(sam));

    run(
            "build-splice-graph",
            "--gtf",
            work.file("gtf"),
            "--junctions",
            work.file("junctions.tsv.gz"))
        .succeeded();

    Island island = GraphFile.read(work.file("graph.json.gz")).islands().get(0);
    assertThat(island.transcripts())
        .filteredOn(one -> one.origin() == Transcript.Origin.NOVEL)
        .map(one -> island.exons(one.isoform()).toString())
        .containsExactly("[1001-1500, 2001-2600, 3001-3500]");
  }

  @Test
  void cellsNeedNoFragmentModel() {
    Sam sam = new Sam();
    for (int cell = 0; cell < 5; cell++) {
      sam.read(1001, INCLUDING_READ)
          .tag("CB:Z:c" + cell)
          .times(30)
          .read(1001, SKIPPING_READ)
          .tag("CB:Z:c" + cell)
          .times(70);
    }
    work.count(write(sam), "--cell-tag", "CB");

    run("brie-fit", "--graph", work.file("graph.json.gz"), "--paths", work.file("paths.tsv.gz"))
        .succeeded();

    assertThat(Workspace.column(work.file("brie.tsv.gz"), "cell", "psi").values())
        .hasSize(5)
        .allSatisfy(psi -> assertThat(psi).isCloseTo(0.3, within(0.02)));
  }

  @Test
  void allelesOfLongReadsGetTheirOwnShares() throws IOException {
    Path vcf =
        Files.writeString(
            work.file("vcf"),
            "#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT s\nchr1 1001 . A G . . . GT 0/1\n"
                .replace(' ', '\t'));
    List<Path> alleles = new ArrayList<>();
    List<Path> models = new ArrayList<>();
    for (String name : List.of("a", "b", "c")) {
      Sam sam = new Sam();
      for (String base : List.of("A", "G")) {
        int included = base.equals("A") ? 30 : 80;
        sam.read(1001, INCLUDING_READ).set(0, 9, base.repeat(1600)).times(included);
        sam.read(1001, SKIPPING_READ).set(0, 9, base.repeat(1000)).times(100 - included);
      }
      work.count(write(sam), "--vcf", vcf, "--sample", name);
      alleles.add(Files.move(work.file("alleles.tsv.gz"), work.file(name + ".alleles")));
      models.add(Files.move(work.file("fraglen.json"), work.file(name + ".fraglen")));
    }

    run(
            "test-pairadise",
            "--graph",
            work.file("graph.json.gz"),
            "--alleles",
            alleles,
            "--fraglen",
            models)
        .succeeded();

    assertThat(Workspace.rows(work.file("pairadise.tsv"), "psi_reference", "psi_test").get(0))
        .map(Double::valueOf)
        .satisfiesExactly(
            psi -> assertThat(psi).isCloseTo(0.3, within(0.02)),
            psi -> assertThat(psi).isCloseTo(0.8, within(0.02)));
  }

  @Test
  void aCohortIsTestedFittedAndReportedWithAWarningIfOnlyOneGroupIsLong() throws IOException {
    StringBuilder sheet = new StringBuilder("sample,condition,time\n");
    List<Path> paths = new ArrayList<>();
    List<Path> models = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Sam sam =
          i < 2
              ? new Sam().read(1001, INCLUDING_READ).times(60).read(1001, SKIPPING_READ).times(140)
              : new Sam().read(1451, "50M500N50M").times(50).read(1451, "50M1500N50M").times(50);
      work.count(write(sam), "--sample", "s" + i);
      paths.add(Files.move(work.file("paths.tsv.gz"), work.file(i + ".paths")));
      models.add(Files.move(work.file("fraglen.json"), work.file(i + ".fraglen")));
      sheet.append("s" + i + (i < 2 ? ",early,0\n" : ",late,9\n"));
    }
    Path samples = Files.writeString(work.file("csv"), sheet);
    Path graph = work.file("graph.json.gz");
    Object[] inputs = {
      "--samples", samples, "--graph", graph, "--paths", paths, "--fraglen", models
    };

    String log = run("test-rmatsiso", inputs).succeeded().err();
    run("dice-fit", inputs).succeeded();
    run(
            "splice-report",
            "--samples",
            samples,
            "--gene",
            "G",
            "--results",
            graph,
            paths,
            models,
            work.file("rmatsiso.tsv"))
        .succeeded();

    assertThat(log).contains("differ in kind of read");
    assertThat(work.file("html")).content().contains("differ in kind of read");
    assertThat(Workspace.rows(work.file("dice.tsv"), "transcript_id", "time", "psi"))
        .filteredOn(row -> row.get(0).equals("long") && row.get(1).equals("0"))
        .singleElement()
        .satisfies(row -> assertThat(Double.valueOf(row.get(2))).isCloseTo(0.3, within(0.02)));
  }

  @RealData
  @Test
  void noisyReadsOfTheSpikeInsGiveTheirShares() {
    work.buildGraph(DataFiles.real("long-reads/sirv-ont/SIRV_C_150601a.gtf"))
        .count(DataFiles.real("long-reads/sirv-ont/simulated.noseq.bam"));

    Map<String, Double> reads =
        Workspace.column(
            DataFiles.real("long-reads/sirv-ont/simulated.truth.tsv"), "transcript_id", "reads");
    Map<String, Double> ofGene = new HashMap<>();
    reads.forEach((id, count) -> ofGene.merge(id.substring(0, 5), count, Double::sum));
    assertThat(
            psi().entrySet().stream()
                .mapToDouble(
                    one ->
                        Math.abs(
                            one.getValue()
                                - reads.getOrDefault(one.getKey(), 0.0)
                                    / ofGene.get(one.getKey().substring(0, 5))))
                .average()
                .orElseThrow())
        .isLessThan(0.012);
  }

  private void annotate(Genes.Builder gene) {
    work.buildGraph(Genes.writeGtf(work.file("gtf"), Genes.graph(gene)));
  }

  private Path write(Sam sam) {
    return sam.write(work.file("sam"));
  }

  private Map<String, Double> psi() {
    return Workspace.column(work.quantify(), "transcript_id", "psi");
  }

  private List<Object> evidence() {
    return List.of(
        "--graph",
        work.file("graph.json.gz"),
        "--paths",
        work.file("paths.tsv.gz"),
        "--fraglen",
        work.file("fraglen.json"));
  }

  private ToolRun run(String tool, Object... options) {
    return ToolRun.of(
        Dispatcher.tool(tool),
        Stream.concat(Stream.of("--prefix", work.prefix()), Arrays.stream(options)).toArray());
  }
}
