package org.isopath.tools.simulatereads.internal.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.isopath.graph.Interval;
import org.isopath.graph.Strand;
import org.isopath.tools.simulatereads.internal.reference.Genome;
import org.isopath.tools.simulatereads.internal.reference.Template;
import org.isopath.tools.simulatereads.internal.reference.Transcriptome;
import org.isopath.tools.simulatereads.internal.reference.VirtualGenome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequenceBiasTest {
  @ParameterizedTest
  @CsvSource({
    "PLUS, BASES, 0.8, FRAGMENT, 0",
    "MINUS, BASES, 0.8, FRAGMENT, 0",
    "MINUS, HEXAMERS, 0.8, FRAGMENT, 0.5",
    "PLUS, BASES, 0, FRAGMENT, 1",
    "MINUS, BASES, 0, STRETCHES, 1"
  })
  void theMeanWeightIsThatOfEveryFragmentThatCanBeDrawn(
      Strand strand, PrimingBias.Shape priming, double strength, GcBias.Shape gc, double gcBias) {
    Template template =
        new Template("t", 0, strand, List.of(new Interval(11, 260), new Interval(401, 700)));
    Transcriptome transcriptome =
        new Transcriptome(List.of("c"), List.of(), List.of(template), new int[] {0});
    FragmentLengths lengths = new FragmentLengths(FragmentLengths.Shape.NORMAL, 250, 50);
    for (int seed = 0; seed < 5; seed++) {
      Genome genome = new VirtualGenome(transcriptome, seed, gcBias > 0);
      SequenceBias bias =
          new SequenceBias(genome, new GcBias(gc, gcBias), new PrimingBias(priming, strength));
      double weighted = 0;
      double plain = 0;
      for (int length = FragmentLengths.SHORTEST; length <= template.length(); length++) {
        for (int start = 0; start + length <= template.length(); start++) {
          int offset = strand == Strand.PLUS ? start : template.length() - start - length;
          double weight = lengths.probability(length, length + 1) * Math.exp(start / 200.0);
          weighted += weight * bias.weight(template, offset, length);
          plain += weight;
        }
      }

      assertThat(bias.meanWeight(template, lengths, start -> Math.exp(start / 200.0)))
          .isCloseTo(weighted / plain, withinPercentage(0.5));
    }
  }
}
