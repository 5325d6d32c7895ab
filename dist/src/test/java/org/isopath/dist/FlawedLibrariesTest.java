package org.isopath.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopath.testkit.Genes.gene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.model.FragmentModel;
import org.isopath.model.internal.bias.LibraryMeasures;
import org.isopath.stats.Rng;
import org.isopath.testkit.Genes;
import org.isopath.testkit.ToolRun;
import org.isopath.tools.briefit.BrieFit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From reads to psi in libraries that are degraded, unspliced or biased. */
class FlawedLibrariesTest {
  private static final int[] INCLUDED = {1001, 1600, 3001, 4000, 6001, 6600};
  private static final int[] SKIPPED = {1001, 1600, 6001, 6600};

  /** A gene whose introns are 1301-3000, 3301-5000, 5301-7000 and 7301-9000. */
  private static final int[] FIVE_EXONS = {
    1001, 1300, 3001, 3300, 5001, 5300, 7001, 7300, 9001, 9300
  };

  private final LaidReads reads = new LaidReads();
  private final List<Genes.Builder> genes =
      new ArrayList<>(List.of(gene("G").transcript("inc", INCLUDED).transcript("skip", SKIPPED)));
  private Workspace work;

  @BeforeEach
  void makeWorkspace(@TempDir Path folder) {
    work = new Workspace(folder);
  }

  @Test
  void degradationDoesNotFavourTheShorterForm() {
    layAll(2, distance -> Math.exp(-distance / 1000.0));

    count();

    // Without the correction both are 0.38.
    assertThat(number(work.estimatePsi(), "psi")).isCloseTo(0.5, within(0.04));
    assertThat(number(work.quantify(), "psi")).isCloseTo(0.5, within(0.04));
    assertThat(Math.log(measures().coverageAt2kb())).isCloseTo(-1.65, within(0.3));
    assertThat(measures().threePrimeTag()).isFalse();
  }

  @Test
  void anEvenLibraryGetsNoCurveAndNoWiderIntervals() {
    layAll(1, distance -> 1);

    count();

    LibraryBias bias = FragmentModel.read(work.file("fraglen.json")).bias();
    assertThat(bias.fragments()).isGreaterThan(5000);
    assertThat(bias.dependsOnPosition()).isFalse();
    assertThat(bias.scatter()).isEqualTo(LibraryBias.Scatter.POISSON);
  }

  @Test
  void aLibraryNeverGetsTwoCurvesThatCouldCancel() {
    for (int[] bounds : transcriptsWithControls()) {
      double length =
          IntStream.range(0, bounds.length / 2)
              .map(exon -> bounds[2 * exon + 1] - bounds[2 * exon] + 1)
              .sum();
      reads.lay(
          4,
          distance ->
              Math.exp(-distance / 2000.0)
                  * (distance > length / 2 ? 0.4 : 1)
                  * (distance < 600 ? 2 : 1),
          bounds);
    }
    count();

    LibraryBias bias = FragmentModel.read(work.file("fraglen.json")).bias();
    assertThat(List.of(bias.threePrime().isFlat(), bias.relative().isFlat()))
        .containsExactlyInAnyOrder(true, false);
  }

  @Test
  void threePrimeTagsLeaveOpenWhatTheyDoNotReach() {
    layAll(2, distance -> distance <= 400 ? 1 : 0);

    count();

    Path isoforms = work.quantify("--concentration", 1);
    assertThat(number(isoforms, "psi_low")).isLessThan(0.15);
    assertThat(number(isoforms, "psi_high")).isGreaterThan(0.85);
    assertThat(measures().threePrimeTag()).isTrue();
  }

  @Test
  void unsplicedRnaInsideAnExonIsNoInclusion() {
    reads.even(0.2, INCLUDED).even(3.8, SKIPPED).even(0.4, 1001, 6600);

    count();

    // Without the correction both are 0.12.
    assertThat(number(work.estimatePsi(), "psi")).isCloseTo(0.05, within(0.02));
    assertThat(number(work.estimatePsi("--evidence", "junctions"), "psi"))
        .isCloseTo(0.05, within(0.02));
    assertThat(number(work.quantify(), "psi")).isCloseTo(0.05, within(0.02));
    assertThat(measures().unsplicedShare()).isCloseTo(0.1, within(0.04));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCellGainsTheCorrectionForUnsplicedRna(boolean fileOfCells) {
    reads.even(0.2, INCLUDED).even(3.8, SKIPPED).even(0.4, 1001, 6600);
    count();
    if (fileOfCells) {
      work.count(work.file("sam"), "--per-cell");
    }

    ToolRun.of(
            new BrieFit(),
            List.of("--graph", work.file("graph.json.gz"), "--paths", work.file("paths.tsv.gz")),
            List.of("--fraglen", work.file("fraglen.json"), "--prefix", work.prefix()))
        .succeeded();

    assertThat(number(work.file("brie.tsv.gz"), "psi")).isCloseTo(0.05, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void retentionIsTheExcessOverUnsplicedRnaAtBothEndsAndThroughout(boolean everyIntron) {
    genes.set(0, gene("G").transcript("t", FIVE_EXONS).transcript("u", 1001, 1300, 9001, 9300));
    reads.even(1.4, FIVE_EXONS).even(0.2, 1001, 9300);
    reads.even(0.6, 1001, 3300, 5001, 5300, 7001, 7300, 9001, 9300);
    reads.even(12, 4001, 4300).even(0.7, 5001, 6200);

    count(everyIntron ? new Object[] {"--all-introns"} : new Object[0]);
    Path events = work.estimatePsi();

    Map<String, Double> psi = Workspace.column(work.file("introns.tsv"), "intron_id", "psi");
    assertThat(psi.get("chr1:1301-3000:+")).as("retained").isCloseTo(0.3, within(0.06));
    assertThat(psi.get("chr1:3301-5000:+")).as("with a pile").isLessThan(0.04);
    assertThat(psi.get("chr1:5301-7000:+")).as("with reads at one end").isLessThan(0.04);
    assertThat(psi.get("chr1:7301-9000:+")).as("only unspliced").isLessThan(0.04);
    assertThat(Workspace.rows(work.file("introns.tsv"), "intron_id", "flags"))
        .contains(
            List.of("chr1:1301-3000:+", "NA"),
            List.of("chr1:3301-5000:+", "uneven_intron"),
            List.of("chr1:5301-7000:+", "uneven_intron"));
    if (everyIntron) {
      Map<String, Double> ofEvents = Workspace.column(events, "event_id", "psi");
      assertThat(ofEvents.get("G;RI:chr1:1001:1300-3001:3300:+")).isCloseTo(0.3, within(0.06));
      assertThat(ofEvents.get("G;RI:chr1:3001:3300-5001:5300:+")).isLessThan(0.04);
      assertThat(ofEvents.get("G;RI:chr1:5001:5300-7001:7300:+")).isLessThan(0.04);
      assertThat(ofEvents.get("G;RI:chr1:7001:7300-9001:9300:+")).isLessThan(0.04);
    }
  }

  @Test
  void gcBiasDoesNotHideAGcRichExon() throws IOException {
    Rng rng = new Rng(2);
    char[] genome = new char[100_000];
    for (int at = 0; at < genome.length; at++) {
      boolean rich = (at >= 3000 && at < 4000) || (at > 10_000 && at / 500 % 2 == 0);
      genome[at] = (rng.nextDouble() < (rich ? 0.68 : 0.45) ? "GC" : "AT").charAt(rng.nextInt(2));
    }
    Path fasta = Files.writeString(work.file("fa"), ">chr1\n" + new String(genome) + "\n");
    for (int[] bounds : transcriptsWithControls()) {
      StringBuilder bases = new StringBuilder();
      IntStream.range(0, bounds.length / 2)
          .forEach(
              exon ->
                  bases.append(
                      genome, bounds[2 * exon] - 1, bounds[2 * exon + 1] - bounds[2 * exon] + 1));
      reads.lay(2, distance -> gcWeight(bases, distance), bounds);
    }

    count();
    double uncorrected = number(work.estimatePsi(), "psi");
    double correctedLater = number(work.quantify("--fasta", fasta), "psi");
    work.count(work.file("sam"), "--fasta", fasta);

    assertThat(uncorrected).isLessThan(0.35);
    assertThat(correctedLater).isCloseTo(0.5, within(0.06));
    assertThat(number(work.estimatePsi(), "psi")).isCloseTo(0.5, within(0.06));
    assertThat(measures().gcBias()).isCloseTo(-0.2 * 5 / Math.log(2), within(0.5));
  }

  @Test
  void duplicatesWidenTheInterval() {
    layAll(1, distance -> 1);
    count();
    double single = width(work.estimatePsi());

    List<Path> copies =
        IntStream.range(0, 3).mapToObj(i -> reads.sam.write(work.file(i + ".sam"))).toList();
    work.count(work.file("sam"), "--bam", copies.get(0), copies.get(1), copies.get(2));

    // Four copies of each fragment tell no more than one.
    assertThat(width(work.estimatePsi())).isCloseTo(single, withinPercentage(25));
  }

  @Test
  void aPlaceThatLostItsReadsAsMultiMappedIsFlagged() {
    reads.even(0.05, INCLUDED);
    reads.sam.pair(1100, "75M", 1250, "75M").tag("NH:i:2").times(50);

    count();

    assertThat(Workspace.rows(work.estimatePsi(), "flags")).containsExactly(List.of("multimapped"));
    assertThat(Workspace.rows(work.quantify(), "flags")).containsOnly(List.of("multimapped"));
  }

  @Test
  void oneClippedPairInsideAnExonShorterThanAReadIsNoDisagreement() {
    int[] included = {1001, 1600, 3001, 3045, 6001, 6600};
    genes.set(0, gene("G").transcript("inc", included).transcript("skip", SKIPPED));
    reads.even(0.5, included).even(0.5, SKIPPED).sam.pair(1500, "75M", 3003, "40M35S");

    count();

    assertThat(Workspace.rows(work.estimatePsi(), "flags")).containsExactly(List.of("NA"));
  }

  private static double gcWeight(StringBuilder bases, int distance) {
    int start = bases.length() - distance;
    String fragment = bases.substring(start, Math.min(bases.length(), start + LaidReads.FRAGMENT));
    double gc =
        fragment.chars().filter(base -> base == 'G' || base == 'C').count()
            / (double) fragment.length();
    return Math.exp(-5 * (gc - 0.45));
  }

  private void layAll(double rate, IntToDoubleFunction weight) {
    transcriptsWithControls().forEach(bounds -> reads.lay(rate, weight, bounds));
  }

  /** The two forms, and those of six genes with one exon, which this adds to the annotation. */
  private List<int[]> transcriptsWithControls() {
    List<int[]> transcripts = new ArrayList<>(List.of(INCLUDED, SKIPPED));
    for (int i = 0; i < 6; i++) {
      int[] bounds = {10_001 * (i + 1), 10_001 * (i + 1) + 1300 + 400 * i};
      genes.add(gene("S" + i).transcript("S" + i, bounds));
      transcripts.add(bounds);
    }
    return transcripts;
  }

  private void count(Object... graphOptions) {
    Path gtf = Genes.writeGtf(work.file("gtf"), Genes.graph(genes.toArray(Genes.Builder[]::new)));
    work.buildGraph(gtf, graphOptions)
        .count(reads.sam.write(work.file("sam")), "--strandedness", "unstranded");
  }

  private LibraryMeasures measures() {
    return FragmentModel.read(work.file("fraglen.json")).measures();
  }

  private static double width(Path table) {
    return number(table, "psi_high") - number(table, "psi_low");
  }

  /** The cell of the first row. */
  private static double number(Path table, String column) {
    return Double.parseDouble(Workspace.rows(table, column).get(0).get(0));
  }
}
