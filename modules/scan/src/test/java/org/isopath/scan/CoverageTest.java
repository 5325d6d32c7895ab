package org.isopath.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isopath.testkit.Genes.gene;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.core.io.Output;
import org.isopath.core.sample.Strandedness;
import org.isopath.counts.Library;
import org.isopath.counts.PathCounts;
import org.isopath.counts.PathsFile;
import org.isopath.counts.internal.BinnedEnds;
import org.isopath.counts.internal.Bins;
import org.isopath.counts.internal.Coverage;
import org.isopath.counts.internal.Quality;
import org.isopath.graph.Island;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.testkit.Genes;
import org.isopath.testkit.Sam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoverageTest {
  /** H lies in the first intron of G, and has its own last exon in the second. */
  private static final SpliceGraph GRAPH =
      Genes.graph(
          gene("G")
              .transcript("a", 201, 430, 2001, 2100, 9001, 9400)
              .transcript("b", 201, 470, 9001, 9400),
          gene("H").minus().transcript("c", 901, 1000, 1201, 1260, 2101, 2300));

  private static final Island G = GRAPH.islands().get(0);

  @TempDir Path folder;

  private final Sam sam = new Sam();

  @Test
  void depthAndUnsplicedFragmentsEqualACountBaseByBase() {
    Random random = new Random(1);
    int[] depth = new int[11_000];
    int[][] middles = new int[2][depth.length];
    for (int read = 0; read < 4000; read++) {
      int start = 1 + random.nextInt(9600);
      int first = 20 + random.nextInt(200);
      int skip = random.nextBoolean() ? 0 : 1 + random.nextInt(500);
      sam.read(start, first + "M" + skip + "N30M");
      for (int base = 0; base < first + 30; base++) {
        depth[start + base + (base < first ? 0 : skip)]++;
      }
      if (read % 3 == 0) {
        sam.reversed();
      }
      middles[read % 3 == 0 ? 0 : 1][start + (first + 29) / 2] += skip == 0 ? 1 : 0;
    }

    PathCounts counts = stored(scan(Strandedness.REVERSE));

    for (Island island : GRAPH.islands()) {
      Coverage coverage = counts.in(island).coverage().orElseThrow();
      Bins bins = coverage.bins();
      Island other = GRAPH.islands().get(1 - island.index());
      assertThat(bins.start(0)).isEqualTo(island.start(0));
      for (int bin = 0; bin < bins.size(); bin++) {
        int start = bins.start(bin);
        int end = bins.end(bin);
        assertThat(bins.isGap(bin)).isNotEqualTo(overlaps(island, start, end));
        assertThat(coverage.depth(bin))
            .isCloseTo(Arrays.stream(depth, start, end + 1).average().orElseThrow(), within(1e-9));
        assertThat(coverage.isShared(bin)).isEqualTo(overlaps(other, start, end));
        for (Strand strand : List.of(Strand.PLUS, Strand.MINUS)) {
          int expected =
              Arrays.stream(middles[strand == Strand.PLUS ? 0 : 1], start, end + 1).sum();
          assertThat(coverage.unspliced(bin, strand)).isEqualTo(bins.isGap(bin) ? expected : 0);
        }
      }
    }
  }

  @Test
  void countsAFragmentOnceForEachEdgeThatItRunsOver() {
    sam.read(211, "40M");
    sam.pair(441, "60M", 451, "60M"); // Both mates run over 470.
    sam.read(439, "40M").reversed(); // By eight bases.
    sam.read(438, "40M"); // By seven.
    sam.read(1981, "140M"); // Over a whole exon, and on into an exon of H.

    Coverage coverage = stored(scan(Strandedness.FORWARD)).in(G).coverage().orElseThrow();

    assertThat(IntStream.range(0, 4).map(segment -> coverage.overEnd(segment, Strand.PLUS)))
        .containsExactly(0, 1, 1, 0);
    assertThat(coverage.overEnd(1, Strand.MINUS)).isEqualTo(1);
    assertThat(IntStream.range(0, 4).map(segment -> coverage.overStart(segment, Strand.UNKNOWN)))
        .containsExactly(0, 0, 1, 0);
  }

  @Test
  void countsDroppedMultimappersForEachSegmentThatTheyTouch() {
    sam.read(211, "40M");
    sam.pair(381, "40M", 411, "20M1570N20M").tag("NH:i:2").times(3);

    Coverage coverage = stored(scan(Strandedness.AUTO)).in(G).coverage().orElseThrow();

    assertThat(IntStream.range(0, 4).map(coverage::multimapped)).containsExactly(3, 0, 3, 0);
    assertThat(coverage.depth(coverage.bins().segmentFrom(2))).isZero();
  }

  @Test
  void binsTheEndsThatReadsShow() {
    sam.pair(211, "40M", 9101, "40M").read(9301, "40M").reversed().read(1997, "40M");

    BinnedEnds ends = scan(Strandedness.AUTO).binnedEnds().in(G);

    IntStream left =
        IntStream.range(0, ends.bins().size()).filter(bin -> ends.leftmost()[bin] == 1);
    IntStream right =
        IntStream.range(0, ends.bins().size()).filter(bin -> ends.rightmost()[bin] == 1);
    assertThat(left.map(ends.bins()::start)).containsExactly(201, 2001);
    assertThat(right.map(ends.bins()::start)).containsExactly(9101, 9301);
  }

  @Test
  void warnsIfNoReadIsSplicedAndMeasuresTheIntronicShare() {
    sam.read(211, "100M").times(300).read(5001, "100M").times(100).read(20_001, "100M");

    Library library = scan(Strandedness.AUTO).library();

    assertThat(library.quality().intronicShare()).isEqualTo(0.25);
    // Of the 645 and 585 places of a core of 86 bases, 170 and 85 span a junction.
    assertThat(library.quality().expectedSplicedShare()).isCloseTo(255.0 / 1230, within(1e-9));
    assertThat(library.warnings())
        .anyMatch(warning -> warning.contains("almost no read is spliced"));
    sam.read(381, "50M1570N50M").times(10);
    assertThat(scan(Strandedness.AUTO).library().warnings())
        .noneMatch(warning -> warning.contains("spliced"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void tellsDuplicatesFromTheCoincidencesOfADeepGene(int copies) {
    Random random = new Random(2);
    for (int i = 0; i < 3000; i++) {
      sam.pair(9001 + random.nextInt(30), "40M", 9201 + random.nextInt(30), "40M");
    }
    for (int i = 0; i < 600; i++) {
      int start = 10_000 + random.nextInt(500_000);
      sam.pair(start, "40M", start + 100 + random.nextInt(100), "40M")
          .times(i % 2 == 0 ? copies : 1);
    }

    Quality quality = scan(Strandedness.AUTO).library().quality();

    assertThat(quality.duplicateShare()).isCloseTo(copies == 1 ? 0 : 0.5, within(0.01));
    assertThat(quality.extraCopies()).isCloseTo(copies == 1 ? 0 : 1.5, within(0.02));
  }

  private static boolean overlaps(Island island, int start, int end) {
    return IntStream.range(0, island.segmentCount())
        .anyMatch(segment -> island.start(segment) <= end && island.end(segment) >= start);
  }

  private Scan scan(Strandedness strandedness) {
    ReadRules rules = new ReadRules(0, false, ReadRules.Multimappers.DROP, 8, strandedness);
    return new Scanner(GRAPH, rules, null, new Parallel(1), Log.silent())
        .scan("sample", List.of(sam.write(folder.resolve("reads.sam"))));
  }

  private PathCounts stored(Scan scan) {
    PathsFile.write(Output.direct(folder.resolve("paths")), scan.paths());
    return PathsFile.read(folder.resolve("paths"), GRAPH);
  }
}
