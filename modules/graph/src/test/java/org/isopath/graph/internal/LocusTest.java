package org.isopath.graph.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocusTest {
  @ParameterizedTest
  @CsvSource({
    "G;SE:chr1:200-301:400-501:+, inclusion, chr1:200-501",
    "G;RI:2:101:200-301:400:-, inclusion, 2:101-400",
    "cluster, chr2:101-200:+ chr2:151-300:+, chr2:101-300",
    "cluster, chr2:101-200 chr3:151-300, ''",
    "gene, ENST1 ENST2, ''"
  })
  void isReadFromNamesThatHaveOne(String id, String isoforms, String locus) {
    assertThat(Locus.named(id, List.of(isoforms.split(" ", -1)))).isEqualTo(locus);
  }
}
