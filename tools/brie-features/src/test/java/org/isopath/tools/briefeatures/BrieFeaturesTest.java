package org.isopath.tools.briefeatures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.core.io.Output;
import org.isopath.core.table.SheetReader;
import org.isopath.graph.Genome;
import org.isopath.stats.Rng;
import org.isopath.testkit.Genes;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrieFeaturesTest {
  private static final int LENGTH = 3000;
  private static final int[] BOUNDS = {101, 300, 1001, 1120, 1321, 1900};

  @TempDir Path folder;

  private final String genome = genome();

  @Test
  void measuresTheRegionsOfASkippedExon() {
    Map<String, Double> features = features(genome, gene("G", BOUNDS));

    assertThat(features).hasSize(728);
    assertThat(features.get("log_length_A")).isCloseTo(Math.log(120), within(1e-5));
    assertThat(features.get("length_ratio_I1_I2"))
        .isCloseTo(Math.log(700) / Math.log(200), within(1e-5));
    assertThat(features.get("A_ACGT")).isCloseTo(share("ACGT", 1001, 1120), within(1e-6));
    assertThat(features.get("I1_5ss_GT")).isCloseTo(share("GT", 301, 600), within(1e-6));
    assertThat(features.get("I1_3ss_CAG")).isCloseTo(share("CAG", 701, 1000), within(1e-6));
    assertThat(features.get("I2_3ss_T")).isCloseTo(share("T", 1121, 1320), within(1e-6));
    // One motif and four prior counts give each of its 11 bases a share of 2 in 5.
    assertThat(features.get("strength_I1_5ss"))
        .isCloseTo(11 * Math.log(1.6) / Math.log(2), within(1e-5));
  }

  @Test
  void givesTheSameFeaturesOnTheMinusStrand() {
    int[] mirrored = IntStream.range(0, 6).map(i -> LENGTH + 1 - BOUNDS[5 - i]).toArray();
    String other = new String(Genome.reverseComplement(genome.getBytes(UTF_8)), UTF_8);

    assertThat(features(other, withForms(Genes.gene("G").minus(), "G", mirrored), "--filter"))
        .isEqualTo(features(genome, gene("G", BOUNDS), "--filter"));
  }

  @Test
  void averagesABedGraphOverTheBasesThatItScores() {
    Path track =
        write("track", "track type=bedGraph\n1 1100 1130 1\r\n1\t990\t1010\t0.4\n2 0 5000 9\n");

    Map<String, Double> features = features(genome, gene("G", BOUNDS), "--conservation", track);

    assertThat(features).hasSize(735);
    assertThat(features.get("conservation_A")).isCloseTo(0.8, within(1e-6));
    assertThat(features.get("conservation_I1_3ss")).isEqualTo(0.4);
    assertThat(features.get("conservation_C1")).isNaN();
  }

  @Test
  void refusesATrackThatIsOfNoUse() {
    runWithTrack("scaffold9 0 5000 1\n").refusedInput("track", "scaffold9", "chr1");
    runWithTrack("fixedStep chrom=chr1 start=1 step=1\n")
        .refusedInput("line 1", "bedGraph or bigWig");
  }

  @ParameterizedTest
  @CsvSource({
    "chrY, 101 300 1001 1120 1321 1900, autosome",
    "chr1, 101 300 1001 1120 1201 1900, intron under",
    "chr1, 101 300 1001 1030 1321 1900, bases long",
    "chr1, 101 300 1001 1120 1321 1500, start or end",
    "chr1, 101 300 1002 1120 1321 1900, AG and GT"
  })
  void namesTheFilterThatLeavesNothing(String contig, String bounds, String reason) {
    int[] exons = Arrays.stream(bounds.split(" ")).mapToInt(Integer::parseInt).toArray();

    run(
            ">" + contig + "\n" + genome,
            List.of(withForms(Genes.gene("G").on(contig), "G", exons)),
            "--filter")
        .refusedInput(reason);
  }

  @Test
  void filtersOutExonsThatOverlap() {
    Genes.Builder gene = gene("G", BOUNDS).transcript("longer", 101, 300, 1001, 1150, 1321, 1900);

    run(">chr1\n" + genome, List.of(gene), "--filter").refusedInput("2 overlapped");
  }

  @Test
  void refusesAnotherGenome() {
    List<Genes.Builder> genes =
        IntStream.range(0, 60)
            .mapToObj(
                i -> gene("G" + i, Arrays.stream(BOUNDS).map(at -> at + i * LENGTH).toArray()))
            .toList();
    String shifted = ">chr1\nAAA" + genome.repeat(60);

    run(">scaffold\nACGT", genes).refusedInput("does not match the graph", "scaffold", "chr1");
    run(">chr1\n" + genome, genes).refusedInput("does not match the graph", "3000 bases");
    run(shifted, genes).refusedInput("does not match the graph", "GT or AG");
    run(shifted, genes, "--any-splice-sites").succeeded();
  }

  @Test
  void refusesAGraphWithoutSkippedExons() {
    run(">chr1\n" + genome, List.of(Genes.gene("G").transcript("T", BOUNDS)))
        .refusedInput("no skipped exon");
  }

  /** Random bases, with GT and AG at the ends of the introns of {@link #BOUNDS}. */
  private static String genome() {
    Rng rng = new Rng(5);
    StringBuilder bases = new StringBuilder();
    IntStream.range(0, LENGTH).forEach(i -> bases.append("ACGT".charAt(rng.nextInt(4))));
    for (int i = 1; i < 5; i += 2) {
      bases
          .replace(BOUNDS[i], BOUNDS[i] + 2, "GT")
          .replace(BOUNDS[i + 1] - 3, BOUNDS[i + 1] - 1, "AG");
    }
    return bases.replace(1010, 1014, "ACGT").toString();
  }

  private double share(String word, int start, int end) {
    return IntStream.rangeClosed(start - 1, end - word.length())
        .map(at -> genome.startsWith(word, at) ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private static Genes.Builder gene(String id, int[] bounds) {
    return withForms(Genes.gene(id), id, bounds);
  }

  private static Genes.Builder withForms(Genes.Builder gene, String id, int[] bounds) {
    return gene.transcript(id + ".in", bounds)
        .transcript(id + ".out", bounds[0], bounds[1], bounds[4], bounds[5]);
  }

  private ToolRun runWithTrack(String track) {
    return run(
        ">chr1\n" + genome, List.of(gene("G", BOUNDS)), "--conservation", write("track", track));
  }

  private ToolRun run(String fasta, List<Genes.Builder> genes, Object... options) {
    Path graph =
        Genes.writeGraph(folder.resolve("graph"), Genes.graph(genes.toArray(Genes.Builder[]::new)));
    return ToolRun.of(
        new BrieFeatures(),
        "--graph",
        graph,
        "--fasta",
        write("genome", fasta),
        "--prefix",
        folder.resolve("out"),
        List.of(options));
  }

  private Map<String, Double> features(String bases, Genes.Builder gene, Object... options) {
    run(">chr1\n" + bases, List.of(gene), options).succeeded();
    try (SheetReader sheet =
        SheetReader.open(folder.resolve("out." + FeatureWriter.KIND), List.of("event_id"))) {
      assertThat(sheet.next()).isTrue();
      return IntStream.range(1, sheet.header().size())
          .boxed()
          .collect(Collectors.toMap(sheet.header()::get, sheet::number));
    }
  }

  private Path write(String name, String text) {
    Output.direct(folder.resolve(name)).writeText(text);
    return folder.resolve(name);
  }
}
