package org.isopath.graph;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isopath.core.Log;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenomeTest {
  @TempDir Path folder;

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
}
