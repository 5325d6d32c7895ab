package org.isopath.tools.quantify;

import java.util.Arrays;
import java.util.List;
import org.isopath.counts.GeneShares;
import org.isopath.counts.IslandCounts;
import org.isopath.graph.Island;
import org.isopath.graph.Transcript;
import org.isopath.model.Explanation;
import org.isopath.model.Mixture;
import org.isopath.model.internal.library.LibraryModel;

/**
 * One island of one sample, ready to be fitted.
 *
 * @param mixture over the island's transcripts
 * @param genes which of them belong together
 * @param unexplained for each gene, the fragments in its exons that no transcript can give
 */
record IslandData(Island island, Mixture mixture, Groups genes, double[] unexplained) {
  /** Paths whose weights agree within about this share are fitted as one class. */
  private static final double MERGE_TOLERANCE = 0.1;

  static IslandData of(Island island, IslandCounts counts, LibraryModel model) {
    List<Transcript> transcripts = island.transcripts();
    Explanation explanation =
        Explanation.of(
            model.in(island, counts),
            transcripts.stream().map(Transcript::isoform).toList(),
            counts.paths());
    double[] unexplained = GeneShares.of(island, explanation.unexplained());
    double[] strays = GeneShares.of(island, counts.strays());
    int[] sizes = new int[strays.length];
    for (int gene = 0; gene < strays.length; gene++) {
      unexplained[gene] += strays[gene];
      sizes[gene] = island.genes().get(gene).transcripts().size();
    }
    return new IslandData(
        island, explanation.mixture().merged(MERGE_TOLERANCE), new Groups(sizes), unexplained);
  }

  /** The fragments of each isoform, given those of each gene and the shares of its molecules. */
  double[] fragments(double[] geneFragments, double[] psi) {
    double[] weights = new double[psi.length];
    Arrays.setAll(weights, d -> psi[d] * mixture.effectiveLength(d));
    double[] readShares = genes.shares(weights);
    Arrays.setAll(weights, d -> readShares[d] * geneFragments[genes.of(d)]);
    return weights;
  }

  IslandData withEffectiveLengths(double[] lengths) {
    return new IslandData(island, mixture.withEffectiveLengths(lengths), genes, unexplained);
  }
}
