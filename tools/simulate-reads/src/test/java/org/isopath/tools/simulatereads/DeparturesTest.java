package org.isopath.tools.simulatereads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopath.tools.simulatereads.Simulation.GENES;
import static org.isopath.tools.simulatereads.Simulation.ONE_EXON;
import static org.isopath.tools.simulatereads.Simulation.gtf;

import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.tools.simulatereads.internal.design.TruthRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeparturesTest {
  @TempDir Path folder;

  @ParameterizedTest
  // From 450 bases to the far distance: exp(1), and exp(1 - 0.45^4).
  @CsvSource({"exponential, 1450, 2.718", "tag, 1000, 2.609"})
  void coverageFallsWithTheDistanceFromTheThreePrimeEnd(String shape, int far, double fall)
      throws IOException {

    List<SAMRecord> reads =
        Simulation.of(
                folder,
                ONE_EXON,
                "--fragments 40000 --degradation 1000 --degradation-shape " + shape)
            .reads();

    // The gene is on the minus strand, with its 3' end at 501.
    ToDoubleFunction<Integer> endsAt = distance -> rightEnds(reads, 450 + distance, 550 + distance);

    assertThat(endsAt.applyAsDouble(450) / endsAt.applyAsDouble(far))
        .isCloseTo(fall, withinPercentage(8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exponential", "by-gene", "tag"})
  void junctionsAtOneDistanceFromTheTailStayInProportionToMolecules(String shape)
      throws IOException {
    String genes =
        gtf("c", "+", "g", "long", 1, 3000, 9001, 9300)
            + gtf("c", "+", "g", "short", 5001, 5500, 9001, 9300);
    Path table = Files.writeString(folder.resolve("tpm.csv"), "Name,TPM\nlong,30\nshort,10\n");
    String options = "--fragments 20000 --degradation 600 --degradation-shape %s --abundances %s";
    List<SAMRecord> reads = Simulation.of(folder, genes, options.formatted(shape, table)).reads();

    double longer = withCigar(reads, "6000N");
    assertThat(longer / (longer + withCigar(reads, "3500N"))).isCloseTo(0.75, within(0.025));
  }

  @Test
  void degradationByGeneGivesEqualGenesDifferentYields() throws IOException {
    String options = "--fragments 1 --degradation 500 --degradation-shape ";
    assertThat(distinctYields(options + "exponential")).isEqualTo(1);
    assertThat(distinctYields(options + "by-gene")).isGreaterThan(15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"even", "nascent"})
  void unsplicedRnaYieldsByItsMoleculesAndItsLength(String shape) throws IOException {
    String options = "--fragments 20000 --expression-sd 0 --unspliced 0.1 --unspliced-shape ";
    Simulation simulation = Simulation.of(folder, twoExonGenes(1000, 450), options + shape);

    double mature = simulation.truth().stream().mapToInt(TruthRow::fragments).sum();
    // The span has 2,450 bases and the transcript 2,000. Nascent RNA is denser at the 5' end.
    assertThat((20000 - mature) / mature).isCloseTo(0.1 * 2200 / 1750, withinPercentage(12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"+", "-"})
  void nascentRnaFallsAlongAnIntronAndHasPiles(String strand) throws IOException {
    String gene = gtf("c", strand, "g", "t", 1, 500, 100_001, 100_500);
    String options = "--fragments 30000 --unspliced 1 --unspliced-shape nascent";
    List<SAMRecord> reads = Simulation.of(folder, gene, options).reads();

    int[] bins = new int[201];
    reads.forEach(read -> bins[read.getStart() / 500]++);
    double low = median(bins, 2, 42);
    double high = median(bins, 160, 200);
    assertThat(strand.equals("+") ? low / high : high / low).isBetween(4.0, 9.0);
    assertThat(
            IntStream.range(4, 196).filter(bin -> bins[bin] > 3 * median(bins, bin - 3, bin + 4)))
        .hasSizeBetween(1, 20);
  }

  @ParameterizedTest
  @CsvSource({"fragment, 0.1054", "stretches, 0.0005"})
  void gcRichTranscriptsAreLost(String shape, double yield) throws IOException {
    // 45% GC without a stretch, against 75%, or against a stretch in every window.
    String even = "ACGTACGTACGTACGTACTA".repeat(100);
    String rich = shape.equals("fragment") ? "GCGA".repeat(500) : "GCGCA".repeat(400);
    Path fasta = Files.writeString(folder.resolve("g.fa"), ">a\n" + even + "\n>b\n" + rich + "\n");
    String genes = gtf("a", "+", "a", "a.1", 1, 2000) + gtf("b", "-", "b", "b.1", 1, 2000);
    String options = "--fragments 10000 --expression-sd 0 --gc-bias 0.5 --gc-shape %s --fasta %s";
    Simulation simulation = Simulation.of(folder, genes, options.formatted(shape, fasta));

    assertThat(simulation.truth("b.1").fragments() / (double) simulation.truth("a.1").fragments())
        .isCloseTo(yield, within(0.012));
  }

  @ParameterizedTest
  @CsvSource({"even, 3, 9", "jackpots, 20, 2000"})
  void duplicatesTakeTheirShare(String shape, long fewest, long most) throws IOException {
    String options = "--fragments 20000 --single-end --duplicates 0.3 --duplicate-shape " + shape;
    List<SAMRecord> reads = Simulation.of(folder, ONE_EXON, options).reads();

    Map<String, Long> copies =
        reads.stream()
            .collect(
                Collectors.groupingBy(
                    read -> read.getReadName().split(":", -1)[2], Collectors.counting()));
    assertThat(copies).hasSize(20000);
    assertThat(1 - 20000.0 / reads.size()).isCloseTo(0.3, within(0.02));
    assertThat(Collections.max(copies.values())).isBetween(fewest, most);
  }

  @Test
  void eachGroupHasItsOwnValueAndCanBeWrittenAlone() throws IOException {
    String design = "--groups 2 --fragments 500 --degradation ";
    Simulation both = Simulation.of(folder.resolve("both"), GENES, design + "0,400");
    Simulation plain = Simulation.of(folder.resolve("plain"), GENES, design + "0");
    Simulation second = Simulation.of(folder.resolve("one"), GENES, design + "400 --only-group 2");

    assertThat(bam(both, 1)).hasSameBinaryContentAs(bam(plain, 1));
    assertThat(bam(both, 2)).hasSameBinaryContentAs(bam(second, 2));
    assertThat(Files.mismatch(bam(both, 2), bam(plain, 2))).isNotNegative();
    assertThat(bam(second, 1)).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--groups 3 --unspliced 0.1,0.2 | --unspliced has 2 values",
        "--degradation 0.5 | --degradation is a distance",
        "--degradation 900 --three-prime-bias 1 | does not go with --degradation",
        "--groups 2 --only-group 3 | --only-group"
      })
  void optionsThatDoNotFitAreRefused(String options, String message) throws IOException {
    Simulation.attempt(folder, GENES, options).run().refusedUsage(message);
  }

  @Test
  void theIncompleteAnnotationLacksItsShareAndKeepsEveryGene() throws IOException {
    Simulation full =
        Simulation.of(folder, TruthTest.manyGenes(1000), "--fragments 1 --unannotated 0.2");
    String annotation = Files.readString(full.file("annotation.gtf"));
    List<TruthRow> kept =
        Simulation.of(folder.resolve("again"), annotation, "--fragments 1").truth();

    // Of a gene that would lose both of its transcripts, one stays.
    assertThat(kept.size() / 2000.0).isCloseTo(0.8 + 0.04 / 2, within(0.025));
    assertThat(kept.stream().map(TruthRow::geneId).distinct()).hasSize(1000);
    assertThat(kept)
        .allMatch(row -> row.length() == (row.transcriptId().endsWith("a") ? 900 : 800));
  }

  @Test
  void unevenGcVariesBetweenGenesAndIsHighestAtTheirStarts() throws IOException {
    String options = "--fragments 1 --uneven-gc --write-transcripts";
    List<String> transcripts =
        List.copyOf(
            Simulation.of(folder, twoExonGenes(300, 450), options)
                .sequences("transcripts.fa")
                .values());

    double[] gc = transcripts.stream().mapToDouble(DeparturesTest::gc).sorted().toArray();
    assertThat(gc[150]).isBetween(0.48, 0.56);
    assertThat(gc[252] - gc[48]).isBetween(0.1, 0.18);
    assertThat(
            transcripts.stream()
                .mapToDouble(one -> gc(one.substring(0, 200)))
                .average()
                .orElseThrow())
        .isBetween(0.6, 0.66);
  }

  private long distinctYields(String options) throws IOException {
    return Simulation.of(folder, twoExonGenes(20, 450), options).truth().stream()
        .map(TruthRow::effectiveLength)
        .distinct()
        .count();
  }

  private static String twoExonGenes(int count, int intron) {
    return IntStream.range(0, count)
        .mapToObj(i -> gtf("c" + i, "+", "g" + i, "t" + i, 1, 1000, 1001 + intron, 2000 + intron))
        .collect(Collectors.joining());
  }

  private static Path bam(Simulation simulation, int group) {
    return simulation.file("bams").resolve("group" + group + "_1.bam");
  }

  private static double gc(String bases) {
    return bases.chars().filter(base -> base == 'C' || base == 'G').count()
        / (double) bases.length();
  }

  private static double median(int[] values, int from, int to) {
    return IntStream.range(from, to).map(i -> values[i]).sorted().toArray()[(to - from) / 2];
  }

  private static double withCigar(List<SAMRecord> reads, String operator) {
    return reads.stream().filter(read -> read.getCigarString().contains(operator)).count();
  }

  private static double rightEnds(List<SAMRecord> reads, int from, int to) {
    return reads.stream()
        .filter(
            read -> read.getReadNegativeStrandFlag() && read.getEnd() >= from && read.getEnd() < to)
        .count();
  }
}
