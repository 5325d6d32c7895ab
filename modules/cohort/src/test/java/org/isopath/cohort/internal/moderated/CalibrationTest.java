package org.isopath.cohort.internal.moderated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.isopath.stats.Rng;
import org.junit.jupiter.api.Test;

class CalibrationTest {
  private final Rng rng = new Rng(1);

  @Test
  void undoesADistortionOnlyInTheStratumThatHasIt() {
    List<Calibration.Nulls> modules = new ArrayList<>();
    for (int i = 0; i < 6000; i++) {
      double power = i < 2000 ? 1.5 : 1;
      modules.add(
          new Calibration.Nulls(i, 2, rng.doubles(10).map(p -> Math.pow(p, power)).toArray()));
    }
    Calibration calibration = new Calibration(modules);
    assertThat(calibration.corrected(1e-3, 0, 2)).isCloseTo(0.01, withinPercentage(20));
    assertThat(calibration.corrected(0.01, 5000, 2)).isCloseTo(0.01, withinPercentage(20));
  }

  @Test
  void setsAsideAPermutationThatFindsABatch() {
    List<Calibration.Nulls> modules = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      double[] pValues = rng.doubles(9).toArray();
      pValues[0] *= i % 5 == 0 ? 1e-6 : 1;
      modules.add(new Calibration.Nulls(1, 2, pValues));
    }
    Calibration calibration = new Calibration(modules);
    assertThat(calibration.setAside()).isOne();
    assertThat(calibration.corrected(1e-6, 1, 2)).isLessThan(3e-6);
  }
}
