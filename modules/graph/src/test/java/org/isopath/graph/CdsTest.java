package org.isopath.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.isopath.core.io.Output;
import org.isopath.graph.internal.Cds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CdsTest extends AnnotationFixture {
  private static final String EXONS = "1 exon 1 30 + Parent=T\n1 exon 51 90 + Parent=T\n";

  @ParameterizedTest
  @CsvSource({
    "CDS 10 30 + |CDS 51 62 + , [10-62] 0",
    "CDS 1 30 +2 |CDS 51 60 +1 |stop_codon 61 63 + , [1-63] 2",
    "CDS 11 28 + |stop_codon 29 30 + |stop_codon 51 51 + , [11-51] 0",
    "CDS 53 90 -1 |stop_codon 51 52 - |stop_codon 30 30 - , [30-90] 1",
    "start_codon 10 12 + |stop_codon 60 62 + , [10-62] 0",
    "CDS 1 12 + |CDS 12 29 + , '[1-12, 12-29] 0'",
    "CDS 1 9 + ID=a;|CDS 19 30 + ID=b;|CDS 51 62 + ID=b;, [19-62] 0",
    "CDS 1 30 + ID=a;|CDS 51 62 + ID=a;|CDS 10 30 + ID=b;|CDS 51 62 + ID=b;, [1-62] 0"
  })
  void theCdsHasItsStopCodonAndThePhaseOfItsStart(String lines, String expected)
      throws IOException {
    StringBuilder text = new StringBuilder(lines.contains("-") ? EXONS.replace('+', '-') : EXONS);
    for (String line : lines.split("\\|", -1)) {
      text.append("1 ").append(line.strip()).append(" Parent=T\n");
    }
    Path file = folder.resolve("graph");
    GraphFile.write(Output.direct(file), graph(text.toString()));
    Cds cds = GraphFile.read(file).details().cdsById().get("T");
    assertThat(cds.spans() + " " + cds.phase()).isEqualTo(expected);
  }

  @Test
  void theCdsIsOutsideTheDigest() throws IOException {
    assertThat(graph(EXONS + "1 CDS 10 30 + Parent=T").digest()).isEqualTo(graph(EXONS).digest());
  }

  @Test
  void aLaterFileMayGiveTheCdsOfAKnownTranscript() throws IOException {
    String later = (EXONS + "1 CDS 10 30 + Parent=T").replace("=T", "=U");
    assertThat(annotation(EXONS, later).details().cdsById()).isEqualTo(Map.of("T", Cds.of(10, 30)));
  }
}
