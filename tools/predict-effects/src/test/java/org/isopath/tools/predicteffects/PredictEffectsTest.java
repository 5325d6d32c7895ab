package org.isopath.tools.predicteffects;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.isopath.testkit.Genes.gene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopath.cohort.internal.rows.Answer;
import org.isopath.cohort.internal.rows.EffectRow;
import org.isopath.cohort.internal.rows.TranscriptEffectRow;
import org.isopath.cohort.internal.rows.UnproductiveRow;
import org.isopath.graph.Genome;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;
import org.isopath.graph.internal.Cds;
import org.isopath.testkit.Genes;
import org.isopath.testkit.ToolRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The contig is all C, which reads as proline in any frame, with the codons that a test puts in. On
 * the minus strand everything is mirrored. The gene's start is at 111, and its stop ends at 960.
 */
class PredictEffectsTest {
  private static final int LENGTH = 1200;
  private static final int[] MAIN = {101, 200, 501, 620, 701, 820, 901, 1000};

  @TempDir Path folder;
  private final char[] bases = "C".repeat(LENGTH).toCharArray();
  private Genes.Builder gene = gene("G");
  private String contig = "chr1";
  private boolean minus;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPoisonExonBringsAPrematureStopAndNmd(boolean onMinus) throws IOException {
    coding(onMinus);
    put(331, "TAA");
    put(361, "GT");
    put(499, "AG");
    add("poison", 101, 200, 301, 360, 501, 620, 701, 820, 901, 1000);
    Path bed =
        write(
            "d.bed",
            "chr1\t%s\t%s\tkinase\nchr1\t0\t9\tfar\n"
                .formatted(minus ? LENGTH - 510 : 190, minus ? LENGTH - 190 : 510));
    withGenome("--domains", bed, "--write-proteins").succeeded();
    assertThat(transcript("poison"))
        .extracting("nmd", "orfSource", "stopCodon", "proteinLength", "stopToLastJunction")
        .containsExactly(Answer.TRUE, "annotated_start", (double) at(333), 40.0, 267.0);
    assertThat(transcript("main"))
        .extracting("nmd", "proteinLength")
        .containsExactly(Answer.FALSE, 129.0);
    assertThat(effect("inclusion").effects())
        .containsExactly("premature_stop", "nmd_gained", "poison_exon", "domain");
    assertThat(effect("inclusion"))
        .extracting("domains", "aminoAcidsLost")
        .containsExactly(List.of("kinase"), 89.0);
    assertThat(effect("inclusion").spliceSites()).containsExactlyInAnyOrder("CC-CC", "GT-AG");
    assertThat(effect("skipping").effects()).contains("nmd_lost").doesNotContain("premature_stop");
    assertThat(folder.resolve("out.proteins.fa"))
        .content()
        .contains(">poison gene=G nmd=true\nM" + "P".repeat(39) + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "false, 301, 327, cds, 'in_frame,micro_exon', 9",
    "true, 301, 330, cds, in_frame, 10",
    "false, 301, 331, cds, frameshift, ",
    "true, 301, 332, cds, frameshift, ",
    "true, 41, 71, 5_utr, 5_utr, 0",
    "false, 1041, 1071, 3_utr, 'nmd_gained,poison_exon,3_utr', 0"
  })
  void anExonKeepsOrShiftsTheFrameWithOrWithoutAGenome(
      boolean onMinus, int start, int end, String region, String words, Double gained)
      throws IOException {
    strand(onMinus);
    int[] exons =
        IntStream.concat(Arrays.stream(MAIN), IntStream.of(1, 20, 1101, 1200)).sorted().toArray();
    add("main", exons);
    cds(111, 960, 0);
    add(
        "other",
        IntStream.concat(Arrays.stream(exons), IntStream.of(start, end)).sorted().toArray());
    for (boolean genome : List.of(true, false)) {
      (genome ? withGenome() : run()).succeeded();
      assertThat(effect("inclusion").region()).isEqualTo(region);
      assertThat(effect("inclusion").effects()).startsWith(words.split(",", -1));
      if (gained != null) {
        assertThat(effect("inclusion").aminoAcidsGained()).isEqualTo(gained);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"820, false", "821, true"})
  void nmdBeginsBeyondFiftyBases(int lastDonor, boolean nmd) throws IOException {
    strand(false);
    put(768, "TAG");
    add("main", 101, 200, 702, lastDonor, 901, 1000);
    cds(111, 770, 0);
    withGenome().succeeded();
    assertThat(transcript("main").nmd()).isEqualTo(Answer.of(nmd));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withoutAGenomeOnlyAnnotatedFramesAreFollowed(boolean onMinus) {
    coding(onMinus);
    add("skips", 101, 200, 701, 820, 901, 1000);
    add("shifts", 101, 200, 502, 620, 701, 820, 901, 1000);
    assertThat(run().succeeded().err())
        .contains("warning: without --fasta", "NA for 1 transcripts");
    assertThat(transcript("skips"))
        .extracting("nmd", "proteinLength")
        .containsExactly(Answer.FALSE, 89.0);
    assertThat(transcript("shifts"))
        .extracting("coding", "nmd")
        .containsExactly(Answer.TRUE, Answer.UNKNOWN);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void selenocysteineIsNoStopInAnyTranscriptAndAnIncompleteCdsKeepsItsFrame(boolean onMinus)
      throws IOException {
    coding(onMinus);
    put(504, "TGA");
    add("skips", 101, 200, 501, 620, 901, 1000);
    add("partial", 503, 620, 701, 750);
    cds(503, 750, 1);
    add("noStart", 502, 620, 701, 820, 901, 1000);
    withGenome("--write-proteins").succeeded();
    assertThat(transcript("skips"))
        .extracting("nmd", "flags")
        .containsExactly(Answer.FALSE, List.of("selenocysteine"));
    assertThat(transcript("partial").flags())
        .containsExactly("no_start", "selenocysteine", "no_stop");
    assertThat(transcript("noStart"))
        .extracting("orfSource", "stopCodon")
        .containsExactly("annotated_frame", (double) at(960));
    assertThat(folder.resolve("out.proteins.fa"))
        .content()
        .contains("partial gene=G nmd=false\nUPP")
        .doesNotContain("*");
  }

  @ParameterizedTest
  @CsvSource({
    "chrM, CCC, AGA, MWMPP",
    "mitochondrion_genome, AGA, TAA, MWMSP",
    "chr1, AGA, TAA, MUIRP"
  })
  void mitochondriaGetTheCodeThatFits(String name, String inner, String stop, String protein)
      throws IOException {
    contig = name;
    strand(false);
    put(114, "TGAATA" + inner + "CCC" + stop);
    add("main", 101, 200);
    cds(111, 125, 0);
    withGenome("--write-proteins").succeeded();
    assertThat(folder.resolve("out.proteins.fa")).content().endsWith("\n" + protein + "\n");
    assertThat(transcript("main").stopCodon()).isEqualTo(128);
  }

  @Test
  void aGraphWithoutCdsGetsTheLongestOrfAndNeedsAGenome() throws IOException {
    strand(false);
    add("main", MAIN);
    assertThat(withGenome().succeeded().err()).contains("warning", "has no CDS");
    assertThat(transcript("main"))
        .extracting("orfSource", "proteinLength")
        .containsExactly("longest_orf", 129.0);
    run().refusedInput("has no CDS", "--fasta");
  }

  @Test
  void aGenomeThatDoesNotFitIsRefused() throws IOException {
    coding(false);
    Random random = new Random(1);
    IntStream.range(0, LENGTH).forEach(i -> bases[i] = "ACGT".charAt(random.nextInt(4)));
    withGenome().refusedInput("does not match", "1 of 1 annotated CDS");
    withGenome("--any-genome").succeeded();
  }

  @Test
  void effectsAreJoinedToTestsJunctionsAndIsoformShares() throws IOException {
    coding(false);
    put(331, "TAA");
    put(651, "TAA");
    add("poison", 101, 200, 301, 360, 501, 620, 701, 820, 901, 1000);
    String event = "G;SE:chr1:200-301:360-501:+";
    Path pairs = write("pairs.tsv", "event_id\tdelta_psi\n" + event + "\t-0.2\nother\t0\n");
    Path outliers =
        write(
            "outliers.tsv",
            "module_id,isoform_id,other_isoform_id,delta_psi\nc,into,known,0.3\nc,known,into,-0.3\n");
    Path introns =
        write(
            "introns",
            "module_id,isoform_id,gene_id,start,end\nc,into,G,621,647\nc,out,G,660,700\nc,known,G,621,700\nd,far,NA,5,9\n");
    Path isoforms =
        write("s1.isoforms.tsv", "transcript_id,psi,fragments\nmain,0.7,10\npoison,0.3,5\n");
    ToolRun run =
        withGenome("--join", pairs, outliers, "--introns", introns, "--isoforms", isoforms);
    assertThat(run.succeeded().err()).contains("1 of 2 rows get no effect", "1 of the 4 junctions");
    assertThat(Files.readAllLines(folder.resolve("out.joined/pairs.tsv")))
        .containsExactly(
            "event_id\tdelta_psi\teffects\tnmd\tdomains",
            event + "\t-0.2\tpremature_stop,nmd_gained,poison_exon\ttrue\tNA",
            "other\t0\tNA\tNA\tNA");
    assertThat(Files.readAllLines(folder.resolve("out.joined/outliers.tsv")).subList(1, 3))
        .allMatch(row -> row.contains("poison_exon,micro_exon\ttrue"));
    assertThat(effect("into").locus()).isEqualTo("chr1:621-647");
    assertThat(effect("skipping").locus()).isEqualTo("chr1:101-620");
    assertThat(transcripts()).extracting(TranscriptEffectRow::locus).containsOnly("chr1:101-1000");
    assertThat(effect("known").nmd()).isEqualTo(Answer.FALSE);
    assertThat(effect("known").lengthChange()).isNaN();
    assertThat(effect("known").nmdSwitch()).isEqualTo(Answer.UNKNOWN);
    assertThat(UnproductiveRow.TABLE.read(folder.resolve("out.unproductive.tsv")))
        .containsExactly(new UnproductiveRow("s1", "G", "G", 15, 0.3, 0, "chr1:101-1000"));
    withGenome("--join", write("old", "event_id,psi\nG;AL:chr1:2-3:4:2-5:6:+,0.5\n"))
        .refusedInput("release 0.1.0");
  }

  /** The stop codon of each random transcript must be the first that a regular expression finds. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void stopsAreThoseOfAPlainSearchInTheSplicedSequence(boolean onMinus) throws IOException {
    coding(onMinus);
    Random random = new Random(2);
    IntStream.concat(IntStream.range(200, 500), IntStream.range(620, 700))
        .forEach(i -> bases[i] = "ACGT".charAt(random.nextInt(4)));
    Map<String, Double> expected = new HashMap<>();
    for (int t = 0; t < 100; t++) {
      int[] bounds =
          IntStream.concat(
                  IntStream.of(101, 1000), random.ints(60, 495).map(i -> 2 * i).distinct().limit(6))
              .sorted()
              .toArray();
      add("t" + t, bounds);
      int[] positions =
          IntStream.range(0, 4)
              .flatMap(i -> IntStream.rangeClosed(bounds[2 * i], bounds[2 * i + 1]))
              .toArray();
      Matcher orf =
          Pattern.compile(".{10}(...)*?(TAA|TAG|TGA)")
              .matcher(
                  Arrays.stream(positions)
                      .mapToObj(p -> "" + bases[p - 1])
                      .collect(Collectors.joining()));
      expected.put("t" + t, orf.lookingAt() ? at(positions[orf.end() - 1]) : Double.NaN);
    }
    withGenome().succeeded();
    assertThat(
            transcripts().stream()
                .collect(
                    Collectors.toMap(
                        TranscriptEffectRow::transcriptId, TranscriptEffectRow::stopCodon)))
        .containsAllEntriesOf(expected);
  }

  private void coding(boolean onMinus) {
    strand(onMinus);
    add("main", MAIN);
    cds(111, 960, 0);
  }

  private void strand(boolean onMinus) {
    minus = onMinus;
    gene = gene("G").on(contig).strand(minus ? Strand.MINUS : Strand.PLUS);
    put(111, "ATG");
    put(958, "TAA");
  }

  private int at(int position) {
    return minus ? LENGTH + 1 - position : position;
  }

  private void add(String id, int... bounds) {
    gene.transcript(id, Arrays.stream(bounds).map(this::at).sorted().toArray());
  }

  private void cds(int start, int end, int phase) {
    gene.cds(
        new Cds(
            List.of(new Interval(Math.min(at(start), at(end)), Math.max(at(start), at(end)))),
            phase));
  }

  private void put(int position, String codons) {
    codons.getChars(0, codons.length(), bases, position - 1);
  }

  private ToolRun withGenome(Object... options) throws IOException {
    byte[] plus = new String(bases).getBytes(US_ASCII);
    return run(
        "--fasta",
        write(
            "genome",
            ">"
                + contig
                + "\n"
                + new String(minus ? Genome.reverseComplement(plus) : plus, US_ASCII)),
        List.of(options));
  }

  private ToolRun run(Object... options) {
    List<Object> flat =
        Arrays.stream(options)
            .flatMap(one -> one instanceof List<?> many ? many.stream() : Stream.of(one))
            .collect(Collectors.toList());
    return ToolRun.of(
        new PredictEffects(),
        "--graph",
        Genes.writeGraph(folder.resolve("graph"), Genes.graph(gene)),
        "--prefix",
        folder.resolve("out"),
        flat);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private List<TranscriptEffectRow> transcripts() {
    return TranscriptEffectRow.TABLE.read(folder.resolve("out.transcript-effects.tsv"));
  }

  private TranscriptEffectRow transcript(String id) {
    return transcripts().stream()
        .filter(row -> row.transcriptId().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private EffectRow effect(String isoform) {
    return EffectRow.TABLE.read(folder.resolve("out.effects.tsv")).stream()
        .filter(row -> row.isoformId().equals(isoform))
        .findFirst()
        .orElseThrow();
  }
}
