package org.isopath.tools.quantify;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.isopath.counts.GeneShares;
import org.isopath.counts.IslandCounts;
import org.isopath.counts.PathCount;
import org.isopath.counts.internal.Flag;
import org.isopath.counts.internal.LibraryBias;
import org.isopath.graph.Island;
import org.isopath.graph.Isoform;
import org.isopath.graph.Strand;
import org.isopath.graph.Transcript;
import org.isopath.model.Explanation;
import org.isopath.model.Mixture;
import org.isopath.model.internal.bias.Tempering;
import org.isopath.model.internal.inference.SharePosterior;
import org.isopath.model.internal.library.Background;
import org.isopath.model.internal.library.Flags;
import org.isopath.model.internal.library.IslandModel;
import org.isopath.model.internal.library.LibraryModel;
import org.isopath.stats.Rng;
import org.isopath.stats.Vectors;

/**
 * One island of one sample, ready to be fitted.
 *
 * @param mixture over the island's transcripts, without the fragments of unspliced RNA
 * @param fitted what the default model samples from: the same with unspliced RNA as a further
 *     isoform, and tempered for the library's scatter
 * @param genes which of them belong together
 * @param unexplained for each gene, the fragments in its exons that no transcript can give
 * @param unspliced for each gene, the fragments on its exons that are put down to unspliced RNA
 * @param flags of each gene
 */
record IslandData(
    Island island,
    Mixture mixture,
    Mixture fitted,
    Groups genes,
    double[] unexplained,
    double[] unspliced,
    List<Set<Flag>> flags) {
  /** Paths whose weights agree within about this share are fitted as one class. */
  private static final double MERGE_TOLERANCE = 0.1;

  private static final double PRIOR_FRAGMENTS = 0.5;

  /** A gene is flagged if this share of its fragments, and this many, fit no transcript. */
  private static final double MANY_UNEXPLAINED = 0.1;

  private static final double LEAST_UNEXPLAINED = 10;

  static IslandData of(Island island, IslandCounts counts, LibraryModel model) {
    List<Isoform> isoforms = island.transcripts().stream().map(Transcript::isoform).toList();
    IslandModel inIsland = model.in(island, counts);
    Explanation explanation = Explanation.withUnspliced(inIsland, isoforms, counts.paths());
    Mixture fitted = explanation.mixture().merged(MERGE_TOLERANCE);
    Mixture mixture = fitted;
    Groups genes =
        new Groups(island.genes().stream().mapToInt(gene -> gene.transcripts().size()).toArray());
    double[] removed = new double[genes.count()];
    boolean unspliced = fitted.isoformCount() > isoforms.size();
    if (unspliced
        || (fitted.classCount() > 0
            && isoforms.size() > 1
            && !model.scatter().equals(LibraryBias.Scatter.POISSON))) {
      double[] abundances = SharePosterior.roughMode(fitted, PRIOR_FRAGMENTS).abundances();
      int[] lengths = isoforms.stream().mapToInt(island::length).toArray();
      Background middle = inIsland.background(island.segmentCount() / 2, Strand.UNKNOWN);
      if (unspliced) {
        mixture = fitted.part(0, isoforms.size(), abundances);
        double lost = total(counts.paths()) - total(explanation.unexplained()) - mixture.total();
        removed = byGene(island, counts, inIsland, lost);
      }
      fitted =
          Tempering.of(fitted, abundances, lengths, model.scatter(), middle.relativeVariance());
    }

    double[] unexplained = GeneShares.of(island, explanation.unexplained());
    return new IslandData(
        island,
        mixture,
        fitted,
        genes,
        Vectors.plus(unexplained, 1, GeneShares.of(island, counts.strays())),
        removed,
        flags(island, counts, unexplained));
  }

  private static double total(List<PathCount> counts) {
    return counts.stream().mapToDouble(PathCount::fragments).sum();
  }

  /** Divides an island's unspliced fragments among its genes, by what their paths expect. */
  private static double[] byGene(
      Island island, IslandCounts counts, IslandModel model, double fragments) {
    if (island.genes().size() == 1) {
      return new double[] {Math.max(0, fragments)};
    }
    double[] expected =
        GeneShares.of(
            island,
            counts.paths().stream()
                .map(count -> new PathCount(count.path(), model.unspliced(count.path())))
                .toList());
    return Vectors.plus(
        new double[expected.length],
        Math.max(0, fragments) / Math.max(Double.MIN_NORMAL, Vectors.sum(expected)),
        expected);
  }

  /** Fragments that leave the exons are no reason for a flag, since unspliced RNA gives those. */
  private static List<Set<Flag>> flags(Island island, IslandCounts counts, double[] unexplained) {
    Flags finder = new Flags(island, counts);
    List<Set<Flag>> flags = island.genes().stream().map(finder::of).toList();
    if (Vectors.max(unexplained) >= LEAST_UNEXPLAINED) {
      double[] all = GeneShares.of(island, counts.paths());
      for (int gene = 0; gene < all.length; gene++) {
        if (unexplained[gene] >= Math.max(LEAST_UNEXPLAINED, MANY_UNEXPLAINED * all[gene])) {
          flags.get(gene).add(Flag.UNEXPLAINED_FRAGMENTS);
        }
      }
    }
    return flags;
  }

  /**
   * A Gibbs chain of the default model; behind the transcripts, its states may have unspliced RNA.
   */
  GibbsChain chain(double concentration, Rng rng) {
    boolean unspliced = fitted.isoformCount() > mixture.isoformCount();
    return new GibbsChain(fitted, unspliced ? genes.withOneMore() : genes, concentration, rng);
  }

  /** The same with each effective length times a factor. */
  IslandData withLengthFactors(IntToDoubleFunction factor) {
    double[] lengths = mixture.effectiveLengths();
    Arrays.setAll(lengths, d -> lengths[d] * factor.applyAsDouble(d));
    Mixture scaled = mixture.withEffectiveLengths(lengths);
    return new IslandData(island, scaled, scaled, genes, unexplained, unspliced, flags);
  }

  /** The fragments of each isoform, given those of each gene and the shares of its molecules. */
  double[] fragments(double[] geneFragments, double[] psi) {
    double[] weights = new double[psi.length];
    Arrays.setAll(weights, d -> psi[d] * mixture.effectiveLength(d));
    double[] readShares = genes.shares(weights);
    Arrays.setAll(weights, d -> readShares[d] * geneFragments[genes.of(d)]);
    return weights;
  }
}
