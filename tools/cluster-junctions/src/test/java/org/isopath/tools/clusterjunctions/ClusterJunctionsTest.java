package org.isopath.tools.clusterjunctions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.isopath.testkit.Genes.gene;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.core.io.Inputs;
import org.isopath.testkit.Genes;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A junction here is its intron's first and last base, its strand as STAR has it, and its reads.
 */
class ClusterJunctionsTest {
  private static final String CASSETTE = "201 300 1 40,401 500 1 30,201 500 1 10";

  @TempDir Path folder;

  @Test
  void filesOfAnyDialectSpellingAndStrandGiveOneTable() throws IOException {
    Path bed =
        write("b.junc", "1\t200\t500\t.\t7\t?\n1\t200\t300\t.\t1\t+\n1\t900\t990\t.\t99\t+\n");
    ToolRun run =
        run(
            "--junctions",
            star("a_SJ.out.tab", CASSETTE),
            bed,
            write("m", "c d\nchr1:400:501:clu_1_NA 2 3\n"));
    assertThat(run.succeeded().err()).contains("1 that share no splice site");
    assertThat(counts())
        .containsExactly(
            "module_id isoform_id a b c d",
            "cluster:chr1:201-500:+ chr1:201-300:+ 40 1 0 0",
            "cluster:chr1:201-500:+ chr1:201-500:+ 10 7 0 0",
            "cluster:chr1:201-500:+ chr1:401-500:+ 30 0 2 3");
    assertThat(clusters()).extracting(ClusterRow::type).containsExactly("SE");
  }

  @Test
  void clustersAreTheGroupsThatASearchOverSharedSitesFinds() throws IOException {
    Random random = new Random(1);
    Set<List<Integer>> introns = new HashSet<>();
    while (introns.size() < 300) {
      int start = 10 + 10 * random.nextInt(300);
      introns.add(List.of(start, start + 5 + 10 * random.nextInt(4), 1 + random.nextInt(2)));
    }
    String text =
        introns.stream()
            .map(i -> i.get(0) + " " + i.get(1) + " " + i.get(2) + " 40")
            .collect(Collectors.joining(","));
    run("--junctions", star("a", text), "--keep-single").succeeded();
    List<IntronRow> rows = introns();
    assertThat(rows).hasSize(300);
    for (IntronRow row : rows) {
      Set<IntronRow> reached = new HashSet<>(List.of(row));
      for (boolean grew = true; grew; ) {
        grew =
            reached.addAll(
                rows.stream()
                    .filter(
                        a ->
                            reached.stream()
                                .anyMatch(
                                    b ->
                                        a.strand() == b.strand()
                                            && (a.start() == b.start() || a.end() == b.end())))
                    .toList());
      }
      assertThat(rows)
          .filteredOn(other -> other.moduleId().equals(row.moduleId()))
          .hasSameElementsAs(reached);
    }
  }

  @Test
  void aJunctionThatIsStrongInOneSampleStaysAndNoiseIsCounted() throws IOException {
    Path patient = star("patient", "201 300 1 50,201 350 1 20");
    Path controls = star("controls", "201 300 1 100000,201 370 1 20,201 380 1 2,201 900000 1 500");
    assertThat(run("--junctions", patient, controls).succeeded().err())
        .contains("1 below --min-reads, 1 above --max-intron, 1 below --min-share");
    assertThat(introns()).extracting(IntronRow::end).containsExactly(300, 350);
  }

  @Test
  void aClusterOverTheLimitLosesItsRarestJunctions() throws IOException {
    String text =
        IntStream.range(0, 150)
            .mapToObj(i -> "201 " + (300 + i) + " 1 " + (500 - i))
            .collect(Collectors.joining(","));
    assertThat(run("--junctions", star("a", text)).succeeded().err())
        .contains("50 beyond the 100 commonest");
    assertThat(introns()).hasSize(100).allMatch(row -> row.end() < 400);
  }

  @Test
  void aGraphGivesGenesStrandsTypesAndWhatIsNovel() throws IOException {
    Path graph =
        Genes.writeGraph(
            folder.resolve("graph"),
            Genes.graph(
                gene("G")
                    .named("Abc")
                    .on("1")
                    .minus()
                    .transcript("far", 101, 200, 501, 600, 701, 800, 901, 1000)
                    .transcript("near", 301, 400, 501, 600, 701, 800, 901, 1000)));
    run(
            "--graph",
            graph,
            "--junctions",
            star("a", "201 500 0 40,401 500 0 40,601 700 0 40,601 900 0 9,601 690 0 9"))
        .succeeded();
    assertThat(clusters())
        .extracting(
            ClusterRow::geneName, ClusterRow::type, ClusterRow::novel, row -> row.events().size())
        .containsExactly(tuple("Abc", "AL", false, 1), tuple("Abc", "A5", true, 0));
    assertThat(introns())
        .extracting(IntronRow::annotation)
        .containsExactly("annotated", "annotated", "new_donor", "annotated", "new_pair");
    assertThat(counts()).contains("cluster:chr1:601-900:- chr1:601-690:- 9 G Abc true");
  }

  @Test
  void filesThatDoNotBelongTogetherAreRefusedWithTheCause() throws IOException {
    Path first = many("first", 0, 0, 1, 40);
    run("--junctions", first, many("ok", 0, 0, 1, 41)).succeeded();
    run("--junctions", first, many("zero", -1, 0, 1, 41))
        .refusedInput("'zero'", "conventions", "+1 at the start and +0");
    run("--junctions", first, many("lifted", 33, 33, 1, 41)).refusedInput("'lifted'", "assemblies");
    run("--junctions", first, many("flipped", 0, 0, 2, 41))
        .refusedInput("'flipped'", "opposite strands");
    run("--junctions", first, many("copy", 0, 0, 1, 40))
        .refusedInput("'copy'", "same counts", "given twice");
    run("--junctions", first, many("first.tab", 0, 0, 1, 41))
        .refusedInput("'first' is given twice");
    run("--junctions", first, first).refusedInput("given twice");
    run("--junctions", first, folder.resolve("copy"), "--skip-checks").succeeded();
  }

  @Test
  void aGraphMendsTheConventionOfAllFilesAndIsRefusedIfOfAnotherAssembly() throws IOException {
    int[] bounds =
        IntStream.range(0, 61)
            .flatMap(i -> IntStream.of(1000 * i + 301, 1000 * i + 1200))
            .toArray();
    Path graph =
        Genes.writeGraph(folder.resolve("graph"), Genes.graph(gene("G").transcript("T", bounds)));
    assertThat(run("--graph", graph, "--junctions", many("a", 0, 1, 1, 40)).succeeded().err())
        .contains("warning", "+0 at the start and -1 at the end");
    assertThat(introns().get(0))
        .extracting("isoformId", "novel")
        .containsExactly("chr1:1201-1300:+", false);
    run("--graph", graph, "--junctions", many("a", 33, 33, 1, 40)).refusedInput("another assembly");
  }

  @Test
  void aSheetNamesChoosesAndOrdersTheSamples() throws IOException {
    star("x", CASSETTE);
    write("m", "c d e\nchr1:201-300 2 3 4\n");
    ToolRun run = run("--samples", write("sheet", "sample,junctions\nd,m\none,x\nc,m\n"));
    assertThat(run.succeeded().err()).contains("warning", "lacks: e");
    assertThat(counts())
        .startsWith("module_id isoform_id d one c", "cluster:chr1:201-500:+ chr1:201-300:+ 3 40 2");
    run("--samples", write("sheet", "sample,junctions\none,x\ntwo,x\n"))
        .refusedInput("'one' has no junctions of its own");
  }

  @Test
  void withoutAClusterTheFilterIsNamed() throws IOException {
    run("--junctions", star("a", CASSETTE), "--min-cluster-reads", 81)
        .refusedInput("3 in clusters below --min-cluster-reads");
  }

  /** Sixty clusters of two junctions, with both ends moved. */
  private Path many(String name, int startShift, int endShift, int strand, int reads)
      throws IOException {
    return star(
        name,
        IntStream.range(0, 120)
            .mapToObj(
                i ->
                    "%s %s %s %s"
                        .formatted(
                            1000 * (i / 2) + 1201 + startShift,
                            1000 * (i / 2) + 1300 + 50 * (i % 2) + endShift,
                            strand,
                            reads))
            .collect(Collectors.joining(",")));
  }

  private Path star(String name, String junctions) throws IOException {
    return write(
        name,
        junctions.replaceAll(
            "(\\d+) (\\d+) (\\d) (\\d+),?", "chr1\t$1\t$2\t$3\t1\t0\t$4\t0\t30\n"));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private ToolRun run(Object... options) {
    return ToolRun.of(new ClusterJunctions(), "--prefix", folder.resolve("out"), List.of(options));
  }

  private List<String> counts() throws IOException {
    try (InputStream in = Inputs.open(folder.resolve("out.counts.tsv.gz"))) {
      return new String(in.readAllBytes(), UTF_8).replace('\t', ' ').lines().toList();
    }
  }

  private List<ClusterRow> clusters() {
    return ClusterRow.TABLE.read(folder.resolve("out.clusters.tsv"));
  }

  private List<IntronRow> introns() {
    return IntronRow.TABLE.read(folder.resolve("out.cluster-introns.tsv"));
  }
}
