package org.isopath.cohort.internal.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GroupDifferencesTest {
  @Test
  void namesTheMeasureAndTheMeansOfTheTwoGroups() {
    assertThat(warnings(Measure.DEGRADATION, false, 0.66, 0.7, 0.68, 0.25, 0.3, 0.26))
        .singleElement()
        .asString()
        .contains("differ in degradation", "27.0% in 'b' and 68.0% in 'a'");
  }

  @Test
  void passesOverADifferenceThatIsConsistentButSmall() {
    assertThat(warnings(Measure.FRAGMENT_LENGTH, false, 200, 201, 200, 210, 211, 210)).isEmpty();
    assertThat(warnings(Measure.FRAGMENT_LENGTH, false, 200, 201, 200, 230, 231, 230)).hasSize(1);
  }

  @Test
  void passesOverADifferenceThatTheReplicatesCoverUnlessEveryPairHasIt() {
    double[] values = {0.1, 0.4, 0.7, 0.25, 0.56, 0.84};

    assertThat(warnings(Measure.DEGRADATION, false, values)).isEmpty();
    assertThat(warnings(Measure.DEGRADATION, true, values)).hasSize(1);
  }

  @Test
  void comparesSingleSamplesAndSkipsUnknownValues() {
    assertThat(warnings(Measure.UNSPLICED_SHARE, false, 0.01, Double.NaN, 0.05, Double.NaN))
        .hasSize(1);
    assertThat(warnings(Measure.GC_BIAS, false, 1, 1.1, Double.NaN, Double.NaN)).isEmpty();
  }

  /** The first half of the values are of group a, and the rest of group b. */
  private static List<String> warnings(Measure measure, boolean paired, double... values) {
    List<GroupMember> members = new ArrayList<>();
    Map<String, Map<Measure, Double>> measures = new HashMap<>();
    int half = values.length / 2;
    for (int i = 0; i < values.length; i++) {
      members.add(new GroupMember("s" + i, i < half ? "a" : "b", paired ? "p" + i % half : ""));
      measures.put("s" + i, Map.of(measure, values[i]));
    }
    return GroupDifferences.warnings(members, measures);
  }
}
