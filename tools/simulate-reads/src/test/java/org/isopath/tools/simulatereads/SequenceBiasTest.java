package org.isopath.tools.simulatereads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SequenceBiasTest {
  private static final double STRENGTH = 0.8;

  @ParameterizedTest
  @EnumSource(names = {"PLUS", "MINUS"})
  void theMeanWeightIsThatOfEveryFragmentThatCanBeDrawn(Strand strand) {
    Template template =
        new Template("t", 0, strand, List.of(new Interval(11, 260), new Interval(401, 700)));
    Transcriptome transcriptome =
        new Transcriptome(List.of("c"), List.of(), List.of(template), new int[] {0});
    FragmentLengths lengths = new FragmentLengths(FragmentLengths.Shape.NORMAL, 250, 50);
    // The weight of the best fragment, for which the acceptance is 1.
    double highest = Math.pow(Math.exp(STRENGTH / 2) / Math.cosh(STRENGTH / 2), 8);

    for (int seed = 0; seed < 5; seed++) {
      SequenceBias bias = new SequenceBias(new VirtualGenome(transcriptome, seed), STRENGTH);
      double weighted = 0;
      double plain = 0;
      for (int length = FragmentLengths.SHORTEST; length <= template.length(); length++) {
        for (int start = 0; start + length <= template.length(); start++) {
          int offset = strand == Strand.PLUS ? start : template.length() - start - length;
          double weight = lengths.probability(length, length + 1) * Math.exp(start / 200.0);
          weighted += weight * highest * bias.acceptance(template, offset, length);
          plain += weight;
        }
      }
      assertThat(bias.meanWeight(template, lengths, start -> Math.exp(start / 200.0)))
          .isCloseTo(weighted / plain, withinPercentage(0.5));
    }
  }
}
