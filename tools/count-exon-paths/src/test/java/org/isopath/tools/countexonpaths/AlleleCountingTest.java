package org.isopath.tools.countexonpaths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.isopath.testkit.Genes.gene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopath.counts.AlleleCount;
import org.isopath.counts.AlleleCounts;
import org.isopath.graph.SpliceGraph;
import org.isopath.scan.SnpRow;
import org.isopath.testkit.Genes;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counting with {@code --vcf}. All reads are of A, but for the bases that a test puts in. */
class AlleleCountingTest {
  private static final SpliceGraph GRAPH =
      Genes.graph(
          gene("G")
              .transcript("a", 101, 200, 301, 400, 501, 600)
              .transcript("b", 101, 200, 501, 600));

  @TempDir Path folder;

  private final List<String> records = new ArrayList<>();

  @Test
  void countsEachPathByAllele() throws IOException {
    read(181, "20M100N20M", "");
    read(181, "20M100N20M", "9=G");
    read(181, "20M300N20M", "9=G");
    read(181, "20M300N20M", "9=G");

    run(vcf("190 A G 0/1")).succeeded();

    assertThat(counts())
        .extracting(count -> count.path().left(), AlleleCount::reference, AlleleCount::alternate)
        .containsExactly(tuple(new int[] {0, 1}, 1.0, 1.0), tuple(new int[] {0, 2}, 0.0, 2.0));
  }

  @ParameterizedTest
  @CsvSource({"141, 5S35M, 14", "141, 5M3I32M, 12", "141, 5M2D35M, 7", "141, 4H4=1X35=, 9"})
  void findsTheBaseThroughTheCigar(int start, String cigar, int offset) throws IOException {
    read(start, cigar, offset + "=G");

    run(vcf("150 A G 0/1")).succeeded();

    assertThat(snps().get(0).alternateCount()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
    # records, with / between them; the SNP that is used beside that at 160
    150 . A G . PASS . GT:FT 0/1:PASS; 150 A G
    150 . A G . PASS . GT:FT 0/1:.; 150 A G
    150 . A G . PASS . GT:FT 0/1:LowGQ;
    150 . AT A,GT . PASS . GT 0/2; 150 A G
    148 . TTAC T,TTGC . PASS . GT 2/0; 150 A G
    99 . TTA T,TTG . PASS . GT 0/2; 101 A G
    200 . TA T,TG . PASS . GT 0/2;
    150 . AT GC . PASS . GT 0/1;
    150 . A G,* . PASS . GT 1/2;
    150 . A G . PASS . GT 1/0 / 150 . A * . PASS . GT 0/1;
    150 . A G . PASS . GT 1/0 / 150 . A C . PASS . GT ./1;
    149 . TA T . PASS . GT 0/1 / 150 . A G . PASS . GT 0/1;
    50 . T <DEL> . PASS END=155 GT 0/1 / 150 . A G . PASS . GT 0/1;
    50 . T <DEL> . PASS SVLEN=-99 GT 0/1 / 150 . A G . PASS . GT 0/1; 150 A G
    149 . TA T . PASS . GT 0/0 / 150 . A G . PASS . GT 0/1; 150 A G
    150 . AT A . PASS . GT 0/1 / 150 . A G . PASS . GT 1/0; 150 A G
    150 . A G,<NON_REF> . PASS . GT 0/1; 150 A G
    """)
  void usesAGenotypeOnlyIfItIsTwoSingleBasesThatPassed(String variants, String used)
      throws IOException {
    read(141, "40M", "");

    run(write("s", "chr1 160 . A C . . . GT 0/1\nchr1 " + variants.replace(" / ", "\nchr1 ")))
        .succeeded();

    assertThat(snps())
        .map(snp -> snp.position() + " " + snp.reference() + " " + snp.alternate())
        .isEqualTo(used == null ? List.of("160 A C") : List.of(used, "160 A C"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
    PSL; 0|1:a,a; 0|1:b,b; 0
    PSL; 0|1:a,a; 0|1:a,a; 1
    PSL; 0|1:a,a; 1|0:a,a; 0
    PSL; 0|1:.,.; 0|1:.,.; 0
    PSL; |0/1:a,.; 1|0:.,a; 1
    PSL; 0|1:a,b; 0|1:b,a; 0
    PID; 0|1:150_A_G; 0|1:160_A_G; 0
    PS; 0|1:.; 0|1:.; 1
    """)
  void letsOnlySnpsOfOnePhaseSetVoteTogether(String key, String first, String second, int conflicts)
      throws IOException {
    read(141, "40M", "9=G");
    read(121, "35M", "");

    String record = "chr1 %s . A G . . . GT:" + key + " %s\n";
    run(write("s", record.formatted(150, first) + record.formatted(160, second))).succeeded();

    assertThat(snps().get(1).conflicts()).isEqualTo(conflicts);
  }

  @Test
  void talliesBasesThatTellNoAllele() throws IOException {
    read(141, "40M", "");
    read(141, "40M", "9=T");
    read(141, "40M", "9=g");
    read(141, "8M3D32M", "");
    record("wasp", 0, 141, "40M", "9=G", "\tvW:i:2");
    record("passed", 0, 141, "40M", "9=G", "\tvW:i:1");

    String log = run(vcf("150 A G 0/1")).succeeded().err();

    assertThat(snps()).containsExactly(new SnpRow("chr1", 150, "", "A", "G", "", 1, 1, 1, 1, 0));
    assertThat(log).contains("1 failed WASP", "2 counted by allele", "reference allele has 50.0%");
  }

  @Test
  void countsOverlappingMatesOnceAndOnlyIfTheyAgree() throws IOException {
    pair("agree", "19=G", "9=G");
    pair("one_is_poor", "19=g", "");
    pair("differ", "19=G", "");

    run(vcf("150 A G 0/1")).succeeded();

    assertThat(snps()).containsExactly(new SnpRow("chr1", 150, "", "A", "G", "", 1, 1, 0, 0, 1));
  }

  @Test
  void letsPhasedSnpsOutvoteOneOfThem() throws IOException {
    read(141, "40M", "9=G");

    run(vcf("150 A G 1|0", "160 A C 0|1", "170 A T 1|0")).succeeded();

    assertThat(counts()).extracting(AlleleCount::alternate).containsExactly(1.0, 0.0, 1.0);
    assertThat(snps()).extracting(SnpRow::conflicts).containsExactly(0L, 0L, 1L);
  }

  @Test
  void dropsAFragmentWhosePhasedSnpsTie() throws IOException {
    read(141, "40M", "9=G");

    run(vcf("150 A G 1|0:7", "160 A C 1|0:7")).refusedInput("1 with conflicting alleles");
  }

  @ParameterizedTest
  @CsvSource({"1/0, 1/0", "1|0:7, 1|0:8"})
  void takesSnpsOneByOneUnlessTheyShareAPhaseSet(String first, String second) throws IOException {
    read(141, "40M", "9=G");

    run(vcf("150 A G " + first, "160 A C " + second)).succeeded();

    assertThat(counts()).extracting(AlleleCount::alternate).containsExactly(1.0, 0.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "track name=edits\nchr1\t149\t150\n",
        "Region\tPosition\tRef\n1\t150\tA\n",
        "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\nchr1\t150\t77\tA\tG\n"
      })
  void leavesOutMaskedSites(String mask) throws IOException {
    read(141, "40M", "");

    run(
            vcf("149 A G 0/1", "150 A G 0/1", "151 A G 0/1"),
            "--mask",
            Files.writeString(folder.resolve("mask"), mask))
        .succeeded();

    assertThat(snps()).extracting(SnpRow::position).containsExactly(149, 151);
  }

  @Test
  void picksOneSampleOfMany() throws IOException {
    read(141, "40M", "9=T");
    Path cohort = write("one two", "1 150 rs7 A G,T . PASS . GT 0/1 0/2");

    run(cohort).refusedInput("among one, two", "--vcf-sample");
    run(cohort, "--vcf-sample", "two").succeeded();

    assertThat(snps()).containsExactly(new SnpRow("chr1", 150, "rs7", "A", "T", "", 0, 1, 0, 0, 0));
  }

  @Test
  void saysWhyNoSnpIsUsable() throws IOException {
    read(141, "40M", "");

    run(vcf(
            "110 A G 1/1",
            "111 A G 0|0",
            "120 AT A 0/1",
            "130 A G ./.",
            "250 A G 0/1",
            "140 A G 0/1",
            "140 A T 1/0",
            "150 A G,T 1/2"))
        .refusedInput(
            "no usable SNP",
            "2 homozygous",
            "1 not a SNP",
            "1 without a diploid genotype",
            "1 outside exons",
            "2 at the position of another",
            "1 without the reference allele");
    run(write("s", "chr1 150 . A G . LowQual . GT 0/1")).refusedInput("1 not PASS");
    run(write("s", "NC_1 150 . A G . PASS . GT 0/1")).refusedInput("NC_1", "chr1");
    run(vcf("550 A G 0/1")).refusedInput("no fragment covers one");
    assertThat(folder.resolve("out.paths.tsv.gz")).doesNotExist();
  }

  @Test
  void namesTheLineOfABrokenRecord() throws IOException {
    read(141, "40M", "");

    run(write("s", "chr1 150 . A G")).refusedInput("line 3", "too few");
    run(vcf("x A G 0/1")).refusedInput("line 3", "'x' is not a position");
    run(vcf("150 A G 0/2")).refusedInput("line 3", "allele 2");
  }

  @Test
  void warnsOfReferenceBias() throws IOException {
    for (int i = 0; i < 10; i++) {
      read(
          141,
          "40M",
          i < 7
              ? ""
              : IntStream.range(0, 40).mapToObj(at -> at + "=G").collect(Collectors.joining(" ")));
    }

    ToolRun run =
        run(vcf(IntStream.range(150, 170).mapToObj(at -> at + " A G 0|1").toArray(String[]::new)));

    assertThat(run.succeeded().err()).contains("warning: reference bias", "70.0%");
  }

  private void read(int start, String cigar, String changes) {
    record("r" + records.size(), 0, start, cigar, changes, "");
  }

  private void pair(String name, String first, String second) {
    record(name, 99, 131, "40M", first, "");
    record(name, 147, 141, "40M", second, "");
  }

  /** Adds 40 bases. A change such as {@code 9=G} puts in a base; in lower case it is a poor one. */
  private void record(
      String name, int flags, int start, String cigar, String changes, String tags) {
    char[] bases = "A".repeat(40).toCharArray();
    char[] qualities = "I".repeat(40).toCharArray();
    for (Matcher change = Pattern.compile("(\\d+)=(.)").matcher(changes); change.find(); ) {
      int offset = Integer.parseInt(change.group(1));
      char base = change.group(2).charAt(0);
      bases[offset] = Character.toUpperCase(base);
      qualities[offset] = Character.isLowerCase(base) ? '#' : 'I';
    }
    records.add(
        "%s\t%s\tchr1\t%s\t60\t%s\t%s\t0\t%s\t%s%s"
            .formatted(
                name,
                flags,
                start,
                cigar,
                flags == 0 ? "*\t0" : "=\t" + (272 - start),
                new String(bases),
                new String(qualities),
                tags));
  }

  /** A VCF of one sample, from records such as {@code 150 A G 0|1}. */
  private Path vcf(String... variants) throws IOException {
    return write(
        "s",
        Arrays.stream(variants)
            .map(
                variant ->
                    variant.replaceFirst("(\\S+) (.+) (\\S+)", "chr1 $1 . $2 . PASS . GT:PS $3"))
            .collect(Collectors.joining("\n")));
  }

  private Path write(String samples, String body) throws IOException {
    String text =
        "##fileformat=VCFv4.2\n#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT "
            + samples
            + "\n"
            + body;
    return Files.writeString(folder.resolve("calls.vcf"), text.replace(' ', '\t'));
  }

  private ToolRun run(Path vcf, Object... options) throws IOException {
    Path sam =
        Files.writeString(
            folder.resolve("reads.sam"),
            "@SQ\tSN:chr1\tLN:1000\n" + String.join("\n", records) + "\n");
    return ToolRun.of(
        new CountExonPaths(),
        List.of("--graph", Genes.writeGraph(folder.resolve("graph.json"), GRAPH), "--bam", sam),
        List.of("--vcf", vcf, "--prefix", folder.resolve("out"), "--strandedness", "unstranded"),
        List.of(options));
  }

  private List<AlleleCount> counts() {
    return AlleleCounts.read(folder.resolve("out.alleles.tsv.gz"), GRAPH).islands().get(0);
  }

  private List<SnpRow> snps() {
    return SnpRow.TABLE.read(folder.resolve("out.snps.tsv"));
  }
}
