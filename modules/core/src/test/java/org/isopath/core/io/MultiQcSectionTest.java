package org.isopath.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class MultiQcSectionTest {
  @Test
  void thePointsOfALineKeepTheirOrderWhenSortedAsText() {
    Map<String, Double> points = MultiQcSection.points(new int[] {5, 90, 100, 2000}, new double[4]);

    assertThat(new TreeMap<>(points).keySet())
        .map(Double::valueOf)
        .containsExactly(5.0, 90.0, 100.0, 2000.0);
  }
}
