package org.isopath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.isopath.core.io.Stamp;
import org.isopath.counts.Reads;
import org.isopath.stats.Vectors;
import org.junit.jupiter.api.Test;

class FragmentCurvesTest {
  @Test
  void lengthsPeakAtTheMeanAndKeepThoseBeyondTheLastPoint() {
    FragmentCurves.Curve curve = FragmentCurves.lengths(model(900));

    assertThat(curve.x()[90]).isEqualTo(900);
    assertThat(curve.y()[90]).isEqualTo(Vectors.max(curve.y()));
    assertThat(Vectors.sum(curve.y())).isCloseTo(100, within(1e-9));
  }

  @Test
  void startsAreRelativeToAnEvenRate() {
    StartDistribution biased = new StartDistribution(1, new double[] {0.25, 0.75});

    assertThat(FragmentCurves.starts(model(250)).y()).containsOnly(1);
    assertThat(FragmentCurves.starts(model(250).withStarts(List.of(biased))).y())
        .startsWith(0.5)
        .endsWith(1.5);
  }

  private static FragmentModel model(double mean) {
    return FragmentModel.given(
        new Stamp("s", "g"), Reads.paired(50, 8), LengthDistribution.normal(mean, 50, 50));
  }
}
