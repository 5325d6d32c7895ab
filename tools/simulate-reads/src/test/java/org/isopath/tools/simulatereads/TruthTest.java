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
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.tools.simulatereads.internal.design.TruthRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TruthTest {
  /** Genes of two isoforms that differ in a middle exon. */
  static String manyGenes(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                gtf("c" + i, "+", "g" + i, "g" + i + ".a", 1, 400, 601, 700, 901, 1300)
                    + gtf("c" + i, "+", "g" + i, "g" + i + ".b", 1, 400, 901, 1300))
        .collect(Collectors.joining());
  }

  @TempDir Path folder;

  @Test
  void aJunctionIsCoveredInProportionToMoleculesWhateverTheLengths() throws IOException {
    Path table = abundances("Name,TPM\nminus.long,30\nminus.short,10\n");
    Simulation simulation = Simulation.of(folder, GENES, "--fragments 40000 --abundances " + table);

    List<SAMRecord> reads = simulation.reads();
    double inclusion =
        reads.stream().filter(read -> read.getCigarString().contains("16100N")).count();
    double skipping =
        reads.stream().filter(read -> read.getCigarString().contains("17100N")).count();
    assertThat(inclusion / (inclusion + skipping)).isCloseTo(0.75, within(0.015));
    assertThat(simulation.truth("minus.long").psi()).isEqualTo(0.75);
    assertThat(simulation.truth("minus.short").tpm()).isEqualTo(250_000);
    assertThat(simulation.truth("plus.long").psi()).isNaN();
  }

  @Test
  void theTableCountsTheFragmentsOfTheBam() throws IOException {
    Simulation simulation = Simulation.of(folder, GENES, "--fragments 3000");

    assertThat(simulation.truth().stream().mapToInt(TruthRow::fragments).sum()).isEqualTo(3000);
    assertThat(simulation.reads())
        .filteredOn(read -> read.getContig().equals("chr2"))
        .hasSize(2 * simulation.truth("single.only").fragments());
  }

  @Test
  void unsplicedFragmentsTakeTheirShareAndReachIntrons() throws IOException {
    Simulation simulation = Simulation.of(folder, GENES, "--fragments 10000 --intronic 0.2");

    assertThat(simulation.truth().stream().mapToInt(TruthRow::fragments).sum())
        .isBetween(7850, 8150);
    assertThat(simulation.reads())
        .anyMatch(read -> read.getStart() > 5000 && read.getEnd() < 19000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"normal", "lognormal", "bimodal", "uniform"})
  void everyShapeHasTheGivenMeanAndSpread(String shape) throws IOException {
    String annotation = gtf("chr1", "+", "g", "t", 1, 1_000_000);
    Simulation simulation =
        Simulation.of(folder, annotation, "--fragments 10000 --fragment-shape " + shape);

    int[] lengths =
        simulation.reads().stream()
            .mapToInt(SAMRecord::getInferredInsertSize)
            .filter(n -> n > 0)
            .toArray();
    double variance =
        IntStream.of(lengths).mapToDouble(n -> Math.pow(n - 250, 2)).average().orElseThrow();
    assertThat(IntStream.of(lengths).average().orElseThrow()).isCloseTo(250, within(1.5));
    assertThat(Math.sqrt(variance)).isCloseTo(50, within(1.5));
    assertThat(simulation.truth("t").effectiveLength()).isCloseTo(1_000_001 - 250, within(0.5));
  }

  @Test
  void threePrimeBiasFavoursLowPositionsOnTheMinusStrand() throws IOException {
    List<SAMRecord> reads =
        Simulation.of(folder, ONE_EXON, "--fragments 30000 --three-prime-bias 2").reads();

    // The two windows of 5' ends are half the transcript apart.
    assertThat((double) fivePrimeEnds(reads, 1000, 1400) / fivePrimeEnds(reads, 2000, 2400))
        .isCloseTo(Math.E, withinPercentage(6));
  }

  @Test
  void sharesHaveTheVarianceOfTheirDirichletAndSomeGenesAreSilent() throws IOException {
    List<TruthRow> truth =
        Simulation.of(folder, manyGenes(2000), "--fragments 1 --concentration 2 --silent 0.25")
            .truth();

    List<TruthRow> expressed = truth.stream().filter(row -> row.tpm() > 0).toList();
    assertThat(expressed.size() / 4000.0).isCloseTo(0.75, within(0.03));
    assertThat(
            expressed.stream()
                .mapToDouble(row -> Math.pow(row.psi() - 0.5, 2))
                .average()
                .orElseThrow())
        .isCloseTo(1 / (4 * (2 * 2 + 1.0)), withinPercentage(8));
  }

  @Test
  void badAbundancesAreRefusedByLine() throws IOException {
    Simulation.attempt(folder, GENES, "--abundances " + abundances("transcript_id,tpm\nnope,1\n"))
        .run()
        .refusedInput("line 2", "'nope'", "not in the annotation");
    Simulation.attempt(folder, GENES, "--abundances " + abundances("Name,TPM\nplus.long,-1\n"))
        .run()
        .refusedInput("line 2", "0 or more");
  }

  @Test
  void aGenomeThatDoesNotFitIsRefused() throws IOException {
    Path fasta = folder.resolve("genome.fa");
    Simulation.attempt(folder, ONE_EXON, "--fasta " + Files.writeString(fasta, ">3 x\nACGT\n"))
        .run()
        .refusedInput("'chr2'", "has only 3");
    Simulation.attempt(folder, ONE_EXON, "--fasta " + Files.writeString(fasta, ">chr2\nACGN\n"))
        .run()
        .refusedInput("has 4 bases", "2,500");
  }

  @Test
  void transcriptsThatAreAllTooShortLeaveNoOutput() throws IOException {
    Simulation simulation = Simulation.attempt(folder, gtf("c", "+", "g", "t", 1, 20), "--seed 1");

    simulation.run().refusedInput("long enough");
    assertThat(simulation.file("truth.tsv")).doesNotExist();
  }

  @Test
  void aLocusPastTheLimitIsRefused() throws IOException {
    Simulation.attempt(folder, ONE_EXON, "--fragments 30000000").run().refusedUsage("20,000,000");
  }

  private Path abundances(String text) throws IOException {
    return Files.writeString(folder.resolve("abundances.csv"), text);
  }

  private static long fivePrimeEnds(List<SAMRecord> reads, int from, int to) {
    return reads.stream()
        .filter(
            read -> read.getReadNegativeStrandFlag() && read.getEnd() > from && read.getEnd() <= to)
        .count();
  }
}
