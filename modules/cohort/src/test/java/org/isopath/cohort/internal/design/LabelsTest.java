package org.isopath.cohort.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.isopath.core.sample.Contrast;
import org.isopath.stats.Rng;
import org.junit.jupiter.api.Test;

class LabelsTest {
  private static final Hypothesis PAIRS = Hypothesis.ofPairs(Contrast.of("b", "a"), 3);

  @Test
  void findsEachOtherGroupingOnce() {
    assertThat(permutations()).as("three against three").hasSize(9);
    assertThat(permutations(0, 0, 1, 1, 2, 2)).as("three pairs").hasSize(3);
  }

  @Test
  void keepsTheSamplesOfASubjectTogetherIfSubjectsAreCompared() {
    assertThat(permutations(0, 1, 0, 1, 2, 3))
        .hasSize(2)
        .allSatisfy(labels -> assertThat(labels.codes()[0]).isEqualTo(labels.codes()[2]));
  }

  private static List<Labels> permutations(int... subjects) {
    return Labels.permutations(
        new Hypothesis("h", PAIRS.rows(), subjects, 1, PAIRS.groups(), false), 40, new Rng(1));
  }
}
