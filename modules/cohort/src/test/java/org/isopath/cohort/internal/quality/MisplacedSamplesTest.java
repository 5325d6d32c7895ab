package org.isopath.cohort.internal.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MisplacedSamplesTest {
  private static final int GENES = 1000;

  private final Random random = new Random(1);

  @Test
  void namesBothSamplesOfASwapAndNoOther() {
    assertThat(warnings("aaabbb", "aabbba", "", 0.03, 0.03))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("the splicing of 's2' is closer to group 'b'"),
            second -> assertThat(second).startsWith("the splicing of 's5' is closer to group 'a'"));
  }

  @Test
  void isSilentOnRightLabelsAndOnGroupsThatDoNotDiffer() {
    for (int trial = 0; trial < 20; trial++) {
      assertThat(warnings("aaabbb", "aaabbb", "", 0.03, 0.03)).isEmpty();
      assertThat(warnings("aaabbb", "aaaaaa", "", 0.03, 0.03)).isEmpty();
    }
  }

  @Test
  void doesNotTakeANoisyGroupOrASharedSubjectForASwap() {
    assertThat(warnings("aaabbbbbb", "aaaaaaaaa", "", 0.15, 0.01)).isEmpty();
    assertThat(warnings("aaabbb", "aaaaaa", "pqrpqr", 0.01, 0.01)).isEmpty();
  }

  @Test
  void countsTheEventsOfOneGeneOnce() {
    List<GroupMember> members = members("aaabbb", "");
    MisplacedSamples oneGene = new MisplacedSamples(members);
    MisplacedSamples manyGenes = new MisplacedSamples(members);
    for (int event = 0; event < 100; event++) {
      double[] psi = {0.1, 0.1, 0.9, 0.9, 0.9, Double.NaN};
      oneGene.add("G", "e" + event, psi);
      manyGenes.add("G" + event, "e" + event, psi);
    }

    assertThat(oneGene.warnings()).isEmpty();
    assertThat(manyGenes.warnings()).hasSize(1);
  }

  /** Each string has a letter for each sample. A tenth of the genes differ between true groups. */
  private List<String> warnings(
      String labels, String truth, String subjects, double noiseOfA, double noiseOfB) {
    MisplacedSamples check = new MisplacedSamples(members(labels, subjects));
    for (int gene = 0; gene < GENES; gene++) {
      Map<Character, Double> ofSubject = new HashMap<>();
      double[] psi = new double[labels.length()];
      for (int i = 0; i < psi.length; i++) {
        psi[i] =
            (gene % 10 == 0 && truth.charAt(i) == 'b' ? 0.65 : 0.4)
                + (labels.charAt(i) == 'a' ? noiseOfA : noiseOfB) * random.nextGaussian();
        if (!subjects.isEmpty()) {
          psi[i] +=
              ofSubject.computeIfAbsent(subjects.charAt(i), subject -> 0.1 * random.nextGaussian());
        }
      }
      check.add("G" + gene, "e" + gene, psi);
    }
    return check.warnings();
  }

  private static List<GroupMember> members(String labels, String subjects) {
    return IntStream.range(0, labels.length())
        .mapToObj(
            i ->
                new GroupMember(
                    "s" + i,
                    labels.substring(i, i + 1),
                    subjects.isEmpty() ? "" : subjects.substring(i, i + 1)))
        .toList();
  }
}
