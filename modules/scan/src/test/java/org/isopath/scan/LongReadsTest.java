package org.isopath.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.isopath.testkit.Genes.gene;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.isopath.core.Log;
import org.isopath.core.Parallel;
import org.isopath.core.io.Output;
import org.isopath.core.sample.Strandedness;
import org.isopath.counts.Fate;
import org.isopath.counts.Junction;
import org.isopath.counts.Library;
import org.isopath.counts.PathsFile;
import org.isopath.graph.SpliceGraph;
import org.isopath.graph.Strand;
import org.isopath.testkit.Genes;
import org.isopath.testkit.Sam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongReadsTest {
  /**
   * Segments: 1001-1400, a micro-exon at 1701-1712, 2001-2003 and 2004-2400 behind a NAGNAG
   * acceptor, 2401-2430 in which transcript d is spliced and 2431-2600.
   */
  private static final SpliceGraph GRAPH =
      Genes.graph(
          gene("G")
              .transcript("a", 1001, 1400, 2001, 2600)
              .transcript("b", 1001, 1400, 2004, 2600)
              .transcript("c", 1001, 1400, 1701, 1712, 2001, 2400)
              .transcript("d", 2004, 2400, 2431, 2600));

  @TempDir Path folder;

  private final Sam sam = new Sam();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1001 | 400M600N600M          | .[0, 2, 3, 4, 5](0, 0)
      # The exact site wins over one that is within the tolerance.
      1001 | 400M603N597M          | .[0, 3, 4, 5](0, 0)
      # Misplaced junctions, also by more than the tolerance where an insertion makes up for it.
      1001 | 394M600N606M          | .[0, 2, 3, 4, 5](0, 0)
      1001 | 385M15I615N600M       | .[0, 2, 3, 4, 5](0, 0)
      # A missed micro-exon, as an insertion and as bases that run on into the intron.
      1001 | 400M12I600N400M       | .[0, 1, 2, 3](0, 0)
      1001 | 412M588N400M          | .[0, 1, 2, 3](0, 0)
      # A short intron written as a deletion.
      2004 | 397M30D170M           | .[3, 5](0, 0)
      # Ends that hang over, that stop short, that are clipped, and a poly(A) tail aligned far away.
      983  | 418M600N552M40S       | .[0, 2, 3, 4, 5](-18, 48)
      1001 | 400M600N600M5000N25M  | .[0, 2, 3, 4, 5](0, 0)
      1001 | 400M300N12M288N418M   | .[0, 1, 2, 3](0, -18)
      """)
  void correctsAReadAgainstTheTranscripts(int start, String cigar, String path) {
    Scan scan = scan(sam.read(start, cigar), ReadRules.ReadType.AUTO);

    PathsFile.write(Output.direct(folder.resolve("paths")), scan.paths());
    assertThat(PathsFile.read(folder.resolve("paths"), GRAPH).islands().get(0).paths())
        .map(count -> count.path().toString())
        .containsExactly(path);
    assertThat(scan.library().notes().get(0)).contains("long reads", "--read-type");
  }

  @Test
  void learnsThatAccurateReadsNeedLittleTolerance() {
    sam.read(1001, "400M600N600M").times(300).read(1001, "394M606N600M");

    Library library = scan(sam, ReadRules.ReadType.AUTO).library();

    assertThat(library.longReads().junctionTolerance()).isEqualTo(2);
    assertThat(library.count(Fate.STRAY)).isEqualTo(1);
  }

  @Test
  void keepsTheChainsThatNoTranscriptHasWithTheStrandOfTheirTags() {
    sam.read(1001, "400M600N600M");
    sam.read(1001, "400M900N300M").tag("ts:A:-");
    sam.read(1011, "393M897N300M").reversed().tag("ts:A:+");

    Scan scan = scan(sam, ReadRules.ReadType.AUTO);

    assertThat(scan.chains())
        .map(chain -> chain.strand() + Arrays.toString(chain.exons()) + chain.reads())
        .containsExactly("-[1001, 1400, 2301, 2600]2");
    assertThat(scan.junctions()).map(Junction::longReads).containsExactly(1.0, 2.0);
  }

  @Test
  void givesShortAndLongReadsOfOneSampleTheirOwnStrandedness() {
    sam.read(1001, "400M600N600M").times(25).pair(1101, "50M", 1301, "50M").reversed().times(75);

    Scan scan = scan(sam, ReadRules.ReadType.AUTO);

    assertThat(scan.library().strandedness()).isEqualTo(Strandedness.REVERSE);
    assertThat(scan.library().longReads().share()).isEqualTo(0.25);
    assertThat(scan.paths().islands().get(0).paths())
        .map(count -> count.path().strand())
        .containsOnly(Strand.PLUS);
  }

  @Test
  void letsTheUserOverrideTheKindOfRead() {
    assertThat(
            scan(new Sam().read(1001, "300M"), ReadRules.ReadType.AUTO)
                .library()
                .longReads()
                .share())
        .isZero();
    assertThat(
            scan(new Sam().read(1001, "300M"), ReadRules.ReadType.LONG)
                .library()
                .longReads()
                .share())
        .isOne();
    assertThat(scan(new Sam().read(2001, "600M"), ReadRules.ReadType.SHORT).library().warnings())
        .anyMatch(warning -> warning.contains("--read-type long"));
  }

  @Test
  void namesThePresetForReadsThatWereAlignedWithoutSplicing() {
    sam.read(1001, "400M600S").times(100);

    assertThatThrownBy(() -> scan(sam, ReadRules.ReadType.AUTO))
        .hasMessageContainingAll("without splicing", "minimap2 -ax splice");
  }

  private Scan scan(Sam reads, ReadRules.ReadType type) {
    ReadRules rules =
        new ReadRules(0, false, ReadRules.Multimappers.DROP, 8, Strandedness.AUTO, type);
    return new Scanner(GRAPH, rules, null, new Parallel(1), Log.silent())
        .scan("sample", List.of(reads.write(folder.resolve("reads.sam"))));
  }
}
