package org.isopath.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class FdrTest {
  @Test
  void testsThatAreNotGivenCountAsOnes() {
    double[] whole = Fdr.benjaminiHochberg(new double[] {0.01, 0.002, 1, 1, 1});

    assertThat(Fdr.benjaminiHochberg(new double[] {0.01, 0.002}, 5))
        .containsExactly(whole[0], whole[1]);
  }

  @Test
  void leavesUntestedRowsOutOfTheFamily() {
    double[] adjusted = Fdr.benjaminiHochberg(new double[] {0.04, Double.NaN, 0.01});

    assertThat(adjusted).containsExactly(0.04, Double.NaN, 0.02);
  }

  @Test
  void givesTheLeastRateAtWhichEachTestIsRejected() {
    Rng rng = new Rng(1);
    double[] p = new double[200];
    Arrays.setAll(p, index -> Math.pow((1 + rng.nextInt(60)) / 60.0, 3));

    double[] adjusted = Fdr.benjaminiHochberg(p);

    for (int index = 0; index < p.length; index++) {
      double own = p[index];
      double least =
          Arrays.stream(p)
              .filter(cut -> cut >= own)
              .map(cut -> cut * p.length / Arrays.stream(p).filter(other -> other <= cut).count())
              .min()
              .orElseThrow();
      assertThat(adjusted[index]).isCloseTo(least, within(1e-12));
    }
  }
}
