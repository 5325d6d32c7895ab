package org.isopath.tools.splicereport.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.isopath.core.io.Stamp;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.Reads;
import org.isopath.counts.internal.Bins;
import org.isopath.counts.internal.Coverage;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.counts.internal.LogCurve;
import org.isopath.graph.Island;
import org.isopath.graph.Strand;
import org.isopath.model.FragmentModel;
import org.isopath.model.LengthDistribution;
import org.isopath.model.internal.library.LibraryModel;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.Test;

class ExpectedDepthTest {
  private static final int FRAGMENTS = 200_000;
  private static final int READ = 50;

  /**
   * Lays random pairs base by base, by rejection, on a transcript whose starts decay from its 3'
   * end.
   */
  @Test
  void agreesWithSimulatedDegradedReadsOnBothStrands() {
    for (Strand strand : List.of(Strand.PLUS, Strand.MINUS)) {
      Island island =
          Genes.graph(Genes.gene("G").strand(strand).transcript("T", 1, 700, 2001, 3300))
              .islands()
              .get(0);
      FragmentModel model = degraded();
      Bins bins = Bins.of(island);
      Coverage coverage = new Coverage(bins, false, Map.of());

      double[] expected =
          new ExpectedDepth(model)
              .of(
                  coverage,
                  LibraryModel.of(model).in(island, IslandCounts.EMPTY),
                  new double[] {FRAGMENTS});

      int[] depth = simulate(strand, 2000);
      double highest = Arrays.stream(depth).max().orElseThrow();
      for (int bin = 0; bin < bins.size(); bin++) {
        int from = bins.start(bin) > 2000 ? bins.start(bin) - 1301 : bins.start(bin) - 1;
        double simulated =
            bins.isGap(bin)
                ? 0
                : Arrays.stream(depth, from, from + bins.length(bin)).average().orElseThrow();
        assertThat(expected[bin])
            .as("bin %s, %s", bin, strand)
            .isCloseTo(simulated, within(0.06 * highest));
      }
    }
  }

  private static FragmentModel degraded() {
    LogCurve decay = new LogCurve(new double[] {0, 3000}, new double[] {0, -3});
    return FragmentModel.given(
            new Stamp("s", "g"), Reads.paired(READ, 8), LengthDistribution.normal(200, 30, READ))
        .withBias(
            new LibraryBias(
                FRAGMENTS,
                decay,
                LogCurve.FLAT,
                LogCurve.FLAT,
                LogCurve.FLAT,
                LibraryBias.Unspliced.NONE,
                LibraryBias.Scatter.POISSON));
  }

  /** The depth at each base of the transcript, in genomic order. */
  private static int[] simulate(Strand strand, int length) {
    Random random = new Random(1);
    int[] depth = new int[length];
    for (int laid = 0; laid < FRAGMENTS; ) {
      int size = (int) Math.round(200 + 30 * random.nextGaussian());
      int start = random.nextInt(length);
      if (start + size <= length && random.nextDouble() < Math.exp((start - length) / 1000.0)) {
        for (int i = 0; i < READ; i++) {
          for (int base : new int[] {start + i, start + size - 1 - i}) {
            depth[strand == Strand.PLUS ? base : length - 1 - base]++;
          }
        }
        laid++;
      }
    }
    return depth;
  }
}
