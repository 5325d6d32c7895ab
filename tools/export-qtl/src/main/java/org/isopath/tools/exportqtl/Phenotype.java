package org.isopath.tools.exportqtl;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * One isoform's share in each sample, as quantiles of a normal distribution.
 *
 * @param place where its variants are sought
 */
record Phenotype(PhenotypeRow row, Place place, float[] values) {
  String id() {
    return row.phenotypeId();
  }

  String group() {
    return row.groupId();
  }

  /** The inverse normal transform of the ranks; equal values get their mean rank. */
  static float[] normalised(double[] shares) {
    double[] ranks = new NaturalRanking().rank(shares);
    float[] values = new float[ranks.length];
    for (int i = 0; i < ranks.length; i++) {
      values[i] = (float) (Math.sqrt(2) * Erf.erfInv(2 * ranks[i] / (ranks.length + 1) - 1));
    }
    return values;
  }
}
