package org.isopath.tools.plandepth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.isopath.cohort.internal.rows.DepthStatus;
import org.isopath.core.io.Stamp;
import org.isopath.counts.ExonPath;
import org.isopath.counts.Reads;
import org.isopath.graph.Island;
import org.isopath.model.FragmentModel;
import org.isopath.model.LengthDistribution;
import org.isopath.model.Mixture;
import org.isopath.model.PathModel;
import org.isopath.model.PathProbabilities;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;
import org.isopath.testkit.Genes;
import org.junit.jupiter.api.Test;

class GeneBoundTest {
  private static final PathModel MODEL =
      PathModel.of(
          FragmentModel.given(
              new Stamp("s", "g"), Reads.paired(50, 4), LengthDistribution.normal(150, 20, 50)));

  /** Fragments are binomial, and psi = f / (f + (1 - f) k), with k the ratio of the lengths. */
  @Test
  void isoformsWithoutSharedPathsHaveTheBinomialBound() {
    GeneBound bound =
        bound(Genes.gene("G").transcript("a", 1, 1149).transcript("b", 2001, 5149), 0.3, 0.7);
    double k = MODEL.effectiveLength(1149) / MODEL.effectiveLength(3149);
    double f = 0.3 * k / (0.3 * k + 0.7);
    double slope = k / Math.pow(f + (1 - f) * k, 2);
    double expected = f * (1 - f) * slope * slope;
    assertThat(bound.bounds()).containsExactly(new double[] {expected, expected}, within(1e-9));
  }

  @Test
  void theBoundIsTheVarianceOfMaximumLikelihoodAtDepth() {
    Genes.Builder gene =
        Genes.gene("G")
            .transcript("a", 1, 300, 401, 500, 601, 1000)
            .transcript("b", 1, 300, 601, 1000)
            .transcript("c", 1, 300, 401, 500, 601, 800);
    double[] psi = {0.5, 0.3, 0.2};
    Island island = Genes.graph(gene).islands().get(0);
    Map<ExonPath, double[]> weights = new TreeMap<>();
    double[] lengths = new double[3];
    for (int d = 0; d < 3; d++) {
      PathProbabilities under = MODEL.under(island, island.transcripts().get(d).isoform());
      int isoform = d;
      lengths[d] = under.effectiveLength();
      under.forEachPath(
          (path, p) ->
              weights.computeIfAbsent(path, x -> new double[3])[isoform] = p * lengths[isoform]);
    }
    int runs = 1000;
    double depth = 10;
    Rng rng = new Rng(1);
    double[] variances = new double[3];
    for (int run = 0; run < runs; run++) {
      Mixture.Builder sample = new Mixture.Builder(lengths);
      weights.values().forEach(w -> sample.add(rng.nextPoisson(depth * Vectors.dot(w, psi)), w));
      double[] errors = Vectors.plus(maximumLikelihood(sample.build()), -1, psi);
      Arrays.setAll(variances, d -> variances[d] + errors[d] * errors[d] / runs);
    }
    double[] bounds = bound(gene, psi).bounds();
    for (int d = 0; d < 3; d++) {
      assertThat(variances[d] * depth * Vectors.dot(psi, lengths))
          .isCloseTo(bounds[d], withinPercentage(15));
    }
  }

  @Test
  void twinsHaveNoBoundAndLeaveThatOfAThirdIsoform() {
    GeneBound bound =
        bound(
            Genes.gene("G")
                .transcript("a", 1, 300, 601, 900)
                .transcript("b", 1, 300, 601, 900)
                .transcript("c", 1, 900),
            0.25,
            0.25,
            0.5);
    GeneBound joined =
        bound(Genes.gene("G").transcript("a", 1, 300, 601, 900).transcript("c", 1, 900), 0.5, 0.5);
    assertThat(bound.confoundedText()).isEqualTo("a,b");
    assertThat(bound.status(0)).isEqualTo(DepthStatus.NOT_IDENTIFIABLE);
    assertThat(bound.status(2)).isEqualTo(DepthStatus.OK);
    assertThat(bound.bounds()[2]).isCloseTo(joined.bounds()[1], within(1e-9));
  }

  @Test
  void aTranscriptShorterThanAnyFragmentIsNamedAsTheCause() {
    GeneBound bound =
        bound(Genes.gene("G").transcript("a", 1, 900).transcript("b", 1, 30), 0.5, 0.5);
    assertThat(bound.status()).isEqualTo(DepthStatus.TOO_SHORT);
  }

  private static double[] maximumLikelihood(Mixture mixture) {
    double[] abundances = {1, 1, 1};
    double[] fragments = new double[3];
    for (int step = 0; step < 300; step++) {
      mixture.allocate(abundances, fragments);
      Arrays.setAll(abundances, d -> fragments[d] / mixture.effectiveLength(d));
    }
    return Vectors.normalised(abundances);
  }

  private static GeneBound bound(Genes.Builder gene, double... psi) {
    Island island = Genes.graph(gene).islands().get(0);
    return GeneBound.of(MODEL, island, island.genes().get(0), psi);
  }
}
