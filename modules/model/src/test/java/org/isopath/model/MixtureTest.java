package org.isopath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class MixtureTest {
  @Test
  void allocatesFragmentsByWeightAndAbundance() {
    Mixture mixture = new Mixture.Builder(100, 200).add(6, 1, 0).add(10, 1, 2).build();
    double[] fragments = new double[2];

    mixture.allocate(new double[] {3, 1}, fragments);

    assertThat(fragments).containsExactly(new double[] {12, 4}, within(1e-12));
  }

  @Test
  void mergingKeepsTheDifferencesOfTheLogLikelihood() {
    Random random = new Random(2);
    Mixture.Builder builder = new Mixture.Builder(500, 700, 900);
    for (int c = 0; c < 300; c++) {
      double scale = 1 + random.nextInt(50);
      double third = random.nextInt(3) * scale * (1 + 0.1 * random.nextDouble());
      builder.add(1 + random.nextInt(9), scale, random.nextInt(2) * scale, third);
    }
    Mixture mixture = builder.build();
    Mixture merged = mixture.merged(0.1);
    double[] here = {0.2, 0.3, 0.5};
    double[] there = {0.6, 0.3, 0.1};

    assertThat(merged.classCount()).isLessThan(15);
    assertThat(merged.total()).isEqualTo(mixture.total());
    assertThat(merged.logLikelihood(here) - merged.logLikelihood(there))
        .isCloseTo(mixture.logLikelihood(here) - mixture.logLikelihood(there), within(0.05));
  }
}
