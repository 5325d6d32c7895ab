package org.isopath.model.internal.longread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isopath.testkit.Genes.gene;

import java.util.Random;
import org.isopath.counts.Reads;
import org.isopath.counts.internal.EndDistribution;
import org.isopath.counts.internal.LongReads;
import org.isopath.graph.Island;
import org.isopath.graph.Strand;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LongReadPathsTest {
  private static final int LENGTH = 1500;

  @Test
  void theDensityOfAnEndSumsToItsDistributionFunction() {
    EndDistribution ends = learned(new Random(1), 0.4);
    double sum = 0;
    for (double at = -139.5; at < LENGTH; at += 0.01) {
      sum += 0.01 * ends.density(at, LENGTH);
      if (Math.abs(at % 100) < 0.01) {
        assertThat(ends.upTo(at, LENGTH)).isCloseTo(sum, within(2e-3));
      }
    }
    assertThat(sum).isCloseTo(1, within(2e-3));
  }

  @ParameterizedTest
  @EnumSource(names = {"PLUS", "MINUS"})
  void theSharesOfPathsAreThoseOfReadsDrawnFromTheModel(Strand strand) {
    Island island =
        Genes.graph(gene("G").strand(strand).transcript("t", 1, 300, 1001, 1200, 2001, 3000))
            .islands()
            .get(0);
    Random random = new Random(2);
    LongReads reads =
        LongReads.of(1, 1000, Reads.UNSTRANDED, 10)
            .withEnds(learned(random, 0.5), learned(random, 0.1));
    double[][] drawn = new double[3][3];
    int draws = 10_000;
    for (int i = 0; i < draws; i++) {
      double three = draw(reads.threePrime(), LENGTH, random);
      double five =
          draw(reads.fivePrime(), three > EndDistribution.NEAR ? LENGTH - three : LENGTH, random);
      // A read shows a junction if it has ten bases beyond it.
      int first = segmentAt((strand == Strand.PLUS ? five : three) + 10);
      drawn[first][
              Math.max(first, segmentAt(LENGTH - (strand == Strand.PLUS ? three : five) - 10))] +=
          1.0 / draws;
    }

    double[][] listed = new double[3][3];
    LongReadPaths.of(reads, island, island.transcripts().get(0).isoform())
        .forEachPath(
            new int[] {0, 1, 2, 3},
            0,
            2,
            (side, first, last, right, rightLast, share) -> listed[first][last] += share);

    for (int first = 0; first < 3; first++) {
      assertThat(listed[first]).containsExactly(drawn[first], within(0.02));
    }
  }

  private static int segmentAt(double base) {
    return base < 300 ? 0 : base < 500 ? 1 : 2;
  }

  private static double draw(EndDistribution ends, double length, Random random) {
    double wanted = random.nextDouble();
    double low = -200;
    double high = length + 200;
    while (high - low > 1) {
      double middle = (low + high) / 2;
      if (ends.upTo(middle, length) < wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static EndDistribution learned(Random random, double cutShare) {
    EndDistribution.Counts counts = new EndDistribution.Counts();
    for (int i = 0; i < 2000; i++) {
      counts.add(
          random.nextDouble() < cutShare
              ? LENGTH * Math.pow(random.nextDouble(), 2)
              : 10 * random.nextGaussian(),
          LENGTH,
          1);
    }
    return counts.estimate(0);
  }
}
