package org.isopath.tools.estimatefraglen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isopath.testkit.Genes.gene;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isopath.model.FragmentModel;
import org.isopath.model.FragmentModel.LengthSource;
import org.isopath.model.FragmentModel.StartSource;
import org.isopath.model.StartDistribution;
import org.isopath.testkit.DataFiles;
import org.isopath.testkit.Genes;
import org.isopath.testkit.Sam;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateFraglenTest {
  private static final int SPACING = 10_000;

  @TempDir Path folder;

  private final Sam sam = new Sam();
  private final Random random = new Random(4);
  private int[] geneLengths = {};

  @ParameterizedTest
  @CsvSource({"1100, LONG_EXONS", "600, SHARED_LENGTHS"})
  void recoversTwoPeaksAlthoughShortFragmentsFitMoreOften(int geneLength, LengthSource source) {
    simulate(8000, length -> 0, geneLength);

    FragmentModel model = estimate();

    double[] probabilities = model.lengths().probabilities();
    assertThat(model.summary().lengthSource()).isEqualTo(source);
    assertThat(Arrays.stream(probabilities, 0, 275).sum()).isCloseTo(0.5, within(0.025));
    assertThat(probabilities[275]).isPositive().isLessThan(probabilities[150] / 10);
    assertThat(model.summary().startSource()).isEqualTo(StartSource.UNIFORM);
  }

  @Test
  void recoversAThreePrimeBiasOnBothStrandsDespiteTruncation() {
    simulate(20_000, length -> 2, IntStream.range(0, 40).map(i -> 800 + 100 * i).toArray());

    FragmentModel model = estimate();

    assertThat(model.starts()).hasSize(1);
    assertThat(logRise(model.starts().get(0))).isCloseTo(1, within(0.12));
  }

  @Test
  void warnsOfReadOptionsThatALibraryCannotFollow() {
    Path library = DataFiles.project("dist/src/test/resources/stored/isopath-library.v1");
    ToolRun run =
        ToolRun.of(
            new EstimateFraglen(),
            "--library",
            library,
            "--min-mapq",
            30,
            "--prefix",
            folder.resolve("p"));

    assertThat(run.succeeded().err()).contains("ignored: --min-mapq;");
  }

  @Test
  void tellsShortFromLongTranscriptsOnRequest() {
    simulate(
        20_000,
        length -> length < 2000 ? 0 : 2,
        IntStream.range(0, 40).map(i -> i < 20 ? 1900 : 5000).toArray());

    FragmentModel model = estimate("--by-length");

    assertThat(logRise(model.startsFor(1900))).isCloseTo(0, within(0.15));
    assertThat(logRise(model.startsFor(5000))).isCloseTo(1, within(0.15));
  }

  @Test
  void takesAStatedDefaultOrTheGivenMeanForSingleEndReads() {
    geneLengths = new int[] {2000};
    sam.read(SPACING + 100, "50M").times(100);

    assertThat(run().succeeded().err()).contains("warning", "--mean");
    assertThat(estimate().summary().meanLength()).isCloseTo(200, within(2.0));
    FragmentModel given = estimate("--mean", 320, "--sd", 25);
    assertThat(given.summary().meanLength()).isCloseTo(320, within(0.1));
    assertThat(given.summary().sdLength()).isCloseTo(25, within(0.1));
  }

  @Test
  void wantsExactlyOneSourceOfEvidence() {
    ToolRun.of(new EstimateFraglen(), "--prefix", folder.resolve("p")).refusedUsage("--library");
    geneLengths = new int[] {2000};
    run("--library", "x").refusedUsage("either");
  }

  /** The log ratio of the third quarter of a transcript to the first, which is half the slope. */
  private static double logRise(StartDistribution starts) {
    double[] shares = starts.shares();
    int quarter = shares.length / 4;
    return Math.log(
        Arrays.stream(shares, 2 * quarter, 3 * quarter).sum()
            / Arrays.stream(shares, 0, quarter).sum());
  }

  /** Lengths near 150 and 400, equally often, and starts with a density of exp(slope × place). */
  private void simulate(int pairs, IntToDoubleFunction slopeByLength, int... lengths) {
    geneLengths = lengths;
    for (int made = 0; made < pairs; ) {
      int gene = random.nextInt(lengths.length);
      int size = (random.nextBoolean() ? 150 : 400) + (int) Math.round(15 * random.nextGaussian());
      int start = random.nextInt(lengths[gene]);
      double slope = slopeByLength.applyAsDouble(lengths[gene]);
      if (start + size <= lengths[gene]
          && random.nextDouble() < Math.exp(slope * start / lengths[gene] - slope)) {
        int left = SPACING * (gene + 1) + (gene % 2 == 0 ? start : lengths[gene] - start - size);
        sam.pair(left, "50M", left + size - 50, "50M");
        made++;
      }
    }
  }

  private FragmentModel estimate(Object... args) {
    run(args).succeeded();
    return FragmentModel.read(folder.resolve("p.fraglen.json"));
  }

  private ToolRun run(Object... args) {
    Genes.Builder[] genes = new Genes.Builder[geneLengths.length];
    for (int i = 0; i < genes.length; i++) {
      genes[i] =
          (i % 2 == 0 ? gene("G" + i) : gene("G" + i).minus())
              .transcript("T" + i, SPACING * (i + 1), SPACING * (i + 1) + geneLengths[i] - 1);
    }
    return ToolRun.of(
        new EstimateFraglen(),
        List.of("--graph", Genes.writeGraph(folder.resolve("graph.json.gz"), Genes.graph(genes))),
        List.of("--bam", sam.write(folder.resolve("reads.sam")), "--prefix", folder.resolve("p")),
        List.of(args));
  }
}
