package org.isopath.counts;

import java.util.List;
import org.isopath.graph.Gene;
import org.isopath.graph.Island;
import org.isopath.graph.Transcript;

/** Credits genes with fragments that no isoform accounts for, by where they start. */
public final class GeneShares {
  private GeneShares() {}

  /**
   * The fragments of each gene of {@code island}. A fragment is shared equally among the genes that
   * have its first segment and are not on the opposite strand.
   */
  public static double[] of(Island island, List<PathCount> counts) {
    List<Gene> genes = island.genes();
    double[] totals = new double[genes.size()];
    int[] owners = new int[genes.size()];
    for (PathCount count : counts) {
      int found = 0;
      for (int gene = 0; gene < genes.size(); gene++) {
        if (owns(genes.get(gene), count.path())) {
          owners[found++] = gene;
        }
      }
      for (int i = 0; i < found; i++) {
        totals[owners[i]] += count.fragments() / found;
      }
    }
    return totals;
  }

  private static boolean owns(Gene gene, ExonPath path) {
    for (Transcript transcript : gene.transcripts()) {
      if (!transcript.isoform().strand().opposes(path.strand())
          && transcript.isoform().positionOf(path.firstSegment()) >= 0) {
        return true;
      }
    }
    return false;
  }
}
