package org.isopath.model.internal.bias.learn;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.isopath.counts.internal.Bins;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SequenceTracksTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {-8, -3, -2, 0, 1, 2, 5, 6, 9, 10, 12})
  void aBaseThatEndsPreferDoublesItsWeightWhereverItIsInTheWindow(int offset) {
    // Half of the ends have an A there, against a quarter of all positions.
    byte[] bases = bases(200_000, "ACGT");
    EndPreference preference = new EndPreference();
    for (int position = 200; position < bases.length - 200; position++) {
      if (bases[position + offset] == 'A' || random.nextInt(3) == 0) {
        preference.observe(bases, position);
      }
    }
    EndPreference.Weights weights = preference.fit();

    DoubleSummaryStatistics withA = new DoubleSummaryStatistics();
    DoubleSummaryStatistics without = new DoubleSummaryStatistics();
    for (int position = 100; position < 1100; position++) {
      (bases[position + offset] == 'A' ? withA : without)
          .accept(weights.mean(bases, position, position + 1));
    }
    assertThat(withA.getAverage()).isCloseTo(2, within(0.1));
    assertThat(without.getAverage()).isCloseTo(2 / 3.0, within(0.04));
    assertThat(weights.mean(bases, 100, 1100))
        .isCloseTo((withA.getSum() + without.getSum()) / 1000, within(1e-9));
  }

  @Test
  void theSequenceOfAnIslandHasTheGcOfEachBinAndFlanksThatWrapAround() {
    Gene gene =
        new Gene(
            "g",
            "g",
            List.of(
                new Transcript(
                    "t", new Isoform(Strand.PLUS, 0, 1, 2), Transcript.Origin.ANNOTATED)));
    Island island =
        new Island(0, "c", new int[] {3, 131, 900}, new int[] {130, 140, 995}, List.of(gene));
    byte[] buffer = bases(1100, "ACGTN");
    String contig = new String(buffer, 0, 1000, US_ASCII);

    IslandSequence sequence = IslandSequence.of(island, buffer, contig.length());

    Bins bins = Bins.of(island);
    for (int bin = 0; bin < bins.size(); bin++) {
      String known = contig.substring(bins.start(bin) - 1, bins.end(bin)).replace("N", "");
      assertThat((double) sequence.gcPercents()[bin])
          .isCloseTo(100.0 * known.replaceAll("[AT]", "").length() / known.length(), within(0.5));
    }
    assertThat(new String(sequence.segments(), US_ASCII))
        .isEqualTo(
            contig.substring(989)
                + contig.substring(0, 143)
                + contig.substring(117, 153)
                + contig.substring(886)
                + contig.substring(0, 8));
  }

  private byte[] bases(int length, String letters) {
    byte[] bases = new byte[length];
    for (int i = 0; i < length; i++) {
      bases[i] = (byte) letters.charAt(random.nextInt(letters.length()));
    }
    return bases;
  }
}
