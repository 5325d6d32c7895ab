package org.isopath.cohort.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.isopath.graph.Site;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.Test;

class NegativeControlsTest {
  @Test
  void pairsOnlyStretchesOfTheSameTranscripts() {
    List<Site> controls =
        NegativeControls.of(
            Genes.graph(
                Genes.gene("G")
                    .transcript("a", 1, 200, 301, 500, 1001, 1400, 2001, 2400)
                    .transcript("b", 1, 200, 301, 500, 2001, 2400)));
    assertThat(controls).hasSize(1);
    assertThat(controls.get(0).forms())
        .extracting(form -> form.isoform().segments())
        .containsExactly(new int[] {0, 1}, new int[] {3});
  }
}
