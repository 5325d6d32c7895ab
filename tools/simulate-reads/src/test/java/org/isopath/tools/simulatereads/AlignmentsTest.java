package org.isopath.tools.simulatereads;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isopath.tools.simulatereads.Simulation.GENES;
import static org.isopath.tools.simulatereads.Simulation.ONE_EXON;

import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamPairUtil;
import htsjdk.samtools.fastq.FastqReader;
import htsjdk.samtools.fastq.FastqRecord;
import htsjdk.samtools.util.SequenceUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlignmentsTest {
  private static final String MESSY =
      "--fragments 4000 --trimmed 0.3 --soft-clipped 0.2 --intronic 0.1 --stacks 0.02"
          + " --fragment-mean 140 --sequence-bias 0.3 --empty-positions 0.2";

  @TempDir Path folder;

  @Test
  void matesDescribeEachOther() throws IOException {
    List<SAMRecord> reads = Simulation.of(folder, GENES, MESSY).reads();

    for (List<SAMRecord> pair :
        reads.stream().collect(groupingBy(SAMRecord::getReadName)).values()) {
      assertThat(pair).hasSize(2);
      SAMRecord first = pair.get(0).deepCopy();
      SAMRecord second = pair.get(1).deepCopy();
      SamPairUtil.setMateInfo(first, second);
      assertThat(List.of(first, second))
          .extracting(AlignmentsTest::mateFields)
          .containsExactly(mateFields(pair.get(0)), mateFields(pair.get(1)));
      assertThat(first.getFirstOfPairFlag()).isNotEqualTo(second.getFirstOfPairFlag());
    }
  }

  @Test
  void basesDifferFromTheGenomeAtTheErrorRateAndAsTheNmTagSays() throws IOException {
    Simulation simulation =
        Simulation.of(folder, GENES, MESSY + " --error-rate 0.01 --write-genome");
    Map<String, String> genome = simulation.sequences("genome.fa");

    double mismatches = 0;
    long bases = 0;
    for (SAMRecord read : simulation.reads()) {
      int found =
          SequenceUtil.countMismatches(read, genome.get(read.getContig()).getBytes(US_ASCII));
      assertThat(read.getIntegerAttribute("NM")).isEqualTo(found);
      mismatches += found;
      bases += read.getAlignmentBlocks().stream().mapToInt(block -> block.getLength()).sum();
    }
    assertThat(mismatches / bases).isCloseTo(0.01, within(0.0005));
  }

  @Test
  void aGivenGenomeIsTheSourceOfTheBases() throws IOException {
    Simulation virtual =
        Simulation.of(folder.resolve("a"), GENES, "--fragments 500 --genome-seed 9 --write-genome");
    Simulation given =
        Simulation.of(
            folder.resolve("b"), GENES, "--fragments 500 --fasta " + virtual.file("genome.fa"));

    assertThat(given.file("bam")).hasSameBinaryContentAs(virtual.file("bam"));
  }

  @Test
  void aSequenceOfTheExactNameIsPreferredToAnEarlierOneWithoutChr() throws IOException {
    Path fasta =
        Files.writeString(
            folder.resolve("joint.fa"),
            ">2\n" + "A".repeat(3000) + "\n>chr2\n" + "C".repeat(3000) + "\n");

    Simulation simulation =
        Simulation.of(folder, Simulation.ONE_EXON, "--fragments 5 --error-rate 0 --fasta " + fasta);

    assertThat(simulation.reads()).map(SAMRecord::getReadString).containsOnly("C".repeat(100));
  }

  @Test
  void theGenomeMayNameAContigWithoutChr() throws IOException {
    Simulation virtual =
        Simulation.of(folder.resolve("a"), GENES, "--fragments 500 --write-genome");
    Path fasta = virtual.file("genome.fa");
    Files.writeString(fasta, Files.readString(fasta).replace(">chr", ">"));

    Simulation given =
        Simulation.of(folder.resolve("b"), GENES, "--fragments 500 --fasta " + fasta);

    assertThat(given.file("bam")).hasSameBinaryContentAs(virtual.file("bam"));
  }

  @Test
  void intronsOfTheVirtualGenomeHaveTheMotifOfTheXsTag() throws IOException {
    Simulation simulation = Simulation.of(folder, GENES, "--fragments 2000 --write-genome");
    String contig = simulation.sequences("genome.fa").get("chr1");

    List<String> motifs = new ArrayList<>();
    for (SAMRecord read : simulation.reads()) {
      if (read.getAlignmentBlocks().size() > 1) {
        int first = read.getAlignmentStart() + read.getAlignmentBlocks().get(0).getLength() - 1;
        int after = read.getAlignmentBlocks().get(1).getReferenceStart() - 1;
        motifs.add(
            read.getAttribute("XS")
                + contig.substring(first, first + 2)
                + contig.substring(after - 2, after));
      }
    }
    assertThat(motifs).containsOnly("+GTAG", "-CTAC");
  }

  @Test
  void fastqHoldsTheReadsOfTheBamInAnotherOrder() throws IOException {
    Simulation simulation = Simulation.of(folder, GENES, MESSY + " --write-fastq");

    for (boolean first : List.of(true, false)) {
      List<String> aligned =
          simulation.reads().stream()
              .filter(read -> read.getFirstOfPairFlag() == first)
              .map(AlignmentsTest::asSequenced)
              .toList();
      List<String> listed =
          fastq(simulation.file(first ? "R1.fastq.gz" : "R2.fastq.gz")).stream()
              .map(read -> read.getReadName() + read.getReadString() + read.getBaseQualityString())
              .toList();
      assertThat(listed).isNotEqualTo(aligned);
      assertThat(listed.stream().sorted().toList()).isEqualTo(aligned.stream().sorted().toList());
    }
  }

  @Test
  void firstReadsOfAForwardLibraryArePiecesOfTheTranscripts() throws IOException {
    Simulation simulation =
        Simulation.of(
            folder,
            GENES,
            "--fragments 500 --strandedness forward --error-rate 0 --write-fastq --write-transcripts");
    String transcripts = String.join("|", simulation.sequences("transcripts.fa").values());

    assertThat(fastq(simulation.file("R1.fastq.gz")))
        .hasSize(500)
        .allMatch(read -> transcripts.contains(read.getReadString()));
  }

  @Test
  void aReverseLibraryLeaksAtTheGivenRate() throws IOException {
    String options = "--fragments 10000 --single-end --strandedness reverse --strand-leak 0.1";
    List<SAMRecord> reads = Simulation.of(folder, ONE_EXON, options).reads();

    assertThat(reads).hasSize(10000).noneMatch(SAMRecord::getReadPairedFlag);
    assertThat(share(reads, SAMRecord::getReadNegativeStrandFlag)).isCloseTo(0.1, within(0.01));
  }

  @Test
  void readsAreTrimmedAndClippedAtTheGivenRates() throws IOException {
    String options = "--fragments 5000 --trimmed 0.3 --soft-clipped 0.1";
    List<SAMRecord> reads = Simulation.of(folder, ONE_EXON, options).reads();

    assertThat(share(reads, read -> read.getReadLength() < 100)).isCloseTo(0.3, within(0.015));
    assertThat(share(reads, read -> read.getCigarString().contains("S")))
        .isCloseTo(0.1, within(0.01));
  }

  @Test
  void emptyPositionsStartNoReadAndStacksRepeatOne() throws IOException {
    String options = "--fragments 20000 --single-end --empty-positions 0.6 --stacks 0.01";
    List<SAMRecord> reads = Simulation.of(folder, ONE_EXON, options).reads();

    long used =
        reads.stream()
            .map(SAMRecord::getStart)
            .filter(at -> at > 800 && at <= 2100)
            .distinct()
            .count();
    assertThat(used / 1300.0).isCloseTo(0.4, within(0.04));
    Map<String, Long> copies =
        reads.stream()
            .collect(groupingBy(read -> read.getReadName().split(":", -1)[2], counting()));
    assertThat(copies).hasSize(20000);
    assertThat(copies.values().stream().filter(count -> count > 1).count()).isBetween(160L, 240L);
  }

  @Test
  void theBytesDependOnTheSeedAndNotOnTheThreads() throws IOException {
    String options = "--fragments 60000 --threads ";
    Path one = Simulation.of(folder.resolve("a"), GENES, options + "1").file("bam");
    Path three = Simulation.of(folder.resolve("b"), GENES, options + "3").file("bam");
    Path other = Simulation.of(folder.resolve("c"), GENES, options + "3 --seed 2").file("bam");

    assertThat(three).hasSameBinaryContentAs(one);
    assertThat(Files.mismatch(other, one)).isNotNegative();
  }

  private static List<Object> mateFields(SAMRecord read) {
    return List.of(read.getMateAlignmentStart(), read.getFlags(), read.getInferredInsertSize());
  }

  private static String asSequenced(SAMRecord read) {
    SAMRecord copy = read.deepCopy();
    if (copy.getReadNegativeStrandFlag()) {
      copy.reverseComplement(true);
    }
    return copy.getReadName() + copy.getReadString() + copy.getBaseQualityString();
  }

  private static List<FastqRecord> fastq(Path file) {
    List<FastqRecord> reads = new ArrayList<>();
    try (FastqReader reader = new FastqReader(file.toFile())) {
      reader.forEach(reads::add);
    }
    return reads;
  }

  private static double share(List<SAMRecord> reads, Predicate<SAMRecord> test) {
    return (double) reads.stream().filter(test).count() / reads.size();
  }
}
