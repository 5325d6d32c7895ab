package org.isopath.tools.simulatereads.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.isopath.graph.Interval;
import org.isopath.stats.Rng;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongReadAlignerTest {
  private static final Interval[] BLOCKS = {
    new Interval(101, 130), new Interval(201, 212), new Interval(301, 400), new Interval(501, 520)
  };

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2, 1})
  void aFaultyAlignmentStillHasAllBasesOfTheReadAndItsEnd(double misplaced) {
    int missed = 0;
    for (int read = 0; read < 1000; read++) {
      int[] byOperator = new int[4];
      int introns = 0;
      for (int operation : new LongReadAligner(misplaced).cigar(BLOCKS, Rng.stream(1, read))) {
        byOperator[operation & 0xf] += operation >>> 4;
        introns += (operation & 0xf) == 3 ? 1 : 0;
      }
      assertThat(byOperator[0] + byOperator[1]).isEqualTo(162);
      assertThat(byOperator[0] + byOperator[2] + byOperator[3]).isEqualTo(420);
      missed += 3 - introns;
    }
    assertThat(missed).isBetween((int) (1000 * misplaced) - 40, (int) (1000 * misplaced) + 40);
  }
}
