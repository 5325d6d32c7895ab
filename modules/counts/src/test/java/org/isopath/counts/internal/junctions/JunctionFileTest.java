package org.isopath.counts.internal.junctions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.isopath.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JunctionFileTest {
  @TempDir Path folder;

  /** Each text has the intron 201-300 with 7 reads; a tilde ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c\t201\t300\t1\t1\t0\t7\t99\t30 | =c:201-300:+",
        "Junctions of my sample~~c,201,300,2,1,0,7,99,30,, | =c:201-300:-",
        "track name=j~c\t170\t340\tJ1\t7\t?\t170\t340\t255,0,0\t2\t30,40\t0,130 | =c:201-300:.",
        "c\t201.0\t3e+02\t2.0\t1.0\t0.0\t7.0\t0.0\t30.0 | =c:201-300:-",
        "c\t200\t300\t.\t7\t+ | =c:201-300:+",
        "#chrom\tstart\tend\tname\tscore\tstrand~c\t200\t300\t.\t7\t+ | =c:201-300:+",
        "a b~c:200:301:clu_1_+ 7 0 | a=c:201-300:+",
        "chrom a b~c:200:301:clu_1_NA 0/3 7/10 | b=c:201-300:.",
        "chrom a b~c:200:300:clu_1_-:PR 7 0 | a=c:201-300:-",
        "#1.2~1\t2~Name\tDescription\ta\tb~c_un_201_300\tG1\t7\t0~c_un_201_300\tG2\t7\t0 | a=c_un:201-300:.",
        "\"\",\"a\",\"b\"~\"c:201-300:+\",7,0 | a=c:201-300:+",
        "junction\t1\t2~c:201-300\t0\t7.0 | 2=c:201-300:.",
        "seqnames\tstart\tend\twidth\tstrand\ta\tb\tstartID\tendID~c\t201\t300\t100\t*\t7\t0\t1\t2 | a=c:201-300:.",
        "chrom\tchromStart\tchromEnd\ta~c\t200\t300\t7 | a=c:201-300:.",
        "module_id\tisoform_id\ta\tgene_id\tnovel~cluster:c:201-400:+\tc:201-300:+\t7\tG\ttrue | a=c:201-300:+"
      })
  void everyDialectGivesTheSameIntron(String text, String expected) throws IOException {
    assertThat(read(text)).containsExactly(expected + " 7.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c\t201\tx\t1\t1\t0\t7\t0\t30~c\t201\t300\t1\t1\t0\t7\t0\t30 | line 1: the intron's end 'x'",
        "junction a b~c:201-300 7 0~c:401-500 7 | line 3: the row has 2 cells",
        "junction a~c:201-300 0.25 | line 2: the number of reads '0.25'",
        "junction a~c:201-300 7~gene 7 | line 3: 'gene' is not a junction",
        "junction a b~c:201-300 7 0~c:201-300 0 7 | line 3: the junction c:201-300:. has an earlier row",
        "chr,start,end,a~,201,300,7 | line 2: the contig is missing",
        "gene a b~TP53 x y | found no junction"
      })
  void aBadFileIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void packedReadsComeBackAsTheyWere() {
    Random random = new Random(1);
    SampleJunctions sample = new SampleJunctions("s", folder);
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      int intron = random.nextInt(Integer.MAX_VALUE >> random.nextInt(30));
      double reads =
          i % 2 == 0
              ? 1.0 + random.nextInt(1 << random.nextInt(31))
              : (1 + random.nextInt(99)) / 4.0;
      sample.add(intron, reads);
      expected.add(intron + " " + reads);
    }
    List<String> found = new ArrayList<>();
    sample.forEach((intron, reads) -> found.add(intron + " " + reads));
    assertThat(found).isEqualTo(expected);
  }

  private List<String> read(String text) throws IOException {
    IntronIndex introns = new IntronIndex();
    List<String> found = new ArrayList<>();
    for (SampleJunctions sample :
        JunctionFile.read(
            Files.writeString(folder.resolve("in"), text.replace('~', '\n')), introns)) {
      sample.forEach(
          (intron, reads) ->
              found.add(sample.name() + "=" + introns.get(intron).id() + " " + reads));
    }
    return found;
  }
}
