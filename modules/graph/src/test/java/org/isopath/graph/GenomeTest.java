package org.isopath.graph;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.isopath.core.Log;
import org.isopath.core.io.LineReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenomeTest {
  @TempDir Path folder;

  @Test
  void aContigOnOneLineIsReadWhateverItsLength() throws IOException {
    String bases = "ACGT".repeat(LineReader.MAX_LINE_LENGTH / 4 + 1);
    Path fasta =
        Files.writeString(
            folder.resolve("genome.fa"),
            ">a\r\n" + bases + "\r\n>b " + ">".repeat(300_000) + "\n" + bases + "TT");
    try (FastaReader reader = FastaReader.open(fasta)) {
      assertThat(reader.next()).isTrue();
      assertThat(Arrays.mismatch(reader.bases(), bases.getBytes(US_ASCII))).isEqualTo(-1);
      assertThat(reader.next()).isTrue();
      assertThat(reader.name()).isEqualTo("b");
      assertThat(reader.bases().length).isEqualTo(bases.length() + 2);
      assertThat(reader.next()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({">1 AAAA >chr1 CCCC, CCCC", ">chr1 CCCC >1 AAAA, CCCC", ">2 GGGG >1 AAAA, AAAA"})
  void takesAnotherSpellingOnlyIfTheExactNameIsAbsent(String lines, String expected)
      throws IOException {
    Path fasta = Files.writeString(folder.resolve("genome.fa"), lines.replace(' ', '\n'));
    List<Interval> exons = List.of(new Interval(1, 4));
    SpliceGraph graph =
        GraphBuilder.build(
            List.of(new AnnotatedTranscript("t", "g", "g", "chr1", Strand.PLUS, exons)));
    List<String> shown = new ArrayList<>();

    Genome.forEachContig(
        fasta, graph, Log.silent(), (islands, bases) -> shown.add(new String(bases, US_ASCII)));

    assertThat(shown).containsExactly(expected);
  }

  @Test
  void linesOfAnyLengthAreJoinedInUpperCase() throws IOException {
    Random random = new Random(1);
    StringBuilder lines = new StringBuilder();
    while (lines.length() < 400_000) {
      random.ints(random.nextInt(20), 0, 12).forEach(i -> lines.append("acgtnACGTN-*".charAt(i)));
      lines.append('\n');
    }
    Path fasta = Files.writeString(folder.resolve("genome.fa"), ">a\n" + lines + ">b\nac");

    try (FastaReader reader = FastaReader.open(fasta)) {
      reader.next();
      assertThat(reader.bases())
          .isEqualTo(
              lines.toString().replace("\n", "").toUpperCase(Locale.ROOT).getBytes(US_ASCII));
      reader.next();
      assertThat(reader.bases()).asString(US_ASCII).isEqualTo("AC");
    }
  }
}
