package org.isopath.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.isopath.testkit.Genes.gene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.isopath.core.Log;
import org.isopath.core.Numbers;
import org.isopath.core.Parallel;
import org.isopath.core.sample.Strandedness;
import org.isopath.counts.Fate;
import org.isopath.counts.Library;
import org.isopath.graph.SpliceGraph;
import org.isopath.scan.ReadRules.Multimappers;
import org.isopath.testkit.Genes;
import org.isopath.testkit.Sam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScannerTest {
  /** Segments: 101-200, 301-400, 501-550, 551-600; and another island at 2001-2400. */
  private static final SpliceGraph GRAPH =
      Genes.graph(
          gene("G")
              .transcript("a", 101, 200, 301, 400, 501, 600)
              .transcript("b", 101, 200, 551, 600),
          gene("H").minus().transcript("c", 2001, 2400));

  @TempDir Path folder;

  private final Sam sam = new Sam("chr1", "chr2");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # read on plus     | read on minus   | path
          111 | 40M          | 321 | 40M       | .[0][1]
          181 | 20M100N20M   | 531 | 40M       | .[0, 1][2, 3]
          # Seven bases into the intron, or over the junction, are ignored; eight are not.
          168 | 40M          | 321 | 40M       | .[0][1]
          168 | 33M100N7M    | 321 | 40M       | .[0][1]
          169 | 32M100N8M    | 321 | 40M       | .[0, 1][1]
          111 | 40M          | 294 | 40M       | .[0][1]
          # Every CIGAR operator.
          181 | 3H5S10=1X2I4M1P3D2M100N20M4S | 321 | 40M | .[0, 1][1]
          181 | 10M0N10M100N20M | 321 | 40M    | .[0, 1][1]
          # Mates that overlap, and that run past each other.
          181 | 20M100N20M   | 186 | 15M100N25M | .[0, 1][0, 1]
          161 | 40M100N20M   | 141 | 60M       | .[0][0]
          # A mate that is too short for a core leaves a lone read.
          111 | 14M26S       | 321 | 40M       | .[][1]
          """)
  void findsThePathOfAPair(int left, String leftCigar, int right, String rightCigar, String path) {
    assertThat(paths(scan(sam.pair(left, leftCigar, right, rightCigar))))
        .containsExactly(path + " 1");
  }

  @Test
  void putsALoneReadOnTheSideOfItsStrand() {
    sam.read(111, "40M").read(321, "40M").reversed();
    sam.pair(511, "30M", 561, "30M").withoutMate();

    Scan scan = scan(sam);

    assertThat(paths(scan)).containsExactly(".[][1] 1", ".[0][] 1", ".[2][] 1");
    assertThat(scan.library().layout()).isEqualTo(Library.Layout.MIXED);
  }

  @Test
  void givesEveryFragmentOneFate() {
    sam.pair(111, "40M", 321, "40M").times(3);
    sam.pair(111, "40M", 321, "40M").flip(0x800);
    sam.pair(111, "40M", 321, "40M").flip(0x100);
    sam.pair(111, "40M", 321, "40M").flip(0x4 | 0x8);
    sam.pair(111, "40M", 111, "*").set(0, 1, 0x49).set(1, 1, 0x85);
    sam.pair(111, "40M", 321, "40M").flip(0x200);
    sam.pair(111, "40M", 321, "40M").flip(0x400);
    sam.pair(111, "40M", 321, "40M").tag("NH:i:2");
    sam.pair(111, "40M", 321, "40M").mapq(1);
    sam.pair(111, "40M", 321, "40M").mapq(9);
    sam.pair(321, "40M", 111, "40M");
    sam.pair(111, "40M", 321, "40M").set(1, 1, 0x81);
    sam.pair(111, "40M", 321, "40M").set(0, 6, "chr2").set(1, 2, "chr2").set(1, 6, "chr1");
    sam.read(111, "14M").read(221, "40M").read(169, "40M").read(171, "20M110N20M");
    sam.pair(111, "40M", 2101, "40M").read(181, "20M300N20M");
    sam.on("chr2").read(111, "40M");

    Library library =
        scan(sam, new ReadRules(10, true, Multimappers.DROP, 8, Strandedness.AUTO)).library();

    assertThat(library.fates().toString())
        .isEqualTo(
            "{unmapped=1, failed_qc=1, duplicate=1, multimapped=2, low_mapq=1, discordant=3,"
                + " too_short=1, no_cell=0, no_umi=0, other_contig=1, outside_exons=1, stray=3,"
                + " umi_copy=0, unexplained=1, antisense=0, counted=4}");
    assertThat(library.fragments()).isEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource({"WEIGHT, 1.5, 0.5", "PRIMARY, 2, 0", "DROP, 1, 0"})
  void countsMultimappersByTheRule(Multimappers rule, double first, double second) {
    sam.pair(111, "40M", 321, "40M");
    sam.pair(111, "40M", 321, "40M").tag("NH:i:2").named("twice");
    sam.pair(2011, "40M", 2101, "40M").tag("NH:i:2").named("twice").flip(0x100);

    Scan scan = scan(sam.shuffled(1), new ReadRules(0, false, rule, 8, Strandedness.AUTO));

    assertThat(scan.paths().islands())
        .extracting(island -> island.paths().stream().mapToDouble(count -> count.fragments()).sum())
        .containsExactly(first, second);
    assertThat(scan.library().fragments()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "98, 2, FORWARD, 4",
    "2, 98, REVERSE, 4",
    "55, 45, UNSTRANDED, 0",
    "4, 0, UNSTRANDED, 0"
  })
  void infersStrandedness(int sense, int antisense, Strandedness expected, int wrong) {
    sam.pair(111, "40M", 321, "40M").times(sense);
    sam.pair(2011, "40M", 2101, "40M").reversed().times(sense);
    for (int i = 0; i < antisense; i++) {
      sam.pair(111, "40M", 321, "40M").reversed().pair(2011, "40M", 2101, "40M");
    }

    Library library = scan(sam).library();

    assertThat(library.strandedness()).isEqualTo(expected);
    assertThat(library.count(Fate.ANTISENSE)).isEqualTo(wrong);
  }

  @Test
  void warnsOfAGivenStrandednessThatTheDataContradicts() {
    sam.pair(111, "40M", 321, "40M").times(50).pair(111, "40M", 321, "40M").reversed();

    Scan scan = scan(sam, new ReadRules(0, false, Multimappers.DROP, 8, Strandedness.REVERSE));

    assertThat(scan.library().warnings()).anyMatch(warning -> warning.contains("looks forward"));
  }

  @Test
  void countsAJunctionOncePerFragmentWithItsProfile() {
    sam.pair(181, "20M100N20M", 186, "15M100N25M");
    sam.pair(181, "20M100N20M", 186, "15M100N25M").reversed();
    sam.pair(194, "7M100N33M", 341, "40M");
    sam.read(171, "20M110N20M").tag("XS:A:-");

    List<String> junctions = new ArrayList<>();
    scan(sam)
        .junctions()
        .forEach(
            j ->
                junctions.add(
                    "%d-%d %s %b %s %s"
                        .formatted(
                            j.start(),
                            j.end(),
                            j.strand(),
                            j.annotated(),
                            Arrays.toString(j.offsets()),
                            Arrays.toString(j.counts()))));

    assertThat(junctions)
        .containsExactly("191-300 - false [20] [1.0]", "201-300 + true [15, 20] [1.0, 1.0]");
  }

  @Test
  void givesTheSameCountsInAnyOrder() {
    Random random = new Random(7);
    for (int i = 0; i < 3000; i++) {
      int before = 1 + random.nextInt(39);
      sam.pair(
          201 - before, before + "M100N" + (40 - before) + "M", 301 + random.nextInt(280), "40M");
    }
    Scan together = scan(sam);
    Scan sorted = scan(sam.sorted());
    Scan shuffled = scan(sam.shuffled(3));

    assertThat(paths(sorted))
        .hasSizeGreaterThan(5)
        .isEqualTo(paths(together))
        .isEqualTo(paths(shuffled));
    assertThat(sorted.library())
        .usingRecursiveComparison()
        .withEqualsForType(Double::equals, Double.class)
        .ignoringFields("order")
        .isEqualTo(shuffled.library());
    assertThat(List.of(together, sorted, shuffled))
        .extracting(scan -> scan.library().order())
        .containsExactly(
            Library.Order.MATES_TOGETHER, Library.Order.COORDINATE, Library.Order.UNSORTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"read/", "SRR1.7.", "read_7_"})
  void joinsMatesWhoseNamesEndInTheirNumber(String name) {
    sam.pair(111, "40M", 321, "40M").set(0, 0, name + 1).set(1, 0, name + 2);

    assertThat(paths(scan(sam))).containsExactly(".[0][1] 1");
  }

  @Test
  void tellsPairsOfOneNameApartByTheirPlaces() {
    sam.pair(111, "40M", 321, "40M").named("same");
    sam.pair(121, "40M", 561, "40M").named("same").reversed();
    sam.pair(111, "40M", 511, "30M").named("same");

    assertThat(paths(scan(sam.sorted()))).containsExactly(".[0][1] 1", ".[0][2] 1", ".[0][3] 1");
  }

  @Test
  void joinsMatesThatDoNotSayWhereTheOtherIs() {
    sam.pair(111, "40M", 321, "40M").set(0, 6, "*").set(0, 7, 0).set(1, 6, "*").set(1, 7, 0);

    assertThat(paths(scan(sam))).containsExactly(".[0][1] 1");
  }

  @Test
  void takesAReadThatRunsOffTheLastSegmentForAStray() {
    assertThat(scan(sam.read(111, "40M").read(2381, "40M")).library().count(Fate.STRAY))
        .isEqualTo(1);
  }

  @Test
  void findsTheTranscriptOfAPathAmongMoreThan64() {
    Genes.Builder large = gene("L");
    for (int t = 100; t < 200; t++) {
      large.transcript("t" + t, 1, 50, 100 * t, 100 * t + 49);
    }
    sam.pair(1, "40M", 19_000, "40M").pair(12_600, "40M", 19_000, "40M");

    Library library =
        new Scanner(Genes.graph(large), ReadRules.DEFAULT, null, new Parallel(1), Log.silent())
            .scan("sample", List.of(sam.write(folder.resolve("reads.sam"))))
            .library();

    assertThat(library.ends().transcripts()).containsExactly(90);
    assertThat(library.count(Fate.UNEXPLAINED)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"550, 1", "560, 0"})
  void aFragmentHasASharedLengthIfTheExonsBetweenItsReadsAreEquallyLong(int end, int shared) {
    SpliceGraph graph =
        Genes.graph(
            gene("G")
                .transcript("a", 101, 200, 301, 350, 701, 800)
                .transcript("b", 101, 200, 501, end, 701, 800));
    Path bam = sam.pair(111, "40M", 721, "40M").writeBam(folder.resolve("reads.bam"));

    Scan scan =
        new Scanner(graph, ReadRules.DEFAULT, null, new Parallel(1), Log.silent())
            .scan("sample", List.of(bam));

    assertThat(scan.library().sharedLengths().lengths().values())
        .isEqualTo(shared == 1 ? new int[] {90 + 50 + 60} : new int[0]);
  }

  @Test
  void measuresFragmentsOnTheirTranscript() {
    sam.pair(161, "40M", 301, "40M").pair(2001, "40M", 2361, "40M");

    Library library = scan(sam).library();

    assertThat(library.sharedLengths().lengths().values()).containsExactly(80, 400);
    assertThat(library.ends().starts()).containsExactly(61, 1);
    assertThat(library.ends().ends()).containsExactly(140, 400);
  }

  @ParameterizedTest
  @CsvSource({
    "255, MM:i:1, 2",
    "255, mm:i:1, 2",
    "3, MM:i:1, 1",
    "255, MM:Z:1, 1",
    "255, MM:i:0, 1"
  })
  void countsAReadThatCellRangerAssignedToOneGene(int mapq, String tag, int counted) {
    sam.read(111, "40M").read(111, "40M").mapq(mapq).tag("NH:i:2").tag(tag);

    assertThat(scan(sam).library().count(Fate.COUNTED)).isEqualTo(counted);
  }

  @ParameterizedTest
  @CsvSource({"XS:i:43, .", "XS:i:45, .", "XS:A:-, -", "XS:Z:+, +", "NH:A:1, ."})
  void readsATagByItsDeclaredType(String tag, String strand) {
    sam.read(111, "40M").read(171, "20M110N20M").tag(tag);

    assertThat(scan(sam).junctions())
        .map(junction -> junction.strand().toString())
        .containsExactly(strand);
  }

  @Test
  void saysWhenMapqStoodInForTheNhTag() {
    assertThat(scan(sam.read(111, "40M").tag("NH:i:1")).library().notes()).isEmpty();
    assertThat(scan(sam.read(111, "40M").mapq(3)).library().notes())
        .singleElement()
        .asString()
        .contains("no NH tag", "MAPQ of 3 or less");
  }

  @ParameterizedTest
  @CsvSource({
    "true, FORWARD, 2, + true 100 - true 2",
    "true, FORWARD, 0, + true 100 - true 0",
    "true, UNSTRANDED, 2, . true 102",
    "false, FORWARD, 2, + true 102",
    "false, FORWARD, 30, + true 100 - false 30"
  })
  void countsTheStrandsOfAJunctionApart(
      boolean onBoth, Strandedness strandedness, int antisense, String expected) {
    SpliceGraph graph =
        Genes.graph(
            gene("P").transcript("p", 101, 200, 301, 400),
            gene("M").minus().transcript("m", 101, 200, onBoth ? 301 : 311, 400),
            gene("Q").transcript("q", 901, 999));
    sam.read(911, "40M").times(2000).read(181, "20M100N20M").times(100);
    for (int i = 0; i < antisense; i++) {
      sam.read(181, "20M100N20M").reversed();
    }
    ReadRules rules = new ReadRules(0, false, Multimappers.DROP, 8, strandedness);

    Scan scan =
        new Scanner(graph, rules, null, new Parallel(1), Log.silent())
            .scan("sample", List.of(sam.write(folder.resolve("reads.sam"))));

    List<String> rows = new ArrayList<>();
    scan.junctions()
        .forEach(
            row ->
                rows.add(
                    row.strand() + " " + row.annotated() + " " + Numbers.format(row.fragments())));
    assertThat(String.join(" ", rows)).isEqualTo(expected);
  }

  @Test
  void matchesContigsWithAndWithoutPrefix() {
    assertThat(paths(scan(new Sam("1").read(111, "40M")))).containsExactly(".[0][] 1");
  }

  @Test
  void namesBothSidesWhenNoContigMatches() {
    assertThatThrownBy(() -> scan(new Sam("NC_000001.11").read(111, "40M")))
        .hasMessageContainingAll("NC_000001.11", "chr1");
    assertThatThrownBy(() -> scan(new Sam("a.2|G|x").read(111, "40M")))
        .hasMessageContaining("transcriptome");
  }

  @Test
  void namesTheFilterThatLeftNothing() {
    assertThatThrownBy(() -> scan(sam.read(111, "40M").tag("NH:i:3")))
        .hasMessageContainingAll("1 multi-mapped", "--multimappers");
  }

  private Scan scan(Sam reads) {
    return scan(reads, ReadRules.DEFAULT);
  }

  private Scan scan(Sam reads, ReadRules rules) {
    return new Scanner(GRAPH, rules, null, new Parallel(2), Log.silent())
        .scan("sample", List.of(reads.writeBam(folder.resolve("reads.dat"))));
  }

  private static List<String> paths(Scan scan) {
    return scan.paths().islands().stream()
        .flatMap(island -> island.paths().stream())
        .map(count -> count.path() + " " + Numbers.format(count.fragments()))
        .toList();
  }
}
