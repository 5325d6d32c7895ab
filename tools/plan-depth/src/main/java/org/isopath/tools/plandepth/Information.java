package org.isopath.tools.plandepth;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopath.counts.ExonPath;
import org.isopath.model.PathProbabilities;
import org.isopath.stats.Vectors;

/** The Fisher information of one fragment of a gene (Huang's thesis, eq. 6.1). */
final class Information {
  private Information() {}

  /**
   * The information on the isoforms' rates of fragments: the sum over paths of p p' / P, where p is
   * the path's probability under each isoform and P that under their mixture. Only ratios of rates
   * are asked about, for which a Poisson total gives the same bound as a fixed one.
   *
   * @param readShares each isoform's share of the fragments, all above 0
   */
  static double[][] of(List<PathProbabilities> isoforms, double[] readShares) {
    int size = isoforms.size();
    Map<ExonPath, double[]> paths = new LinkedHashMap<>();
    for (int d = 0; d < size; d++) {
      int isoform = d;
      isoforms
          .get(d)
          .forEachPath(
              (path, p) -> paths.computeIfAbsent(path, unseen -> new double[size])[isoform] += p);
    }
    double[][] matrix = new double[size][size];
    for (double[] probabilities : paths.values()) {
      double mixed = Vectors.dot(probabilities, readShares);
      for (int i = 0; i < size; i++) {
        double factor = probabilities[i] / mixed;
        for (int j = 0; factor > 0 && j < size; j++) {
          matrix[i][j] += factor * probabilities[j];
        }
      }
    }
    return matrix;
  }
}
